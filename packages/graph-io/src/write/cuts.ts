import type { Packing } from '@cutpack/packing';

/** Which vertices of a cut packing to write. */
export interface CutOptions {
  /** Writes the vertices of the holes alone: those whose distances are exact. */
  rimOnly?: boolean;
}

/** The indexes of the vertices to write, ascending. */
export function verticesToWrite({ problem: { graph, holes, ids } }: Packing, { rimOnly }: CutOptions): number[] {
  if (!rimOnly) return [...ids.keys()];
  return [...new Set(holes.flatMap((face) => Array.from(graph.corners(face))))].sort((u, v) => u - v);
}
