import { components, spanningForest } from './components.js';
import { DisjointSets } from './disjoint-sets.js';
import { EmbeddingError } from './embedding-error.js';
import type { PlanarGraph } from './planar-graph.js';

/** A cycle, in which `edges[i]` joins `vertices[i]` to the next vertex. */
export interface Cycle {
  vertices: number[];
  edges: number[];
}

/** Whether V − E + F = 2 in each component with edges. None can exceed 2, so the sum tells. */
export function satisfiesEuler(graph: PlanarGraph): boolean {
  const { vertexCount, edgeCount, faceCount, outStart } = graph;
  let isolated = 0;
  for (let vertex = 0; vertex < vertexCount; vertex++) if (outStart[vertex] === outStart[vertex + 1]) isolated++;
  return vertexCount + isolated - edgeCount + faceCount === 2 * components(graph).count;
}

/**
 * A cycle that does not separate the surface, or undefined on spheres. On a sphere the edges outside a spanning tree
 * form a tree in the dual; an edge that fits in neither tree closes such a cycle.
 */
export function findHandle(graph: PlanarGraph): Cycle | undefined {
  if (satisfiesEuler(graph)) return undefined;
  const { head, face } = graph;
  const { order, up } = spanningForest(graph);
  const regions = new DisjointSets(graph.faceCount);
  let closing = -1;
  // Far edges go first, so that the last one left over closes a short cycle.
  for (const vertex of order.reverse()) {
    for (const dart of graph.dartsFrom(vertex)) {
      if (dart & 1 || up[vertex] === dart || up[head[dart]] === (dart ^ 1)) continue;
      if (!regions.join(face[dart], face[dart ^ 1])) closing = dart;
    }
  }
  const [ascent, descent] = [head[closing], head[closing ^ 1]].map((vertex) => {
    const darts = [];
    for (; up[vertex] >= 0; vertex = head[up[vertex]]) darts.push(up[vertex]);
    return darts;
  });
  while (ascent.length > 0 && ascent.at(-1) === descent.at(-1)) {
    ascent.pop();
    descent.pop();
  }
  const darts = [closing, ...ascent, ...descent.reverse().map((dart) => dart ^ 1)];
  return { vertices: darts.map((dart) => graph.tail(dart)), edges: darts.map((dart) => dart >> 1) };
}

export function handleError(cycle: Cycle): EmbeddingError {
  return new EmbeddingError('handle', 'The surface is not planar: a cycle runs around a handle', cycle);
}

/** Throws unless each component is embedded in a sphere. */
export function checkGenus(graph: PlanarGraph): void {
  const handle = findHandle(graph);
  if (handle) throw handleError(handle);
}
