import { ReadError } from './errors.js';
import { readMetis } from './formats/metis.js';
import { Source } from './input/source.js';
import { type Format, formats } from './options.js';
import { quote } from './phrases.js';

const EXTENSIONS: Record<Format, string> = {
  json: 'json',
  edges: 'csv tsv tab edges edgelist el',
  graphml: 'graphml graphmlz xml',
  dimacs: 'dimacs gr col clq co',
  metis: 'graph metis chaco',
  graph6: 'g6 graph6',
  sparse6: 's6 sparse6',
  'planar-code': 'pc plc planarcode planar_code',
  triangle: 'node ele',
  off: 'off',
  obj: 'obj',
  gmsh: 'msh msh2 msh4',
};

/** Starts of a text, after its comments, that leave no doubt. */
const SIGNATURES: [RegExp, Format][] = [
  [/^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)/, 'graphml'],
  [/^(\{\s*("|\}|\/[/*]|$)|\[\s*[[{])/, 'json'],
  [/^\$(MeshFormat|Comments)\b/, 'gmsh'],
  [/^(ST)?C?N?4?n?OFF *(\n|#|\d+ +\d+ +\d)/, 'off'],
  [/^>>(di)?graph6<</, 'graph6'],
  [/^>>sparse6<</, 'sparse6'],
  [/^(c.*\n\s*)*p[ \t]+((edges?|col|sp|tw|td|ds|cnf|max|min)[ \t]+\d|aux sp)/i, 'dimacs'],
];

/** Starts that are likely, and that count only if the name says nothing. */
const HINTS: [RegExp, Format][] = [
  [/^(mtllib |([og]\b.*\n\s*)*v([ \t]+[-+.\d]\S*){3})/, 'obj'],
  [/^(c.*\n\s*)*(e \d+ \d+ *\n\s*){2}/, 'dimacs'],
  [/^:[?-~]+ *(\n|$)/, 'sparse6'],
  [/^[?-{}~][?-~]* *(\n[:?-~]* *)*$/, 'graph6'],
];

/** Formats that people may well try, and what to do about each. */
const FOREIGN_BYTES: [string, string][] = [
  ['PK\x03\x04', 'a zip archive or a workbook; unpack it, or save the sheet as CSV'],
  ['\xD0\xCF\x11\xE0', 'an Excel workbook; save the sheet as CSV'],
  ['BZh91AY', 'packed with bzip2; unpack it first'],
  ['\xFD7zXZ', 'packed with xz; unpack it first'],
  ['\x28\xB5\x2F\xFD', 'packed with zstd; unpack it first'],
  ['\x1F\x8B', 'packed with gzip twice; unpack it first'],
  ['\x89PNG', 'a picture'],
  ['%PDF', 'a PDF document'],
  ['OFF BINARY', 'binary OFF; save it as text'],
  ['>>edge_code', "plantri's edge_code; write planar_code instead"],
];
const FOREIGN_TEXTS: [RegExp, string][] = [
  [/^%%MatrixMarket/, 'a Matrix Market file; save its entries as an edge list'],
  [/^(Creator .*\n\s*)?graph\s*\[/, 'GML; save it as GraphML'],
  [/^(strict\s+)?(di)?graph\b[^\n,;]*\{/, 'Graphviz DOT; save it as GraphML or an edge list'],
  [/^\*(vertices|network)\b/i, 'a Pajek file; save it as GraphML'],
  [/^(ply\nformat |solid\b.*\n\s*facet )/, 'a PLY or STL mesh; save it as OBJ or OFF'],
  [/^\$NOD\n/, 'MSH version 1; save it as version 2.2 or 4.1'],
  [/^```/, 'wrapped in a Markdown code fence; delete the lines with ```'],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer; fetch the file itself with git lfs pull'],
];
const FOREIGN_NAMES = new Map([
  ['poly', "Triangle's input, not a mesh; run Triangle on it"],
  ['adjlist', 'an adjacency list; save it as an edge list'],
]);

const SAMPLE = 20_000;

/** The format that the options name, or else the one that the content and the name show. */
export function detectFormat(source: Source): Format {
  const { format } = source.options;
  if (format !== undefined && !formats.includes(format)) {
    throw source.error('option', `there is no format ${quote(format)}, only ${formats.join(', ')}`);
  }
  refuseForeignBytes(source);
  if (format !== undefined) return format;
  const named = formats.find((each) => EXTENSIONS[each].split(' ').includes(source.extension));
  if (source.signature.startsWith('>>planar_code') || named === 'planar-code') return 'planar-code';

  const sample = source.text.slice(0, SAMPLE).trimStart();
  const foreign = FOREIGN_TEXTS.find(([pattern]) => pattern.test(sample))?.[1] ?? FOREIGN_NAMES.get(source.extension);
  if (foreign) throw source.error('unsupported', `the file is ${foreign}`);
  const start = sample.replace(/^((#|%|\/\/).*\n\s*)*/, '');
  const match = (table: [RegExp, Format][]): Format | undefined => table.find(([pattern]) => pattern.test(start))?.[1];
  const found = match(SIGNATURES) ?? named ?? match(HINTS);
  if (found) return found;
  if (/\0.*\0/s.test(sample))
    throw source.error('unsupported', 'the file is binary, and in no known format; see --format');
  return /^\d+[ \t]+\d+([ \t]+[01]{1,3}([ \t]+\d+)?)?[ \t]*\n/.test(start) && isMetis(source) ? 'metis' : 'edges';
}

export function refuseForeignBytes(source: Source): void {
  const { signature } = source;
  const foreign = FOREIGN_BYTES.find(([start]) => signature.startsWith(start));
  if (foreign) throw source.error('unsupported', `the file is ${foreign[1]}`);
  if (/^\$MeshFormat\s+\S+ 1 /.test(signature)) {
    throw source.error('unsupported', 'the mesh is binary; save it from Gmsh as ASCII', 2);
  }
}

/** METIS looks like plain columns. But its counts add up and each edge stands at both ends, which is no accident. */
function isMetis({ name, text }: Source): boolean {
  try {
    return readMetis(new Source({ name, data: text }, {}, [])).instance.edges?.length !== 0;
  } catch (error) {
    if (error instanceof ReadError) return false;
    throw error;
  }
}
