/* Tells the user's files apart: a graph, its demands, or a packing or routing of it. */
import { type GraphFile, type InputFile, limits, readGraph, readJson, type ReadOptions } from '@cutpack/graph-io';
import { asRouted, isRecord, resultKind } from '@cutpack/internal';
import type { Instance } from '@cutpack/packing';
import type { Mode, Upload } from './reports.js';
import type { Given } from './solver.js';

/** How many bytes of a file tell what it is. */
const HEAD = 400;
const ESCAPES = /[<>&]/g;

type Loaded = InputFile & { readonly data: Uint8Array };

export interface Sorted {
  readonly graph: InputFile[];
  demands?: InputFile;
  result?: Given & { readonly mode: Mode };
}

export async function sortFiles({ files, areDemands, options }: Upload, current: Mode): Promise<Sorted> {
  const mayGuess = options.format === undefined && (current === 'routing' || files.length > 1);
  const sorted: Sorted = { graph: [] };
  for (const file of await Promise.all(files.map(load))) {
    const value = /\.json(\.gz)?$/i.test(file.name) ? readJson(file, options) : undefined;
    const mode = modeOfResult(value);
    if (mode) sorted.result = { file: file.name, value, mode };
    else if (areDemands || listsDemands(value) || (mayGuess && isTableOfDemands(file))) sorted.demands = file;
    else sorted.graph.push(withoutPicture(file));
  }
  return sorted;
}

/** Reads the graph. Demands and results decide the mode; without them it is `usual`. */
export function readSorted(
  { graph, demands, result }: Sorted,
  options: ReadOptions,
  usual: Mode,
): { file: GraphFile; mode: Mode } {
  const wanted = result?.mode ?? (demands && 'routing');
  if ((wanted ?? usual) === 'packing') {
    const file = readGraph(graph, { ...options, directions: undefined });
    if (wanted || !file.instance.demands) return { file, mode: 'packing' };
  }
  const routed = isRecord(result?.value) ? asRouted(result.value) : { directions: 'stated' as const };
  const file = readGraph(graph, { ...routed, ...options, network: true });
  return { file, mode: 'routing' };
}

/** A picture that carries its graph, so that it can be opened again. */
export function withGraph(svg: string, instance: Instance): string {
  const json = JSON.stringify(instance).replace(ESCAPES, (sign) => `\\u00${sign.charCodeAt(0).toString(16)}`);
  return svg.replace(/<\/svg>\s*$/, () => `<metadata id="instance">${json}</metadata>\n</svg>\n`);
}

function withoutPicture(file: Loaded): InputFile {
  if (!/\.svg$/i.test(file.name)) return file;
  const json = /<metadata id="instance">([^<]*)</.exec(new TextDecoder().decode(file.data))?.[1];
  if (!json) throw new Error(`${file.name}: only a picture that this page has saved carries its graph`);
  return { name: `${file.name}.json`, data: json };
}

async function load(file: File): Promise<Loaded> {
  const { name, size } = file;
  if (size > limits.bytes) throw new Error(`${name}: the file is larger than ${limits.bytes / 1e6} MB`);
  return { name, data: new Uint8Array(await file.arrayBuffer()) };
}

/** A graph may have a member `metrics` of its own. */
function modeOfResult(value: unknown): Mode | undefined {
  const { format, nodes } = Object(value);
  return nodes && !format ? undefined : resultKind(value);
}

function listsDemands(value: unknown): boolean {
  const { demands, nodes } = Object(value);
  return demands !== undefined && nodes === undefined;
}

/** A table of demands looks like a list of edges, so only its name or its header can tell. */
function isTableOfDemands({ name, data }: Loaded): boolean {
  // Without its zero bytes, a header in UTF-16 reads the same.
  const [header] = new TextDecoder().decode(data.subarray(0, HEAD).filter(Boolean)).split('\n');
  const isTable = /\.(csv|tsv|txt|tntp|demands)(\.gz)?$/i.test(name);
  return isTable && (/demand|trips/i.test(name) || /\b(amount|demand|trips)\b/i.test(header));
}
