import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const REFERENCE = process.env.GARBOARD_REFERENCE ?? resolve(import.meta.dirname, '../../../shared');

/** A file of the reference material, which is not ours to ship. Its absence is an error. */
export function referenceFile(...path: string[]): string {
  const file = join(REFERENCE, ...path);
  if (existsSync(file)) return file;
  throw new Error(`${file} is missing. Set GARBOARD_REFERENCE to the reference folder.`);
}

export interface Solved {
  points: { heel: number; gz: number; trim: number }[];
  solveMs: number;
}

/** Compiles the plain C solver into `folder`. It is run from 0° to `lastHeel` by degrees. */
export function buildBaseline(
  folder: string,
): (stl: string, mass: number, centre: readonly number[], lastHeel: number) => Solved {
  const program = join(folder, 'gz');
  execFileSync('cc', [
    '-O3',
    '-march=native',
    '-o',
    program,
    referenceFile('baseline', 'gz.c'),
    '-lm',
  ]);
  return (stl, mass, centre, lastHeel) =>
    JSON.parse(
      execFileSync(program, [stl, ...[mass, ...centre, 0, lastHeel, 1].map(String)], {
        encoding: 'utf8',
      }),
    );
}
