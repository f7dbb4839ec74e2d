import type { PlanarGraph } from '@cutpack/planar-embedding';

/** The vertices of a walk of at least one dart, from its start to its end. */
export function walkVertices(graph: PlanarGraph, darts: readonly number[]): number[] {
  return [graph.tail(darts[0]), ...darts.map((dart) => graph.head[dart])];
}

/** The darts of a hole's rim, starting at one of its vertices. */
export function rimFrom(graph: PlanarGraph, hole: number, vertex: number): number[] {
  const boundary = Array.from(graph.boundary(hole));
  const first = graph.corners(hole).indexOf(vertex);
  return [...boundary.slice(first), ...boundary.slice(0, first)];
}

/** The darts of a hole's rim from one of its vertices on to another. */
export function rimArc(graph: PlanarGraph, hole: number, from: number, to: number): number[] {
  const rim = rimFrom(graph, hole, from);
  return rim.slice(0, rim.findIndex((dart) => graph.head[dart] === to) + 1);
}
