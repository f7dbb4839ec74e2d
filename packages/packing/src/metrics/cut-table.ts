import type { Stretches } from '../layout.js';
import { groupBy, prefixSums, rank, upperBound } from './arrays.js';

/**
 * Numbered cuts, stored by edge. The **bounds** of edge `e` fill `bounds` from `start[e]` up to `start[e + 1]`. They
 * ascend strictly and come in pairs: `a, b` says that the cuts from `a` up to, but without, `b` cross the edge.
 */
export interface CutTable {
  readonly weights: Float64Array;
  readonly start: Int32Array;
  readonly bounds: Int32Array;
}

/** The bounds of one edge, as a view. */
export function boundsOf({ start, bounds }: CutTable, edge: number): Int32Array {
  return bounds.subarray(start[edge], start[edge + 1]);
}

/** Whether a cut crosses an edge. */
export function crosses({ start, bounds }: CutTable, cut: number, edge: number): boolean {
  return upperBound(bounds, cut, start[edge], start[edge + 1]) % 2 === 1;
}

/**
 * The table with these bounds, which ascend for each edge, but may repeat: equal ones cancel. It takes the arrays over.
 */
export function cancelBounds({ weights, start, bounds }: CutTable): CutTable {
  let kept = 0;
  for (let edge = 0, read = 0; edge + 1 < start.length; edge++) {
    for (; read < start[edge + 1]; read++) {
      if (kept > start[edge] && bounds[kept - 1] === bounds[read]) kept--;
      else bounds[kept++] = bounds[read];
    }
    start[edge + 1] = kept;
  }
  return { weights, start, bounds: bounds.slice(0, kept) };
}

/** The table in which `edges[i]` has the bound `cuts[i]`. The bounds may come in any order, and equal ones cancel. */
export function tableFromBounds(
  weights: Float64Array,
  edgeCount: number,
  edges: ArrayLike<number>,
  cuts: ArrayLike<number>,
): CutTable {
  const ascending = groupBy(cuts, weights.length + 1).members;
  const { start, members } = groupBy(
    ascending.map((i) => edges[i]),
    edgeCount,
  );
  return cancelBounds({ weights, start, bounds: members.map((i) => cuts[ascending[i]]) });
}

/** One cut for each interval between two neighbouring ends of stretches. Some may be empty, and some equal. */
export function tableFromStretches(groups: readonly Stretches[], edgeCount: number): CutTable {
  const size = 2 * groups.reduce((sum, { edge }) => sum + edge.length, 0);
  const edges = new Int32Array(size);
  const levels = new Float64Array(size);
  let filled = 0;
  for (const { edge, from, to } of groups) {
    for (const ends of [from, to]) {
      edges.set(edge, filled);
      levels.set(ends, filled);
      filled += edge.length;
    }
  }
  const { distinct, ranks } = rank(levels);
  const weights = distinct.subarray(1).map((level, cut) => level - distinct[cut]);
  return tableFromBounds(weights, edgeCount, edges, ranks);
}

/** The edge of each pair of bounds. */
export function edgesOfRuns({ start, bounds }: CutTable): Int32Array {
  const edges = new Int32Array(bounds.length / 2);
  for (let edge = 0; edge + 1 < start.length; edge++) edges.fill(edge, start[edge] / 2, start[edge + 1] / 2);
  return edges;
}

/** The cuts of a table, side by side from level 0. */
export function stretchesFromTable(table: CutTable): Stretches {
  const levels = prefixSums(table.weights);
  const edge = edgesOfRuns(table);
  const [from, to] = [0, 1].map((end) =>
    new Float64Array(edge.length).map((_, i) => levels[table.bounds[2 * i + end]]),
  );
  return { edge, from, to };
}
