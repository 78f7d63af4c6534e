import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { onPath } from '../files/disk.ts';

export interface Listing {
  path: string;
  parent: string;
  entries: { name: string; path: string; isFolder: boolean }[];
}

/** For the browser window's file picker. Folders come first; hidden files are left out. */
export function listFolder(folder: string): Listing {
  const path = resolve(folder);
  const entries = onPath(path, () => readdirSync(path, { withFileTypes: true }))
    .filter(({ name }) => !name.startsWith('.'))
    .map((entry) => {
      const full = join(path, entry.name);
      const isFolder = entry.isSymbolicLink()
        ? existsSync(full) && statSync(full).isDirectory()
        : entry.isDirectory();
      return { name: entry.name, path: full, isFolder };
    })
    .sort(
      (a, b) =>
        Number(b.isFolder) - Number(a.isFolder) ||
        a.name.localeCompare(b.name, 'en', { numeric: true }),
    );
  return { path, parent: dirname(path), entries };
}

export function nearestFolder(path: string): string {
  return existsSync(path) || dirname(path) === path ? path : nearestFolder(dirname(path));
}
