import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from './checkout.js';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe', 'msedge.exe'];

/** @returns {string | undefined} The browser named by GARBOARD_BROWSER, else one on PATH. */
export function findBrowser() {
  if (process.env.GARBOARD_BROWSER) return process.env.GARBOARD_BROWSER;
  const folders = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @returns {void} */
export function ensureBrowser() {
  if (!findBrowser() && process.getuid?.() === 0 && existsSync('/usr/bin/apt-get')) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    console.error("Installing Debian's chromium for the end-to-end tests…");
    run('apt-get', ['update', '-qq'], { env });
    run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], { env });
  }
  if (existsSync(findBrowser() ?? '')) return;
  console.error(
    'The end-to-end tests need Chromium or Chrome. Install one (on Debian: sudo apt-get install ' +
      "chromium), or set GARBOARD_BROWSER to the full path of the browser's program.",
  );
  process.exit(1);
}
