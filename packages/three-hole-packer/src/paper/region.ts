import type { HoledGraph } from '@cutpack/packing';
import { minor, type PlanarGraph } from '@cutpack/planar-embedding';
import { carryOver } from '@cutpack/two-hole-cuts';
import { extractCuts, pullBack, type Selection, type WeightedCut } from './cuts.js';

/** The paper's Ω(P, L), between a path and an arc of a hole's rim with the same ends. They may touch and overlap. */
export interface Region {
  readonly hole: number;
  readonly path: readonly number[];
  readonly arc: readonly number[];
}

/** For each face, whether a closed walk, given as darts in any order, separates it from the face `outside`. */
export function enclosedFaces(graph: PlanarGraph, walk: readonly number[], outside: number): boolean[] {
  const crossings = new Uint8Array(graph.edgeCount);
  for (const dart of walk) crossings[dart >> 1] ^= 1;
  const enclosed = new Array<boolean>(graph.faceCount).fill(false);
  const faces = new Set([outside]);
  for (const face of faces) {
    for (const dart of graph.boundary(face)) {
      enclosed[graph.face[dart ^ 1]] = enclosed[face] !== (crossings[dart >> 1] === 1);
      faces.add(graph.face[dart ^ 1]);
    }
  }
  return enclosed;
}

/**
 * Solves the auxiliary problem of a region, whose holes are its outer face and at most one hole within, and extracts
 * some cuts. The selection and the result are in the whole graph's numbers.
 */
export function extractFromRegion(
  whole: HoledGraph,
  unit: number,
  { hole, path, arc }: Region,
  { meets, misses }: Selection,
): WeightedCut[] {
  const border = [...path, ...arc];
  const enclosed = enclosedFaces(whole.graph, border, hole);
  const onBorder = new Set(border.map((dart) => dart >> 1));
  const surgery = minor(whole.graph, (edge) =>
    onBorder.has(edge) || enclosed[whole.graph.face[2 * edge]] ? 'keep' : 'delete',
  );
  const holes = [hole, ...whole.holes.filter((other) => enclosed[other])];
  const auxiliary = carryOver({ graph: whole.graph, lengths: whole.lengths, holes }, surgery);
  const carry = (walk: readonly number[]): number[] => walk.map((dart) => surgery.dartMap[dart]);
  return pullBack(extractCuts(auxiliary, unit, { meets: meets.map(carry), misses: carry(misses) }), surgery.edgeOrigin);
}
