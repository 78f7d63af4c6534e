#!/usr/bin/env node
// The `garboard` command: hands over to Node 24 where the system's Node is older.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ensureBuilt, ensureInstalled, isCheckout, root, runtime } from './checkout.js';

if (isCheckout()) {
  ensureInstalled();
  ensureBuilt();
}

const cli = join(root, 'dist', 'node', 'cli.js');
if (runtime() === process.execPath) {
  await import(pathToFileURL(cli).href);
} else {
  const child = spawn(runtime(), [cli, ...process.argv.slice(2)], { stdio: 'inherit' });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => child.kill(signal));
  }
  child.on('exit', (status) => process.exit(status ?? 130));
}
