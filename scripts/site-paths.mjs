// Where the repository's files stand in the static site: the demo at its top, the docs in manual/, the API in api/.

/** The place of a file, given by its path from the root. A layer's README opens its page of the API. */
export function sitePathOf(path) {
  const layer = /^packages\/([^/]+)\/README\.md$/.exec(path)?.[1];
  if (layer) return `api/modules/cutpack_${layer}.html`;
  return path.endsWith('.svg') ? `manual/${path}` : `manual/${path.replace(/\.md$/, '')}.html`;
}

/** The icon of every page, by its path from the root. */
export const ICON = 'apps/demo/src/icon.svg';

/** The three parts, which every page links to. */
export const SITE_PARTS = { Demo: 'index.html', Docs: sitePathOf('README.md'), API: 'api/index.html' };

/** What leads from a page of the site to its top. Links are relative, so that the site may stand in any folder. */
export const topOf = (page) => '../'.repeat(page.split('/').length - 1);
