import type { Instance, InstanceError } from '@cutpack/packing';
import { assignRoles, type Roles } from './companions.js';
import { detectFormat, refuseForeignBytes } from './detect.js';
import type { Draft, Reader } from './draft/draft.js';
import type { ReadError } from './errors.js';
import { explain } from './explain.js';
import { withCoordinates } from './formats/coordinates.js';
import { readDimacs } from './formats/dimacs.js';
import { readEdgeList } from './formats/edge-list.js';
import { readGmsh } from './formats/gmsh.js';
import { readGraph6 } from './formats/graph6.js';
import { readGraphml } from './formats/graphml.js';
import { readMetis } from './formats/metis.js';
import { readNodeLink } from './formats/node-link.js';
import { readObj } from './formats/obj.js';
import { readOff } from './formats/off.js';
import { readPlanarCode } from './formats/planar-code.js';
import { readTriangle } from './formats/triangle.js';
import { parseJson } from './input/json.js';
import { Source } from './input/source.js';
import type { Format, InputFile, ReadOptions } from './options.js';
import { counted } from './phrases.js';

/** A graph that has been read. */
export interface GraphFile {
  /** The graph. It is not embedded yet, so it may prove not to be planar. A mesh has `cells` instead of `edges`. */
  readonly instance: Instance;
  /** The format that it was read in. */
  readonly format: Format;
  /** What the user should be told: each guess that was made, and whatever was left out or changed. */
  readonly notes: readonly string[];
  /** Restates a later layer's refusal of the instance with the file and, where one is to blame, the line. */
  explain(error: InstanceError): ReadError;
}

const single =
  (read: (source: Source, companion?: Source) => Draft): Reader =>
  (source, companion) => [() => read(source, companion)];

const READERS: Record<Format, Reader> = {
  json: single(readNodeLink),
  edges: single(readEdgeList),
  graphml: readGraphml,
  dimacs: single(readDimacs),
  metis: single(readMetis),
  graph6: readGraph6,
  sparse6: readGraph6,
  'planar-code': readPlanarCode,
  triangle: single(readTriangle),
  off: single(readOff),
  obj: single(readObj),
  gmsh: single(readGmsh),
};

/** The options that only some formats have a use for, by their names in the command. */
const NARROW_OPTIONS: [keyof ReadOptions, string, Format[]][] = [
  ['length', '--length', ['json', 'edges', 'graphml']],
  ['columns', '--columns', ['edges']],
];

/**
 * Reads a graph from one file, or from a file and its companion in either order: `.node` and `.ele`, `.gr` and `.co`,
 * or a graph and a table of coordinates.
 *
 * @throws {@link ReadError} if the files cannot be read, or hold several graphs and `options.graph` picks none.
 */
export function readGraph(files: InputFile | readonly InputFile[], options: ReadOptions = {}): GraphFile {
  const { main, graphs } = openCollection(files, options);
  let [count, first]: [number, (() => GraphFile)?] = [0];
  for (const read of graphs) {
    if (++count === options.graph) return read();
    // Reading the second of many shows whether the file is a collection at all.
    if (count === 2 && options.graph === undefined) read();
    first ??= read;
  }
  if (!first) throw main.error('empty', 'the file holds no graph');
  if (options.graph === undefined && count === 1) return first();
  const holds = `the file holds ${counted(count, 'graph')}`;
  if (options.graph === undefined) throw main.error('ambiguous', `${holds}; pick one with --graph, counting from 1`);
  throw main.error('option', `there is no graph ${options.graph}: ${holds}, counted from 1`);
}

/**
 * Reads the graphs of a collection one by one, and ignores `options.graph`. Any other file gives one graph.
 *
 * @throws {@link ReadError} on reaching a graph that cannot be read.
 */
export function* readGraphs(
  files: InputFile | readonly InputFile[],
  options: ReadOptions = {},
): IterableIterator<GraphFile> {
  for (const read of openCollection(files, options).graphs) yield read();
}

/**
 * Parses any JSON file, such as a packing, with the same care for gzip, encodings and limits.
 *
 * @throws {@link ReadError} if it is not JSON.
 */
export function readJson(file: InputFile, options: Pick<ReadOptions, 'encoding'> = {}): unknown {
  const source = new Source(file, options, []);
  refuseForeignBytes(source);
  return parseJson(source).value;
}

function openCollection(
  files: InputFile | readonly InputFile[],
  options: ReadOptions,
): { main: Source; graphs: Iterable<() => GraphFile> } {
  const notes: string[] = [];
  const roles = assignRoles([files].flat(), options, notes);
  const { main } = roles;
  const format = roles.cells ? 'triangle' : detectFormat(main);
  for (const [option, flag, formats] of NARROW_OPTIONS) {
    if (options[option] !== undefined && !formats.includes(format)) {
      throw main.error('option', `${flag} does not apply to the format ${format}`);
    }
  }
  function* graphs(): Generator<() => GraphFile> {
    for (const read of READERS[format](main, roles.cells)) yield () => complete(read, roles, format, notes);
  }
  return { main, graphs: graphs() };
}

/** Notes on the whole file stay in `notes` for the next graph, and those on this graph are taken out. */
function complete(read: () => Draft, { main, coordinates }: Roles, format: Format, notes: string[]): GraphFile {
  const shared = notes.length;
  const draft = coordinates ? withCoordinates(read(), coordinates) : read();
  const own = notes.splice(shared);
  return {
    instance: draft.instance,
    format,
    notes: [...notes, ...own],
    explain: (error) => explain(error, draft, main.name),
  };
}
