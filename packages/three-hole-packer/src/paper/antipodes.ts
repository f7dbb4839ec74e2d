import type { HoledGraph } from '@cutpack/packing';
import { subdivide } from '@cutpack/planar-embedding';
import { carryOver } from '@cutpack/two-hole-cuts';
import { Rim } from './rim.js';

/** A copy of the graph in which one rim is centrally symmetric. */
export interface Symmetric {
  readonly rim: Rim;
  /** For each edge of the copy, the edge that it is a piece of. */
  readonly edgeOrigin: Int32Array;
}

/** Subdivides the edges of a rim, so that each terminal has another one half the perimeter away. */
export function addAntipodes(holed: HoledGraph, hole: number): Symmetric {
  const rim = new Rim(holed, hole);
  const points: { dart: number; offset: number }[] = [];
  for (let i = 0; i < rim.size; i++) {
    const before = rim.halfwayFrom(i);
    const offset = rim.perimeter / 2 - rim.arcLength(i, before);
    if (offset > 0) points.push({ dart: rim.dart(before), offset });
  }
  // A dart keeps the piece up to its new vertex, so the farthest point of each goes first.
  points.sort((a, b) => b.offset - a.offset);
  const surgery = subdivide(
    holed.graph,
    points.map(({ dart }) => dart),
  );
  const copy = carryOver(holed, surgery);
  points.forEach(({ dart, offset }, i) => {
    copy.lengths[holed.graph.edgeCount + i] = copy.lengths[dart >> 1] - offset;
    copy.lengths[dart >> 1] = offset;
  });
  return { rim: new Rim(copy, surgery.faceMap[hole]), edgeOrigin: surgery.edgeOrigin };
}
