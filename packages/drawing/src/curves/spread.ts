/* Slides the crossings along their gates until the curves run smoothly, but keeps them in order and apart. */
import { between, clamp, distance, type Point, pointOf, shareAlong } from '../plane.js';
import type { Strands } from './strands.js';

const SWEEPS = 24;
/** How much of its even spacing a crossing keeps to its neighbours and to the gate's ends. */
const KEPT_SPACING = 0.62;
/** How strongly a crossing is drawn back to its place in an even spacing. */
const HOMING = 0.06;

/** The point of each crossing. `weights` has the weight of each, and heavier ones get more room. */
export function spreadCrossings(strands: Strands, rows: Map<number, number[]>, weights: readonly number[]): Point[] {
  const { mesh, link } = strands;
  const points: Point[] = weights.map(() => [0, 0]);
  const gates = Array.from(rows, ([gate, row]) => {
    const [from, to] = [pointOf(mesh, mesh.head[2 * gate + 1]), pointOf(mesh, mesh.head[2 * gate])];
    const homes = evenShares(row.map((crossing) => weights[crossing]));
    row.forEach((crossing, slot) => (points[crossing] = between(from, to, homes[slot])));
    return { row, from, to, homes };
  });
  const smoothed = (crossing: number): Point => {
    const [left, right] = [link[2 * crossing], link[2 * crossing + 1]];
    if (left < 0 || right < 0) return points[Math.max(left, right) >> 1] ?? points[crossing];
    const [own, a, b] = [points[crossing], points[left >> 1], points[right >> 1]];
    const toA = distance(own, a);
    return between(a, b, toA / (toA + distance(own, b) || 1));
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const { row, from, to, homes } of gates) {
      const wishes = row.map((c, slot) => (1 - HOMING) * shareAlong(from, to, smoothed(c)) + HOMING * homes[slot]);
      keepApart(wishes, homes).forEach((share, slot) => (points[row[slot]] = between(from, to, share)));
    }
  }
  return points;
}

/** The middles of consecutive parts of 0..1, with half of the room dealt by weight and half equally. */
function evenShares(weights: readonly number[]): number[] {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  let passed = 0;
  return weights.map((weight) => {
    const room = (weight / total + 1 / weights.length) / 2;
    passed += room;
    return 0.08 + 0.84 * (passed - room / 2);
  });
}

/** Shares near the wishes whose gaps are no less than `KEPT_SPACING` of those between the homes. */
function keepApart(wishes: readonly number[], homes: readonly number[]): number[] {
  const slack = wishes.map((wish, slot) => clamp(wish - KEPT_SPACING * homes[slot], 0, 1 - KEPT_SPACING));
  const [rising, falling] = [[...slack], [...slack]];
  for (let slot = 1; slot < slack.length; slot++) rising[slot] = Math.max(rising[slot], rising[slot - 1]);
  for (let slot = slack.length - 2; slot >= 0; slot--) falling[slot] = Math.min(falling[slot], falling[slot + 1]);
  return homes.map((home, slot) => KEPT_SPACING * home + (rising[slot] + falling[slot]) / 2);
}
