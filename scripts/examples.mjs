// The pages of the documentation, and the blocks in them and in doc comments that the checks run.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { readLayers, root } from './layers.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const within = (folder, name = '') => readdirSync(join(root, folder)).map((entry) => join(folder, entry, name));

/** The path of each page from the root. */
export function readPages() {
  const readmes = [...within('packages', 'README.md'), ...within('apps', 'README.md')];
  const paths = ['README.md', 'CONTRIBUTING.md', ...within('docs'), ...readmes];
  return paths.filter((path) => path.endsWith('.md') && existsSync(join(root, path)));
}

/** Each `js` block of a page, with what it must print: the `text` block right after it, or nothing. */
export function examplesOf(page) {
  const blocks = read(page).matchAll(/^```js\n(.*?)^```\n(?:\n```text\n(.*?)^```)?/gms);
  return Array.from(blocks, ([, code, output = ''], i) => ({ place: `${page}, example ${i + 1}`, code, output }));
}

/** Each `js` block in a layer's doc comments, with what it must print: the `//` after each `console.log`. */
export function commentedExamples() {
  const files = readLayers().flatMap(({ folder }) => ts.sys.readDirectory(join(root, folder, 'src'), ['.ts']));
  return files.flatMap((file) => {
    const path = relative(root, file);
    const blocks = read(path)
      .replace(/^ *\* ?/gm, '')
      .matchAll(/^```js\n(.*?)^```/gms);
    return Array.from(blocks, ([, code], i) => ({
      place: `${path}, example ${i + 1}`,
      code,
      output: Array.from(code.matchAll(/console\.log.*; \/\/ (.*\n)/g), ([, line]) => line).join(''),
    }));
  });
}

/** Each command on a page that installs from a clone, without its comment. */
export function installsOf(page) {
  return read(page).match(/npm install \S*\/path\/to\/clone[^\s`]*/g) ?? [];
}
