// Reif's method. Cut the graph open along a seam; each seam dart then closes a shortest path between its two ends into
// a separating cycle, and one of those cycles is shortest. They need not cross, so the cycle of the middle dart splits
// the graph in two for the darts on either side of it: about log(seam length) searches in all.
import type { PlanarGraph } from '@cutpack/planar-embedding';
import { Dijkstra } from './dijkstra.js';
import { closeSeam, findSeam } from './seam.js';

/** A closed walk. */
export interface Cycle {
  /** Its total length. */
  readonly length: number;
  /** Its darts, in order. */
  readonly darts: readonly number[];
}

/** A shortest cycle that has face `left` on its left and face `right` on its right. Its length is their girth. */
export function girth(graph: PlanarGraph, lengths: Float64Array, left: number, right: number): Cycle {
  return shortestCycleAcross(graph, lengths, findSeam(graph, lengths, left, right));
}

export function shortestCycleAcross(graph: PlanarGraph, lengths: Float64Array, seam: readonly number[]): Cycle {
  const search = new Dijkstra(graph);
  const open = closeSeam(lengths, seam);
  let best: Cycle = { length: Infinity, darts: [] };

  const explore = (first: number, end: number, fence: readonly number[]): void => {
    if (first === end) return;
    const closed = edgesOnLeft(graph, fence).filter((edge) => open[edge] < Infinity);
    for (const edge of closed) open[edge] = Infinity;
    const middle = (first + end) >> 1;
    const dart = seam[middle];
    const target = graph.tail(dart);
    const length = lengths[dart >> 1] + search.run(open, graph.head[dart], { target })[target];
    const darts = [dart, ...search.pathTo(target)];
    if (length < best.length) best = { length, darts };
    explore(first, middle, reverseWalk(darts));
    explore(middle + 1, end, darts);
    for (const edge of closed) open[edge] = lengths[edge];
  };
  explore(0, seam.length, []);
  return best;
}

/** The edges that leave a simple cycle on its left. */
function edgesOnLeft({ next }: PlanarGraph, cycle: readonly number[]): number[] {
  const edges: number[] = [];
  cycle.forEach((arriving, i) => {
    const leaving = cycle[(i + 1) % cycle.length];
    for (let dart = next[arriving]; dart !== leaving; dart = next[dart ^ 1]) edges.push(dart >> 1);
  });
  return edges;
}

/** The same walk the other way round. */
export function reverseWalk(darts: readonly number[]): number[] {
  return darts.map((dart) => dart ^ 1).reverse();
}
