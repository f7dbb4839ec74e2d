import { Packing, prepare, type Instance, type PrepareOptions } from '@cutpack/packing';
import { packCuts } from './pack-cuts.js';

/**
 * Packs an instance with at most two holes, by cuts alone. Throws an `InstanceError` on a bad instance, and a
 * `RangeError` if it needs three.
 */
export function packTwoHoles(instance: Instance, options: PrepareOptions = {}): Packing {
  const problem = prepare(instance, options);
  return new Packing(problem, { cuts: packCuts(problem), thetas: [] });
}
