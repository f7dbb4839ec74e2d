/* Contraction leaves many loops and parallel edges that enclose nothing. No distance needs them, so no picture does. */
import { minor, PlanarGraph } from '@cutpack/planar-embedding';
import type { Remainder } from '../options.js';

/** Drops the longest edge of each face that is no hole and has one or two sides, until there is no such face. */
export function tidy(remainder: Remainder): Remainder {
  for (;;) {
    const thinner = dropSlivers(remainder);
    if (!thinner) return remainder.graph.vertexCount > 0 ? remainder : point(remainder);
    remainder = thinner;
  }
}

/** Contraction drops a vertex that has no edge left, but a graph that has shrunk to a point should show as one. */
function point({ vertexMap, lengths }: Remainder): Remainder {
  const graph = new PlanarGraph(Math.min(1, vertexMap.length), new Int32Array(), new Int32Array());
  return { graph, lengths, holes: [], vertexMap: vertexMap.map(() => 0) };
}

function dropSlivers({ graph, lengths, holes, vertexMap }: Remainder): Remainder | undefined {
  const [dropped, needed] = [new Set<number>(), new Set<number>()];
  const absorbed = new Map<number, number>();
  for (let face = 0; face < graph.faceCount; face++) {
    if (graph.boundary(face).length > 2 || holes.includes(face)) continue;
    const [longer, shorter] = Array.from(graph.boundary(face)).sort((a, b) => lengths[b >> 1] - lengths[a >> 1]);
    if (shorter === (longer ^ 1) || needed.has(longer >> 1) || dropped.has(longer >> 1)) continue;
    if (shorter !== undefined) {
      if (dropped.has(shorter >> 1)) continue;
      needed.add(shorter >> 1);
      absorbed.set(graph.face[longer ^ 1], face);
    }
    dropped.add(longer >> 1);
  }
  if (dropped.size === 0) return undefined;
  const surgery = minor(graph, (edge) => (dropped.has(edge) ? 'delete' : 'keep'));
  return {
    graph: surgery.graph,
    lengths: Float64Array.from(surgery.edgeOrigin, (edge) => lengths[edge]),
    holes: holes.map((hole) => surgery.faceMap[absorbed.get(hole) ?? hole]).filter((hole) => hole >= 0),
    vertexMap: vertexMap.map((vertex) => surgery.vertexMap[vertex] ?? -1),
  };
}
