import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { PHONE, shown, useSite } from './visit.js';

const visit = useSite();

const dist = new URL('../dist/', import.meta.url);
const files = new Set(readdirSync(dist, { recursive: true }).map((path) => path.replaceAll('\\', '/')));
const pages = new Map(
  [...files].filter((path) => path.endsWith('.html')).map((path) => [path, readFileSync(new URL(path, dist), 'utf8')]),
);

test('every link in the site leads to a file of it, and to a place in that', () => {
  const broken = [...pages].flatMap(([page, html]) =>
    Array.from(html.matchAll(/ (?:href|src)="(?!https?:|data:)([^"]*)"/g), ([, link]) => link)
      .filter((link) => {
        const [file, anchor] = decodeURIComponent(link).split('#');
        const target = file ? posix.join(posix.dirname(page), file) : page;
        const isSection = anchor && pages.has(target) && !anchor.startsWith('icon-');
        return !files.has(target) || (isSection && !pages.get(target).includes(` id="${anchor}"`));
      })
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test('the list of pages has every page of the docs', () => {
  const [list] = /<details.*<\/details>/s.exec(pages.get('manual/README.html'));
  const docs = readdirSync(new URL('../../../docs', import.meta.url)).filter((name) => name.endsWith('.md'));
  expect(docs.filter((name) => !list.includes(`manual/docs/${name.replace('.md', '.html')}`))).toEqual([]);
});

test('leads from the demo through the docs and the API, and back', async () => {
  const page = await visit();
  const follow = (name) => page.getByRole('link', { name, exact: true }).first().click();
  await follow('Docs');
  await follow('The problem');
  await page.click('[rel=next]');
  await shown(page, 'h1').toBe('Routing');
  await follow('API');
  await follow('route');
  await shown(page, 'pre').toContain("from 'cutpack/multiflow'");
  await follow('Demo');
  await page.waitForSelector('#stage svg');
});

test('no page of the docs or of a layer is wider than a phone', async () => {
  const page = await visit('', PHONE);
  const top = page.url();
  for (const path of [...pages.keys()].filter((each) => /^(manual|api\/modules)\//.test(each))) {
    await page.goto(new URL(path, top).href);
    expect([path, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      path,
      PHONE.viewport.width,
    ]);
  }
});
