// The published libraries, as their manifests describe them. Every script and test that covers them all starts here.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = resolve(fileURLToPath(import.meta.url), '../..');

export const manifestOf = (folder) => JSON.parse(readFileSync(resolve(root, folder, 'package.json'), 'utf8'));

/** The folder of a package and those of the layers that it needs, however indirectly. */
export function foldersNeededBy(owner) {
  const needed = new Set([owner]);
  for (const folder of needed) {
    const names = Object.keys(manifestOf(folder).dependencies ?? {}).filter((name) => name.startsWith('@cutpack/'));
    for (const name of names) needed.add(name.replace('@cutpack', 'packages'));
  }
  return [...needed];
}

/** Each layer's name, its folder from the root, and its manifest. It comes after those that it needs. */
export function readLayers() {
  return readdirSync(join(root, 'packages'))
    .map((name) => `packages/${name}`)
    .filter((folder) => existsSync(join(root, folder, 'package.json')) && !manifestOf(folder).private)
    .sort((a, b) => foldersNeededBy(a).length - foldersNeededBy(b).length)
    .map((folder) => ({ name: manifestOf(folder).name, folder, manifest: manifestOf(folder) }));
}

/** Each name that a user can import, such as `@cutpack/three-hole-packer/paper`, with its source. */
export function readEntries() {
  return readLayers().flatMap(({ name, folder, manifest }) =>
    Object.entries(manifest.exports)
      .filter(([, targets]) => targets.import)
      .map(([path]) => ({ name: posix.join(name, path), source: join(root, folder, 'src', path, 'index.ts') })),
  );
}

/** What the package `cutpack` offers under its bare name. It offers each other entry as a subpath. */
export const mainEntry = { name: 'cutpack', source: join(root, 'packages/entry/src/index.ts') };

/** A text with the layers named as the package `cutpack` offers them: `cutpack/NAME` for `@cutpack/NAME`. */
export const asSubpaths = (text) => text.replaceAll('@cutpack/', 'cutpack/');

/** The sources of some entries, by default those of all layers, as TypeScript reads them. */
export function readProgram(overrides = {}, entries = readEntries()) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const sources = entries.map(({ source }) => source);
  return ts.createProgram(sources, { ...options, types: [], ...overrides });
}
