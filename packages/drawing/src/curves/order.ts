/*
 * Orders the crossings along each gate. Two curves that share a gate are followed both ways until they part. If they
 * part to the same sides at both ends, they need not cross; if not, they cross once, half way.
 */
import type { Strands } from './strands.js';

/** How many gates two curves are followed for. It keeps long bundles from taking quadratic time. */
const LOOKAHEAD = 1000;

/** For each gate that is crossed, its crossings from the tail of its even dart to the head. */
export function orderCrossings(strands: Strands, curves: readonly (readonly number[])[]): Map<number, number[]> {
  // Curves that never part keep to the sides that their numbers give them.
  const lane = new Int32Array(strands.gate.length);
  curves.forEach((curve, index) => curve.forEach((port) => (lane[port >> 1] = port & 1 ? -index : index)));
  const compare = (first: number, second: number): number => {
    const ahead = parting(strands, 2 * first, 2 * second);
    const behind = -parting(strands, 2 * first + 1, 2 * second + 1);
    return (Math.abs(ahead) >= Math.abs(behind) ? ahead : behind) || lane[first] - lane[second];
  };
  const rows = new Map<number, number[]>();
  strands.gate.forEach((gate, crossing) => rows.get(gate)?.push(crossing) ?? rows.set(gate, [crossing]));
  for (const row of rows.values()) row.sort(compare);
  return rows;
}

/** Positive if the first curve parts to the right, negative if to the left, and larger the sooner. Zero if never. */
function parting(strands: Strands, first: number, second: number): number {
  const { link, gate, mesh } = strands;
  const start = first;
  for (let left = LOOKAHEAD; left > 0 && link[first] >= 0; left--) {
    if (gate[link[first] >> 1] !== gate[link[second] >> 1]) {
      return strands.dartOf(link[first]) === mesh.next[strands.dartOf(first)] ? left : -left;
    }
    first = link[first] ^ 1;
    second = link[second] ^ 1;
    if (first === start) break;
  }
  return 0;
}
