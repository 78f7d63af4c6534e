// What the launchers know of the folder they stand in. Plain JavaScript: it runs on Node 20,
// before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const SOURCES = ['shared', 'electron', 'renderer', 'build'];
const BUILT = join(root, 'dist', 'node', 'cli.js');

/**
 * The Node that runs Garboard: version 24, as in Electron. The SQLite binding crashes on 20.
 * @returns {string}
 */
export function runtime() {
  if (Number.parseInt(process.versions.node) >= 24) return process.execPath;
  const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'));
  const binary = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (existsSync(binary)) return binary;
  console.error('Garboard needs Node 24. Install it, or run "npm rebuild node" to fetch a copy.');
  return process.exit(1);
}

/**
 * Runs a program to its end, and stops here if it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 * @returns {void}
 */
export function run(program, args, options) {
  const { status, error } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (error) console.error(error.message);
  if (status !== 0) process.exit(status ?? 1);
}

/** Set-up talks on standard error, so that `garboard --json` stays JSON alone. */
const quietly = /** @type {import('node:child_process').SpawnSyncOptions} */ ({ stdio: [0, 2, 2] });

/**
 * @param {string} lockfile
 * @returns {Record<string, {version?: string, optional?: boolean}>}
 */
function packagesIn(lockfile) {
  const path = join(root, lockfile);
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** @returns {boolean} Whether this is a clone, rather than an installed package. */
export function isCheckout() {
  return existsSync(join(root, 'renderer'));
}

/** @returns {void} */
export function ensureInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json');
  const complete = Object.entries(packagesIn('package-lock.json')).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
  if (complete) return;
  console.error('Installing packages…');
  run('npm ci --include=dev --loglevel=error', [], { ...quietly, shell: true });
}

/** @returns {void} */
export function build() {
  run(runtime(), [join(root, 'build', 'bundle.ts')], quietly);
}

/** @returns {void} */
export function ensureBuilt() {
  const builtAt = existsSync(BUILT) ? statSync(BUILT).mtimeMs : 0;
  const stale = SOURCES.some((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' }).some(
      (file) => statSync(join(root, folder, file)).mtimeMs > builtAt,
    ),
  );
  if (stale) build();
}
