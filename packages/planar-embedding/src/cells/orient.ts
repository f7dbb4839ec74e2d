import { DisjointSets } from '../disjoint-sets.js';
import { EmbeddingError, type EmbeddingWitness } from '../embedding-error.js';
import type { Sides } from './sides.js';

/**
 * For each cell, 1 if it must be reversed so that neighbours run along their common edge in opposite directions.
 * Each patch, that is each set of cells that edges connect, keeps the direction of most of its cells.
 */
export function orientCells(sides: Sides): Uint8Array {
  const cellCount = sides.start.length - 1;
  const patches = joinNeighbours(sides);
  const reversed = new Uint8Array(cellCount);
  const votes = new Int32Array(cellCount);
  for (let cell = 0; cell < cellCount; cell++) {
    reversed[cell] = Number(patches.isFlipped(cell));
    votes[patches.find(cell)] += reversed[cell] ? 1 : -1;
  }
  return reversed.map((flip, cell) => flip ^ Number(votes[patches.find(cell)] > 0));
}

function joinNeighbours(sides: Sides): DisjointSets {
  const { cell, dart, original, start } = sides;
  const uses = new Uint8Array(original.length);
  for (let side = 0; side < dart.length; side++) {
    if (++uses[dart[side] >> 1] <= 2) continue;
    throw new EmbeddingError('non-manifold-edge', 'An edge lies in more than two cells', placeOf(sides, side));
  }
  const patches = new DisjointSets(start.length - 1);
  const firstSide = new Int32Array(original.length).fill(-1);
  for (let side = 0; side < dart.length; side++) {
    const other = firstSide[dart[side] >> 1];
    firstSide[dart[side] >> 1] = side;
    if (other < 0) continue;
    const opposed = dart[side] === dart[other];
    if (patches.join(cell[side], cell[other], opposed)) continue;
    if ((patches.isFlipped(cell[side]) !== patches.isFlipped(cell[other])) !== opposed) {
      const reason = 'The surface is not orientable: cells close up into a Möbius strip';
      throw new EmbeddingError('non-orientable', reason, placeOf(sides, side));
    }
  }
  return patches;
}

function placeOf({ tail, cell, dart }: Sides, side: number): EmbeddingWitness {
  const edge = dart[side] >> 1;
  const cells = Array.from(cell.filter((_, other) => dart[other] >> 1 === edge));
  return { vertices: [tail[2 * edge], tail[2 * edge + 1]], edges: [edge], cells };
}
