import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { writeOutput } from '../files/disk.ts';

const recentSchema = z.array(z.object({ path: z.string(), name: z.string(), opened: z.string() }));

export type RecentProject = z.infer<typeof recentSchema>[number];

const FILE = 'recent.json';
const KEPT = 12;

/** The list is a convenience: one that cannot be read or written never stops the work. */
export function recentProjects(folder: string): RecentProject[] {
  try {
    return recentSchema
      .parse(JSON.parse(readFileSync(join(folder, FILE), 'utf8')))
      .filter(({ path }) => existsSync(path));
  } catch {
    return [];
  }
}

export function rememberProject(folder: string, path: string, name: string): void {
  const others = recentProjects(folder).filter((recent) => recent.path !== path);
  try {
    mkdirSync(folder, { recursive: true });
    writeOutput(
      join(folder, FILE),
      JSON.stringify([{ path, name, opened: new Date().toISOString() }, ...others].slice(0, KEPT)),
    );
  } catch (error) {
    console.error(`The list of recent projects was not saved. ${String(error)}`);
  }
}
