import type { Packing } from '@cutpack/packing';

/** A metric to draw, and the weight that its curve stands for. */
export interface Drawn {
  readonly metric: number;
  readonly weight: number;
}

/**
 * All metrics, if there are at most `most`. Otherwise the weights are laid end to end, and `most` evenly spaced marks
 * pick the metrics. Each mark stands for an equal share of the total weight.
 */
export function sampleMetrics(packing: Packing, most: number): Drawn[] {
  const all = Array.from({ length: packing.metricCount }, (_, metric) => ({ metric, weight: packing.weight(metric) }));
  if (all.length <= most) return all;
  const share = all.reduce((sum, { weight }) => sum + weight, 0) / most;
  let passed = 0;
  return all.flatMap(({ metric, weight }) => {
    const marks = Math.round((passed + weight) / share) - Math.round(passed / share);
    passed += weight;
    return marks > 0 ? [{ metric, weight: marks * share }] : [];
  });
}
