import { EmbeddingError } from '../embedding-error.js';
import type { Sides } from './sides.js';

/**
 * A run of cells around a vertex, counterclockwise from the dart `first` to the dart `last`, with a gap beyond both.
 * An edge in no cell is a fan of its own at each end.
 */
export interface Fan {
  first: number;
  last: number;
}

/** The rings as far as the cells fix them, each fan closed into one, and the fans of each vertex that has any. */
export function findFans(
  vertexCount: number,
  sides: Sides,
  reversed: Uint8Array,
): { ccw: Int32Array; fans: Map<number, Fan[]> } {
  const { tail, original } = sides;
  const ccw = linkCorners(sides, reversed);
  const seen = new Uint8Array(tail.length);
  const fans = new Map<number, Fan[]>();
  const hasRing = new Uint8Array(vertexCount);
  const starts = tail.map((_, dart) => Number(original[dart >> 1] === dart >> 1 && ccw[dart ^ 1] < 0));
  for (let first = 0; first < tail.length; first++) {
    if (!starts[first]) continue;
    let last = first;
    for (seen[last] = 1; ccw[last] >= 0; seen[last] = 1) last = ccw[last];
    ccw[last] = first;
    if (!fans.get(tail[first])?.push({ first, last })) fans.set(tail[first], [{ first, last }]);
    hasRing[tail[first]] = 1;
  }
  for (let first = 0; first < tail.length; first++) {
    if (seen[first] || ccw[first] < 0) continue;
    if (hasRing[tail[first]]++) {
      const reason = 'Cells surround a vertex completely, yet further cells or edges meet there';
      throw new EmbeddingError('non-manifold-vertex', reason, { vertices: [tail[first]] });
    }
    for (let dart = first; !seen[dart]; dart = ccw[dart]) seen[dart] = 1;
  }
  return { ccw, fans };
}

/** Sets `ccw` for each dart with a cell on its left. */
function linkCorners({ tail, start, dart }: Sides, reversed: Uint8Array): Int32Array {
  const ccw = new Int32Array(tail.length).fill(-1);
  for (let cell = 0; cell < reversed.length; cell++) {
    for (let side = start[cell], before = start[cell + 1] - 1; side < start[cell + 1]; before = side++) {
      if (reversed[cell]) ccw[dart[before] ^ 1] = dart[side];
      else ccw[dart[side]] = dart[before] ^ 1;
    }
  }
  return ccw;
}
