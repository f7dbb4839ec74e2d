/* Puts the project's docs beside the demo, as HTML under manual/. */
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Plugin } from 'vite';
import { root } from '../../../scripts/layers.mjs';
import { ICON, sitePathOf } from '../../../scripts/site-paths.mjs';
import { frame, listPages } from './frame.js';
import { render } from './render.js';

const TYPES: Record<string, string> = { '.html': 'text/html', '.svg': 'image/svg+xml', '.css': 'text/css' };

export function manual(): Plugin {
  return {
    name: 'manual',
    configureServer(server) {
      server.middlewares.use('/manual/', ({ url = '' }, response, next) => {
        const file = gather().get(`manual${url}`);
        if (file === undefined) return next();
        response.setHeader('Content-Type', `${TYPES[posix.extname(url)]}; charset=utf-8`).end(file);
      });
    },
    generateBundle() {
      for (const [fileName, source] of gather()) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

/** The README and all files that its links lead to, by their paths in the site. */
function gather(): Map<string, string> {
  const read = (path: string): string => readFileSync(join(root, path), 'utf8');
  const pages = listPages(read('README.md'));
  const files = new Map([['manual/style.css', read('apps/demo/manual/style.css')]]);
  const found = new Set(['README.md', ICON]);
  for (const path of found) {
    const place = sitePathOf(path);
    if (path.endsWith('.svg')) files.set(place, read(path));
    else if (place.startsWith('manual/')) {
      const page = render(path, path.endsWith('.md') ? read(path) : `# ${path}\n\n~~~~\n${read(path)}~~~~\n`);
      files.set(place, frame(place, page, pages));
      for (const target of page.targets) found.add(target);
    }
  }
  return files;
}
