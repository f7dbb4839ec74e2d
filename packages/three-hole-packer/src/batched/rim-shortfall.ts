import type { HoledGraph } from '@cutpack/packing';
import type { PlanarGraph } from '@cutpack/planar-embedding';
import { MovingSource, type ProgressListener } from '@cutpack/shortest-paths';

/** Vertices that stand for points on a circle. */
export interface Terminals {
  readonly vertices: ArrayLike<number>;
  /** For each vertex, its position on the circle, rising from 0; then the circle's length. */
  readonly positions: readonly number[];
}

/** The distance from the start of a walk to the tail of each dart, and then to its end. */
export function positionsAlong(lengths: Float64Array, darts: Iterable<number>): number[] {
  const positions = [0];
  for (const dart of darts) positions.push(positions[positions.length - 1] + lengths[dart >> 1]);
  return positions;
}

/** The vertices of a hole's rim, at their positions along it. */
export function terminalsOf({ graph, lengths }: HoledGraph, hole: number): Terminals {
  return { vertices: graph.corners(hole), positions: positionsAlong(lengths, graph.boundary(hole)) };
}

/**
 * The most by which a distance between two terminals falls short of their distance along their circle. After
 * the collars, and while no geodesic separates, those are a hole's true distances: so this is the harm done to them.
 */
export function shortfall(
  graph: PlanarGraph,
  lengths: Float64Array,
  { vertices, positions }: Terminals,
  onProgress: ProgressListener,
): number {
  const perimeter = positions[vertices.length];
  const source = new MovingSource(graph, lengths);
  let worst = 0;
  // Moving an end away along the rim keeps a shortfall, so some worst pair has an end on the first half.
  const count = positions.findLastIndex((position, i) => i < vertices.length && 2 * position <= perimeter) + 1;
  for (let i = 0; i < count; i++) {
    onProgress(i, count);
    const distance = source.moveTo(vertices[i]);
    for (let j = i + 1; j < vertices.length; j++) {
      const arc = positions[j] - positions[i];
      worst = Math.max(worst, Math.min(arc, perimeter - arc) - distance[vertices[j]]);
    }
  }
  return worst;
}
