/* Serves the built page on loopback, and opens it in the Chromium of this machine. */
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';
import { preview } from 'vite';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found = process.env.CHROMIUM ?? NAMES.flatMap((name) => folders.map((dir) => join(dir, name))).find(existsSync);
  if (!found) throw new Error('No Chromium is on PATH. Install one, or name it in the variable CHROMIUM.');
  return found;
}

/** The page is served from a subfolder, which only relative paths survive. */
export async function startSite() {
  const browser = await chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  const root = fileURLToPath(new URL('..', import.meta.url));
  const server = await preview({
    root,
    configFile: false,
    base: '/some/folder/',
    preview: { host: '127.0.0.1', port: 0 },
  });
  return { browser, url: server.resolvedUrls.local[0], stop: () => Promise.all([browser.close(), server.close()]) };
}
