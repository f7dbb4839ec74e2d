// Runs each ```js block of the documentation. A ```text block right after it must be what it prints. In a doc
// comment, the `//` after each `console.log` must be.
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { format } from 'node:util';
import { afterAll, expect, it, vi } from 'vitest';
import { commentedExamples, examplesOf, readPages } from '../scripts/examples.mjs';
import { readLayers } from '../scripts/layers.mjs';

const pages = readPages();

const scratch = mkdtempSync(join(tmpdir(), 'cutpack-examples-'));
afterAll(() => rmSync(scratch, { recursive: true }));

let runs = 0;
async function printedBy(code) {
  const file = join(scratch, `${runs++}.js`);
  writeFileSync(file, code);
  let printed = '';
  const log = vi.spyOn(console, 'log').mockImplementation((...values) => (printed += `${format(...values)}\n`));
  await import(file).finally(() => log.mockRestore());
  return printed;
}

for (const { place, code, output } of [...pages.flatMap(examplesOf), ...commentedExamples()]) {
  it(`${place} prints what it shows`, async () => {
    expect(await printedBy(code)).toBe(output);
  });
}

it.each(pages)('%s links only to files that exist', (page) => {
  const targets = Array.from(readFileSync(page, 'utf8').matchAll(/\]\(([^):#]+)[#)]/g), ([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

it.each(pages)('%s imports only what the package cutpack gives', (page) => {
  expect(examplesOf(page).filter(({ code }) => code.includes('@cutpack/'))).toEqual([]);
});

it.each(readLayers())('the README of $name opens with an example that imports it alone', ({ folder }) => {
  const [{ code }] = examplesOf(join(folder, 'README.md'));
  expect(code.match(/(?<=from ').*(?=')/g)).toEqual([`cutpack/${basename(folder)}`]);
});
