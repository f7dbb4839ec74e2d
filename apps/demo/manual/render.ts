/* One page of Markdown as HTML, with its links turned to the site. */
import { statSync } from 'node:fs';
import { join, posix } from 'node:path';
import hljs from 'highlight.js/lib/common';
import { Marked, Renderer } from 'marked';
import { getHeadingList, gfmHeadingId } from 'marked-gfm-heading-id';
import { root } from '../../../scripts/layers.mjs';
import { sitePathOf, topOf } from '../../../scripts/site-paths.mjs';

export interface Page {
  readonly html: string;
  readonly headings: ReturnType<typeof getHeadingList>;
  /** The files that it links to or shows, by their paths from the root. */
  readonly targets: readonly string[];
}

export function render(path: string, markdown: string): Page {
  const targets: string[] = [];
  /** A folder has no place in the site. */
  const follow = (href: string): string | undefined => {
    if (/^(\w+:|#)/.test(href)) return href;
    const [file, anchor = ''] = href.split(/(?=#)/);
    const target = posix.join(posix.dirname(path), file);
    if (statSync(join(root, target)).isDirectory()) return undefined;
    targets.push(target);
    return topOf(sitePathOf(path)) + sitePathOf(target) + anchor;
  };

  const marked = new Marked(gfmHeadingId(), {
    renderer: {
      link(token) {
        const href = follow(token.href);
        return href ? Renderer.prototype.link.call(this, { ...token, href }) : this.parser.parseInline(token.tokens);
      },
      // On a phone, a tap opens a picture at its own size.
      image(token) {
        const href = follow(token.href) ?? '';
        return `<a href="${href}">${Renderer.prototype.image.call(this, { ...token, href })}</a>`;
      },
      code({ text, lang = '' }) {
        const language = hljs.getLanguage(lang) ? lang : 'text';
        return `<pre tabindex="0"><code>${hljs.highlight(text, { language }).value}</code></pre>\n`;
      },
    },
  });
  return { html: marked.parse(markdown, { async: false }), headings: getHeadingList(), targets };
}
