import { PlanarGraph } from './planar-graph.js';

/**
 * The dual graph: vertex `f` stands for face `f`, and dart `d` crosses the primal dart `d` from its right to its left.
 * So the dual dart runs from `face[d ^ 1]` to `face[d]`, with the primal `tail(d)` on its left.
 * Each component with edges has a dual of its own.
 */
export function dual(graph: PlanarGraph): PlanarGraph {
  const next = new Int32Array(graph.next.length);
  for (let dart = 0; dart < next.length; dart++) next[graph.next[dart]] = dart ^ 1;
  return new PlanarGraph(graph.faceCount, graph.face.slice(), next);
}
