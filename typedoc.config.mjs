import { mainEntry, readEntries, readLayers } from './scripts/layers.mjs';
import { ICON, SITE_PARTS } from './scripts/site-paths.mjs';

export default {
  name: 'Cutpack',
  // A name gets its page in the first entry that exports it.
  entryPoints: [...readEntries(), mainEntry].map(({ source }) => source),
  plugin: ['./scripts/api-site/plugin.mjs'],
  readme: 'scripts/api-site/introduction.md',
  // The demo's build copies this folder into the site.
  out: 'apps/demo/public/api',
  navigationLinks: Object.fromEntries(Object.entries(SITE_PARTS).map(([title, path]) => [title, `site:${path}`])),
  favicon: ICON,
  disableSources: true,
  excludePrivate: true,
  navigation: { includeFolders: false },
  customCss: 'scripts/api-site/style.css',
  useFirstParagraphOfCommentAsSummary: true,
  headings: { readme: false },
  validation: { notExported: true, notDocumented: true, invalidLink: true },
  packagesRequiringDocumentation: readLayers().map(({ name }) => name),
  treatWarningsAsErrors: true,
};
