import type { HoledGraph } from '@cutpack/packing';
import { subdivide, type Surgery } from '@cutpack/planar-embedding';
import { carryOver } from '@cutpack/two-hole-cuts';

/** A graph in which a walk has a vertex at each of some positions. */
export interface Subdivided {
  readonly surgery: Surgery;
  readonly holed: HoledGraph;
  /** The walk up to the last position. */
  readonly before: number[];
  /** The rest of the walk. */
  readonly after: number[];
}

/** Subdivides a walk at some rising distances from its start, where it has no vertex yet. It may use no edge twice. */
export function subdivideAt(holed: HoledGraph, walk: readonly number[], positions: readonly number[]): Subdivided {
  const split: number[] = [];
  const pieces: { dart: number; from: number; to: number }[] = [];
  let reached = 0;
  let next = 0;
  for (let dart of walk) {
    const end = reached + holed.lengths[dart >> 1];
    for (; positions[next] < end; next++) {
      if (positions[next] <= reached) continue;
      pieces.push({ dart, from: reached, to: (reached = positions[next]) });
      split.push(dart);
      dart = 2 * (holed.graph.edgeCount + split.length - 1);
    }
    pieces.push({ dart, from: reached, to: (reached = end) });
  }
  const surgery = subdivide(holed.graph, split);
  const result = carryOver(holed, surgery);
  for (const { dart, from, to } of pieces) result.lengths[dart >> 1] = to - from;

  const darts = pieces.map(({ dart }) => dart);
  const count = pieces.filter(({ from }) => from < positions[positions.length - 1]).length;
  return { surgery, holed: result, before: darts.slice(0, count), after: darts.slice(count) };
}
