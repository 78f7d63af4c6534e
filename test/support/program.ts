import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { expect, onTestFinished } from 'vitest';

const CLI = join(import.meta.dirname, '../../dist/node/cli.js');

/** A folder that lasts as long as the test, with the files given in it. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'garboard-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, data] of Object.entries(files)) writeFileSync(join(folder, name), data);
  return folder;
}

/** Runs the built command. `words` are split at spaces; `more` are passed whole. */
export function garboard(cwd, words, ...more) {
  return spawnSync(process.execPath, [CLI, ...words.split(' '), ...more], {
    cwd,
    encoding: 'utf8',
  });
}

export function garboardJson(cwd, words, ...more) {
  const { status, stdout, stderr } = garboard(cwd, words, ...more, '--json');
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

export async function serve(home, ...args) {
  const env = { ...process.env, GARBOARD_HOME: home };
  const child = spawn(process.execPath, [CLI, 'serve', '--json', ...args], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  const stop = async (signal = 'SIGTERM') => {
    child.kill(signal);
    await exited;
  };
  onTestFinished(() => stop());
  const [line] = await once(createInterface(child.stdout), 'line');
  return { url: JSON.parse(line).url, stop };
}
