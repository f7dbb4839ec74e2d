import { components } from '../components.js';
import { isIndex } from '../edge-ends.js';
import { EmbeddingError } from '../embedding-error.js';
import type { PlanarGraph } from '../planar-graph.js';
import { checkCoordinates, comparePoints } from './coordinates.js';
import { compareMagnitudes, exactArea, orientation } from './exact.js';

/**
 * The unbounded face of one component in a crossing-free drawing. The embedding may be the drawing's mirror image,
 * except that of two faces with the same outline the clockwise one counts as outer.
 *
 * @param vertex A vertex of the component. The default is the component with the most edges.
 * @throws {@link EmbeddingError} `bad-argument` if the component has no edge, and so no face.
 */
export function outerFace(graph: PlanarGraph, x: ArrayLike<number>, y: ArrayLike<number>, vertex?: number): number {
  checkCoordinates(graph.vertexCount, x, y);
  const members = componentOf(graph, vertex);
  const lowest = members.reduce((a, b) => (comparePoints(x, y, a, b) <= 0 ? a : b));
  const faces = new Set<number>();
  for (const member of members) {
    if (comparePoints(x, y, member, lowest) !== 0) continue;
    for (const dart of graph.dartsFrom(member)) faces.add(graph.face[dart]);
  }
  return sortByArea(graph, x, y, [...faces])[faces.size - 1];
}

/**
 * The face that contains a point, in a crossing-free drawing. If components nest, it is the innermost bounded face;
 * if no bounded face contains the point, it is {@link outerFace}.
 *
 * @throws {@link EmbeddingError} `point-on-edge` if the point lies on the border of two faces, and `bad-argument` if
 * the graph has no edge.
 */
export function faceAt(
  graph: PlanarGraph,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  point: readonly [x: number, y: number],
): number {
  checkCoordinates(graph.vertexCount, x, y);
  if (!Number.isFinite(point[0]) || !Number.isFinite(point[1])) {
    throw new EmbeddingError('bad-argument', `The point ${point[0]}, ${point[1]} is not a pair of finite numbers`);
  }
  const around: number[] = [];
  windingNumbers(graph, x, y, point).forEach((winding, face) => winding !== 0 && around.push(face));
  return around.length > 0 ? sortByArea(graph, x, y, around)[0] : outerFace(graph, x, y);
}

/** The vertices of the given vertex's component, or of the one with the most edges. */
function componentOf(graph: PlanarGraph, vertex: number | undefined): number[] {
  if (vertex !== undefined && !isIndex(vertex, graph.vertexCount)) {
    throw new EmbeddingError('vertex-out-of-range', `${vertex} is not one of the ${graph.vertexCount} vertices`);
  }
  const { count, component } = components(graph);
  const size = new Int32Array(count);
  for (const end of graph.head) size[component[end]]++;
  const chosen = vertex === undefined ? size.indexOf(size.reduce((a, b) => Math.max(a, b), 0)) : component[vertex];
  if (!size[chosen]) {
    const vertices = vertex === undefined ? [] : [vertex];
    throw new EmbeddingError('bad-argument', 'There is no face where there are no edges', { vertices });
  }
  return Array.from(component.keys()).filter((member) => component[member] === chosen);
}

/** Orders faces from inner to outer: by the area that they run around, then clockwise last, then by their sides. */
function sortByArea(graph: PlanarGraph, x: ArrayLike<number>, y: ArrayLike<number>, faces: number[]): number[] {
  return faces
    .map((face) => {
      const [xs, ys] = [x, y].map((values) => Array.from(graph.corners(face), (corner) => values[corner]));
      const area = exactArea(xs, ys);
      return { face, area, clockwise: Number(area.units < 0n), sides: xs.length };
    })
    .sort((a, b) => compareMagnitudes(a.area, b.area) || a.clockwise - b.clockwise || a.sides - b.sides)
    .map(({ face }) => face);
}

/** How often each face winds around a point, counted along the ray to its right. */
function windingNumbers(
  { head, face, faceCount }: PlanarGraph,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  [px, py]: readonly [number, number],
): Int32Array {
  const winding = new Int32Array(faceCount);
  for (let dart = 0; dart < head.length; dart++) {
    const from = head[dart ^ 1];
    const to = head[dart];
    if (py < y[from] || py > y[to] || face[dart] === face[dart ^ 1]) continue;
    const side = orientation(x[from], y[from], x[to], y[to], px, py);
    if (side === 0 && Math.min(x[from], x[to]) <= px && px <= Math.max(x[from], x[to])) {
      const reason = `The point ${px}, ${py} lies on an edge, not inside a face`;
      throw new EmbeddingError('point-on-edge', reason, { vertices: [from, to], edges: [dart >> 1] });
    }
    if (side > 0 && py < y[to]) {
      winding[face[dart]]++;
      winding[face[dart ^ 1]]--;
    }
  }
  return winding;
}
