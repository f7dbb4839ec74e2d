import { type EdgeList, fromEdges, numberVertices } from '@cutpack/planar-embedding';
import { shortestPath, walkLength } from './dijkstra.js';

/** A path in the caller's terms. */
export interface Path<Id> {
  /** Its vertices, from the source to the target. */
  vertices: Id[];
  /** Its edges in that order, by their places in the list. */
  edges: number[];
  /** The sum of their lengths. */
  length: number;
}

type Members = Record<string, unknown>;

/**
 * A shortest path in any undirected graph, planar or not, or `undefined` if there is none. For many searches in one
 * graph, keep a {@link Dijkstra}.
 *
 * @example
 * ```js
 * import { findPath } from '@cutpack/shortest-paths';
 *
 * const roads = [['Mill', 'Inn', 2.5], ['Inn', 'Quay', 1], ['Mill', 'Quay', 4]];
 * console.log(findPath(roads, 'Mill', 'Quay')?.length); // 3.5
 * ```
 *
 * @param edges Each is `[source, target, length]`, or `{ source, target }` with a `length` or `weight` that may stand
 * under `attributes`. If the edges hold no numbers but their ends and names, each counts 1.
 * @throws `RangeError` if a length is missing or negative, or an end of the path is on no edge.
 */
export function findPath<Id extends string | number = string | number>(
  edges: EdgeList<Id>,
  source: NoInfer<Id>,
  target: NoInfer<Id>,
): Path<Id> | undefined {
  const { ids, ends } = numberVertices(edges);
  const [from, to] = [source, target].map((id) => {
    const vertex = ids.findIndex((each) => String(each) === String(id));
    if (vertex < 0) throw new RangeError(`No edge has the vertex ${JSON.stringify(id)}.`);
    return vertex;
  });
  const graph = fromEdges(ids.length, ends);
  const lengths = readLengths(edges.map(membersOf));
  const darts = shortestPath(graph, lengths, from, to);
  if (!darts) return undefined;
  const vertices = [ids[from], ...darts.map((dart) => ids[graph.head[dart]])];
  return { vertices, edges: darts.map((dart) => dart >> 1), length: walkLength(lengths, darts) };
}

/** What an edge says besides its ends and its own name. */
function membersOf(edge: object): Members {
  if (Array.isArray(edge)) return { length: edge[2] };
  const members: Members = { ...(edge as { attributes?: Members }).attributes, ...edge };
  return Object.assign(members, { source: null, target: null, id: null, key: null, index: null });
}

function readLengths(edges: Members[]): Float64Array {
  const lengthOf = ({ length, weight }: Members): unknown => (length === undefined ? weight : length);
  const isBare = (edge: Members): boolean =>
    lengthOf(edge) === undefined && !Object.values(edge).some((value) => typeof value === 'number');
  if (edges.every(isBare)) return new Float64Array(edges.length).fill(1);
  return Float64Array.from(edges, (edge, index) => {
    const length = lengthOf(edge);
    if (typeof length === 'number' && length >= 0) return length;
    const shown = typeof length === 'string' ? JSON.stringify(length) : String(length);
    const fault = length === undefined ? 'has no length' : `has the length ${shown}`;
    const forms = 'as [source, target, length] or under "length" or "weight"';
    throw new RangeError(`Edge ${index} ${fault}. Give each a number that is not negative, ${forms}.`);
  });
}
