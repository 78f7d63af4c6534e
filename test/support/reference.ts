import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';

const folder = process.env.GARBOARD_REFERENCE ?? resolve(import.meta.dirname, '../../../shared');

/** A file of the reference material, which is not ours to ship. Its absence fails the test. */
export function referenceFile(...path) {
  const file = join(folder, ...path);
  if (existsSync(file)) return file;
  throw new Error(`${file} is missing. Set GARBOARD_REFERENCE to the reference folder.`);
}
