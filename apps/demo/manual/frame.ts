/* What stands round each page of the docs: the parts of the site, the list of pages, and the way to the next. */
import { ICON, SITE_PARTS, sitePathOf, topOf } from '../../../scripts/site-paths.mjs';
import type { Page } from './render.js';

/** A page's title and its path in the site. */
type Listed = readonly [title: string, place: string];

/** The README, and the pages in its table. */
export function listPages(readme: string): Listed[] {
  const rows = readme.slice(readme.indexOf('\n## Documentation\n')).matchAll(/^\| \[(.*?)\]\((.*?)\)/gm);
  return [['Overview', SITE_PARTS.Docs], ...Array.from(rows, ([, title, path]): Listed => [title, sitePathOf(path)])];
}

/** Takes the theme that was chosen in the demo, and folds the list of pages where it has no column of its own. */
const SCRIPT = `if (!matchMedia('(min-width: 900px)').matches) document.querySelector('details').open = false;
try { document.documentElement.style.colorScheme = localStorage.getItem('cutpack-theme') ?? ''; } catch {}`;

export function frame(place: string, { html, headings }: Page, pages: readonly Listed[]): string {
  const top = topOf(place);
  const link = ([title, path]: Listed, attributes = ''): string => `<a href="${top}${path}"${attributes}>${title}</a>`;
  const here = pages.findIndex(([, path]) => path === place);

  const parts = Object.entries<string>(SITE_PARTS).map((part) =>
    link(part, part[0] === 'Docs' ? ' aria-current="true"' : ''),
  );
  const sections = headings
    .filter(({ level }) => level === 2)
    .map(({ id, text }) => `<li><a href="#${id}">${text}</a>`);
  const items = pages.map((page, i) =>
    i === here ? `<li>${link(page, ' aria-current="page"')}<ul>${sections.join('')}</ul>` : `<li>${link(page)}`,
  );
  const neighbours = Object.entries(here < 0 ? {} : { prev: pages[here - 1], next: pages[here + 1] });

  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="${top}${sitePathOf(ICON)}">
<link rel="stylesheet" href="${top}manual/style.css">
<title>${here === 0 ? 'Docs' : headings[0].raw} · Cutpack</title>
<header><strong>Cutpack</strong><nav aria-label="Site">${parts.join(' ')}</nav></header>
<details open><summary>Pages</summary><nav aria-label="Pages"><ul>${items.join('\n')}</ul></nav></details>
<script>${SCRIPT}</script>
<main>
${html}
<footer>${neighbours.map(([rel, page]) => (page ? link(page, ` rel="${rel}"`) : '')).join('')}</footer>
</main>
`;
}
