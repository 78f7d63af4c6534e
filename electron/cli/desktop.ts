import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ROOT } from '../installation.ts';

const DOWNLOAD_TIMEOUT_MS = 180_000;

/** A window that fails later than this did start, and is not replaced by the browser's. */
const STARTUP_MS = 15_000;

/** Electron's program, fetched on first use. Its package is not imported: that would fetch it too. */
function electronProgram(): string | { failure: string } {
  let folder: string;
  try {
    folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'));
  } catch {
    return { failure: 'Electron is not installed' };
  }
  const pointer = join(folder, 'path.txt');
  if (!existsSync(pointer)) {
    console.error('Fetching Electron…');
    spawnSync(process.execPath, [join(folder, 'install.js')], {
      stdio: 'ignore',
      timeout: DOWNLOAD_TIMEOUT_MS,
    });
  }
  return existsSync(pointer)
    ? join(folder, 'dist', readFileSync(pointer, 'utf8'))
    : { failure: "Electron's program could not be downloaded" };
}

/** Runs the desktop window until it is closed. Returns the reason if it cannot start. */
export async function runDesktop(project?: string): Promise<string | undefined> {
  if (!hasDisplay()) return 'there is no display';
  const program = electronProgram();
  if (typeof program !== 'string') return program.failure;
  const started = performance.now();
  const child = spawn(program, [ROOT, ...(project ? [project] : [])], { stdio: 'inherit' });
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(error.message));
    child.on('exit', (status, signal) =>
      resolve(
        status === 0 || performance.now() - started > STARTUP_MS
          ? undefined
          : `Electron stopped with ${signal ?? `status ${status}`}`,
      ),
    );
  });
}

export function hasDisplay(): boolean {
  return process.platform !== 'linux' || !!(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
