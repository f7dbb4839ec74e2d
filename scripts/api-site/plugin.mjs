// Shapes the API site from the packages themselves. A module gets the name that one imports, and its package's README.
// Its exports stand in the order of its index.ts, and those after a comment that starts "Building blocks" stand apart.
// Those after one that starts "Deprecated" come last, in a group of their own. A link `site:PATH` leads to another part of
// the site.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import {
  Comment,
  Converter,
  MinimalSourceFile,
  normalizePath,
  PageEvent,
  ReflectionGroup,
  ReflectionKind,
} from 'typedoc';
import ts from 'typescript';
import { asSubpaths, mainEntry, readEntries, readLayers, root } from '../layers.mjs';
import { sitePathOf, topOf } from '../site-paths.mjs';

const [EVERYDAY, TYPES, PASSED_ON, BLOCKS] = ['Everyday', 'Types', 'From other layers', 'Building blocks'];
const DEPRECATED = 'Deprecated';

/** A priority that comes after TypeDoc's own grouping by kind. */
const AFTER_GROUPING = -1000;

export function load({ converter, renderer }) {
  const names = new Map(
    [...readEntries(), mainEntry].map(({ name, source }) => [normalizePath(source), asSubpaths(name)]),
  );
  const folders = new Map(readLayers().map(({ name, folder }) => [asSubpaths(name), folder]));
  const eachModule = (change) => (context) => {
    for (const module of context.project.getChildrenByKind(ReflectionKind.Module)) {
      change(module, context.getSymbolFromReflection(module).declarations[0]);
    }
  };

  const introduce = (module, index) => {
    module.name = names.get(index.fileName);
    (module.comment ??= new Comment()).modifierTags.add('@showGroups');
    if (!folders.has(module.name)) return;
    const folder = folders.get(module.name);
    const path = normalizePath(join(root, folder, 'README.md'));
    const text = readFileSync(path, 'utf8')
      .replace(/^# .*\n/, '')
      .replace(/(?<=\]\()\.\.[^#)]*/g, (link) => `site:${sitePathOf(posix.join(folder, link))}`);
    module.readme = converter.parseRawComment(new MinimalSourceFile(text, path), module.project.files).content;
  };
  converter.on(Converter.EVENT_RESOLVE_BEGIN, eachModule(introduce));
  converter.on(Converter.EVENT_RESOLVE_END, eachModule(regroup), AFTER_GROUPING);
  renderer.on(PageEvent.END, (page) => {
    page.contents = page.contents
      .replaceAll('href="site:', `href="${topOf(`api/${page.url}`)}`)
      .replaceAll('&#39;@cutpack/', '&#39;cutpack/');
  });
}

function regroup(module, index) {
  const groups = new Map(
    [EVERYDAY, TYPES, PASSED_ON, BLOCKS, DEPRECATED].map((title) => [title, new ReflectionGroup(title, module)]),
  );
  const startOf = (title) => new RegExp(`^// ${title}`, 'm').exec(index.text)?.index ?? Infinity;
  const placed = module.children.map((child) => ({ child, ...findExport(index, child.name) }));
  for (const { child, position, isOwn } of placed.sort((a, b) => a.position - b.position)) {
    const target = child.tryGetTargetReflectionDeep?.() ?? child;
    const byKind = target.kindOf(ReflectionKind.Interface | ReflectionKind.TypeAlias) ? TYPES : EVERYDAY;
    const isPassedOn = !isOwn && module.name !== mainEntry.name;
    const current = isPassedOn ? PASSED_ON : position > startOf(BLOCKS) ? BLOCKS : byKind;
    groups.get(position > startOf(DEPRECATED) ? DEPRECATED : current).children.push(child);
  }
  module.groups = [...groups.values()].filter(({ children }) => children.length > 0);
}

/** Where an index names an export, and whether that is its package's own. */
function findExport(index, name) {
  const declarations = index.statements.filter(ts.isExportDeclaration);
  const named = declarations.flatMap(({ exportClause }) => exportClause?.elements ?? []);
  const node = named.find((element) => element.name.text === name) ?? declarations.find((each) => !each.exportClause);
  const { moduleSpecifier } = ts.findAncestor(node, ts.isExportDeclaration);
  return { position: node.end, isOwn: moduleSpecifier.text.startsWith('.') };
}
