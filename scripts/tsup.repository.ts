// The package `cutpack`. An install from git builds it with npm, which cannot link a pnpm workspace, so the layers'
// sources are bundled in. What they need from the registry is listed again in the root's dependencies.
import { copyFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import ts from 'typescript';
import command from '../apps/cli/tsup.config.js';
import { asSubpaths, mainEntry, readEntries, readProgram } from './layers.mjs';

const entries = [...readEntries(), mainEntry];
const folderOf = (source: string) => /.*[\\/]packages[\\/](.*)\.ts$/.exec(source)?.[1].replace(/[\\/]src/, '');

const layers = {
  entry: Object.fromEntries(entries.map(({ source }) => [folderOf(source), source])),
  target: 'es2022',
  platform: 'neutral',
  // All entries share one copy of each class, so that `instanceof` holds between them.
  splitting: true,
  // Messages then advise imports that this package has.
  plugins: [{ name: 'subpaths', renderChunk: (code) => ({ code: asSubpaths(code) }) }],
  clean: true,
  silent: true,
} satisfies Options;

export default defineConfig([
  { ...command, entry: { cutpack: 'apps/cli/src/main.ts' }, clean: ['!layers/**', '!commonjs/**'], silent: true },
  { ...layers, outDir: 'dist/layers', format: 'esm', onSuccess: async () => writeTypes('dist/layers', '') },
  {
    ...layers,
    outDir: 'dist/commonjs',
    format: 'cjs',
    // d3 cannot be required; see the build of `drawing`.
    noExternal: [/^d3-/],
    // With this, Rollup turns the chunks into CommonJS. Without it Sucrase does, which also rewrites classes and `?.`.
    treeshake: true,
    onSuccess: async () => {
      writeTypes('dist/commonjs', 'c');
      copyFileSync('node_modules/d3-force/LICENSE', 'dist/commonjs/drawing/d3.LICENSE');
    },
  },
]);

let declarations: Map<string, string> | undefined;

/** One file for each source, unchecked: that is many times faster than bundling them, and every install waits for it. */
function declare(): Map<string, string> {
  const options = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  const files = new Map<string, string>();
  readProgram(options, entries).emit(undefined, (path, text) => files.set(path, asSubpaths(text)));
  return files;
}

/** @param mark What stands before `js` and `ts` in the extensions of the module system. */
function writeTypes(folder: string, mark: '' | 'c'): void {
  for (const [path, text] of (declarations ??= declare())) {
    const relinked = text.replace(/(?<=["']\.[^"'\n]*\.)js(?=["'])/g, `${mark}js`);
    ts.sys.writeFile(`${folder}/${folderOf(path)}.${mark}ts`, relinked);
  }
}
