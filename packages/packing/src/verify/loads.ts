import type { PlanarGraph } from '@cutpack/planar-embedding';
import { separation } from '../metrics/nest.js';
import type { Tables } from '../metrics/tables.js';

/** The first edge on which the metrics put more than its length. Big integers keep it exact whatever a file says. */
export function findOverload(
  { head }: PlanarGraph,
  lengths: Float64Array,
  { cuts: { weights, start, bounds }, nests }: Tables,
): { edge: number; load: bigint } | undefined {
  const before = weightsBefore(weights);
  const beforeInNest = nests.map((nest) => weightsBefore(nest.weights));
  for (let edge = 0; edge < lengths.length; edge++) {
    let load = 0n;
    for (let i = start[edge]; i < start[edge + 1]; i += 2) load += before[bounds[i + 1]] - before[bounds[i]];
    for (let i = 0; i < nests.length; i++) {
      const { from, near, far, to } = separation(nests[i], head[2 * edge], head[2 * edge + 1]);
      const sums = beforeInNest[i];
      if (from < to) load += 2n * (sums[to] - sums[from]) - (sums[far] - sums[near]);
    }
    if (load > lengths[edge]) return { edge, load };
  }
  return undefined;
}

function weightsBefore(weights: Float64Array): bigint[] {
  const sums = [0n];
  weights.forEach((weight, i) => sums.push(sums[i] + BigInt(weight)));
  return sums;
}
