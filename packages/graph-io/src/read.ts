import { counted } from '@cutpack/internal';
import type { Instance, InstanceError } from '@cutpack/packing';
import { assignRoles, type Roles } from './companions.js';
import { detectFormat } from './detect.js';
import { checkDirections } from './draft/directions.js';
import type { Draft } from './draft/draft.js';
import { withDuplex } from './draft/duplex.js';
import type { ReadError } from './errors.js';
import { explain } from './explain.js';
import { refuseForeignBytes } from './foreign.js';
import { DEFINITIONS, type Format } from './formats/all.js';
import { withCoordinates } from './formats/coordinates.js';
import type { FormatDefinition } from './formats/format.js';
import { triangle } from './formats/triangle.js';
import { parseJson } from './input/json.js';
import { Source } from './input/source.js';
import type { ContentOptions, InputFile } from './options.js';
import { joinCrossings } from './streets/join.js';

/** How to read a file. */
export interface ReadOptions extends ContentOptions {
  /** The format. By default it is told from the name and the content. */
  format?: Format;
}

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

/**
 * Reads a graph from one file, or from a file and its companion in either order: `.node` and `.ele`, `.gr` and `.co`,
 * or a graph and a table of coordinates.
 *
 * @example
 * ```js
 * import { readGraph } from '@cutpack/graph-io';
 *
 * const { instance } = readGraph({ name: 'roads.csv', data: 'from,to,length\nMill,Inn,2.5\n' });
 * console.log(instance.edges?.[0].length); // 2.5
 * ```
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
  if (options.graph === undefined)
    throw main.error('ambiguous', `${holds}; pick one with ${main.option('graph')}, counting from 1`);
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
export function readJson(file: InputFile, options: Pick<ReadOptions, 'encoding' | 'wordOption'> = {}): unknown {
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
  const format = roles.cells ? triangle : detectFormat(main, options.format);
  refuseUselessOptions(main, format);
  checkDirections(main);
  function* graphs(): Generator<() => GraphFile> {
    for (const read of format.read(main, roles.cells)) yield () => complete(read, roles, format.name, notes);
  }
  return { main, graphs: graphs() };
}

function refuseUselessOptions(source: Source, format: FormatDefinition): void {
  for (const option of DEFINITIONS.flatMap(({ options = [] }) => options)) {
    if (source.options[option] === undefined || format.options?.includes(option)) continue;
    throw source.error('option', `${source.option(option)} does not apply to the format ${format.name}`);
  }
}

/** Notes on the whole file stay in `notes` for the next graph, and those on this graph are taken out. */
function complete(read: () => Draft, { main, coordinates }: Roles, format: Format, notes: string[]): GraphFile {
  const shared = notes.length;
  const placed = coordinates ? withCoordinates(read(), coordinates) : read();
  const joined = main.options.crossings === undefined ? placed : joinCrossings(placed, main);
  const draft = withDuplex(joined, main);
  const own = notes.splice(shared);
  return {
    instance: draft.instance,
    format,
    notes: [...notes, ...own],
    explain: (error) => explain(error, draft, main),
  };
}
