import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

function packageFolder(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder)
    ? folder
    : packageFolder(dirname(folder));
}

/** Found by search, since this file runs both as source and from the bundle. */
export const ROOT = packageFolder(import.meta.dirname);

export const VERSION: string = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version;

export const RENDERER_FOLDER = join(ROOT, 'dist', 'renderer');
export const WORKER_FILE = join(ROOT, 'dist', 'node', 'worker.js');
export const SAMPLES_FOLDER = join(ROOT, 'assets', 'samples');

export interface UserFolders {
  /** Where new projects are made. */
  projects: string;
  settings: string;
}

/** GARBOARD_HOME puts both in one folder. */
export function userFolders(home = process.env.GARBOARD_HOME): UserFolders {
  if (home) return { projects: home, settings: home };
  const documents = join(homedir(), 'Documents');
  const settings = process.env.APPDATA ?? process.env.XDG_CONFIG_HOME ?? join(homedir(), '.config');
  return {
    projects: join(existsSync(documents) ? documents : homedir(), 'Garboard'),
    settings: join(settings, 'garboard'),
  };
}
