/* A visitor of the page, for each test. */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { startSite } from './site.js';

export const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

/** Starts the site for one test file, and returns the function that opens it. */
export function useSite() {
  let site;
  beforeAll(async () => void (site = await startSite()));
  afterAll(() => site?.stop());
  return async (example = 'three-holes', device = { viewport: { width: 1366, height: 768 } }) => {
    const page = await site.browser.newPage(device);
    const faults = [];
    page.setDefaultTimeout(150_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    onTestFinished(async ({ task }) => {
      const folder = process.env.SCREENSHOTS;
      if (folder) await page.screenshot({ path: join(folder, `${task.name.replace(/\W+/g, '-')}.png`) });
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(`${site.url}#${example}`);
    return page;
  };
}

/** Polls the text that is on show in an element. */
export function shown(page, selector) {
  return expect.poll(async () => (await page.locator(selector).filter({ visible: true }).allTextContents()).join('|'));
}

/** Waits until the work is done and the picture is up to date. */
export async function settled(page) {
  await page.waitForSelector('body:has(#working[hidden]):has(#stage[aria-busy=false])');
}

/** Where the mean of some labelled vertices is on the screen. */
export async function amid(page, ...ids) {
  await settled(page);
  // All are measured at one moment, since the picture may be replaced at any other.
  const found = await page.waitForFunction((names) => {
    const labels = Array.from(document.querySelectorAll('.ids text'));
    const own = names.map((name) => labels.find((label) => label.textContent === name));
    return own.every(Boolean) && own.map((label) => label.getBoundingClientRect().toJSON());
  }, ids.map(String));
  const boxes = await found.jsonValue();
  const mean = (measure) => boxes.reduce((sum, box) => sum + measure(box), 0) / boxes.length;
  return [mean(({ x, width }) => x + width / 2), mean(({ y, height }) => y + height / 2)];
}

/** Drops files, given as an object from names to texts. */
export async function drop(page, files) {
  const dataTransfer = await page.evaluateHandle((entries) => {
    const transfer = new DataTransfer();
    for (const [name, text] of entries) transfer.items.add(new File([text], name));
    return transfer;
  }, Object.entries(files));
  await page.dispatchEvent('#stage', 'drop', { dataTransfer });
}

/** The text of the file that an item of the Save menu gives. */
export async function save(page, item) {
  await page.click('#save');
  const [download] = await Promise.all([page.waitForEvent('download'), page.click(item)]);
  return readFile(await download.path(), 'utf8');
}
