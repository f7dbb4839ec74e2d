import type { PlanarGraph } from '../planar-graph.js';

/** A new graph, and what became of each part of the old one. In every map, −1 stands for "none". */
export interface Surgery {
  /** The new graph. The old one is unchanged. */
  readonly graph: PlanarGraph;
  /** For each old vertex, the new one. */
  readonly vertexMap: Int32Array;
  /** For each old dart, the new one. */
  readonly dartMap: Int32Array;
  /** For each old face, the new face of the first of its darts that is left. */
  readonly faceMap: Int32Array;
  /** For each new edge, the old edge that it is, or is a piece of. */
  readonly edgeOrigin: Int32Array;
}

/** The map that leaves 0..size−1 in place. */
export function identity(size: number): Int32Array {
  const map = new Int32Array(size);
  for (let i = 0; i < size; i++) map[i] = i;
  return map;
}

/** Follows each old face by the first of its darts that is left. */
export function mapFaces(before: PlanarGraph, after: PlanarGraph, dartMap: Int32Array): Int32Array {
  const faceMap = new Int32Array(before.faceCount).fill(-1);
  for (let dart = dartMap.length - 1; dart >= 0; dart--) {
    if (dartMap[dart] >= 0) faceMap[before.face[dart]] = after.face[dartMap[dart]];
  }
  return faceMap;
}

/** Throws unless the darts follow one another, and no two of them leave the same vertex. */
export function checkSimpleWalk(graph: PlanarGraph, darts: readonly number[]): void {
  const visited = new Set<number>();
  darts.forEach((dart, i) => {
    const vertex = graph.tail(dart);
    if (vertex === undefined) throw new RangeError(`There is no dart ${dart}.`);
    if (i > 0 && graph.head[darts[i - 1]] !== vertex) {
      throw new RangeError(`Dart ${dart} does not start where dart ${darts[i - 1]} ends.`);
    }
    if (visited.has(vertex)) throw new RangeError(`The walk passes vertex ${vertex} twice.`);
    visited.add(vertex);
  });
}
