/*
 * Merges equal metrics into the first of them. Hashes only propose candidates; every match is confirmed in full.
 * A metric that is merged away is left with weight 0, and then dropped.
 */
import { prefixSums } from './arrays.js';
import { CrossingIndex } from './crossing-index.js';
import { cancelBounds, crosses, edgesOfRuns, type CutTable } from './cut-table.js';
import { depthOf, FIRST_T, makeNest, partsOf, poleOf, type Nest } from './nest.js';

/** Scatters the bits of an integer. */
function scramble(value: number): number {
  let bits = Math.imul(value + 1, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  bits = Math.imul(bits ^ (bits >>> 13), 0x297a2d39);
  return bits ^ (bits >>> 16);
}

/** Moves the weight of each metric to the first that equals it. */
function gatherWeights(
  weights: Float64Array,
  hashes: ArrayLike<number>,
  equal: (a: number, b: number) => boolean,
): void {
  const firsts = new Map<number, number[]>();
  weights.forEach((weight, metric) => {
    if (weight === 0) return;
    const candidates = firsts.get(hashes[metric]) ?? [];
    const first = candidates.find((candidate) => equal(candidate, metric));
    if (first === undefined) {
      firsts.set(hashes[metric], [...candidates, metric]);
    } else {
      weights[first] += weight;
      weights[metric] = 0;
    }
  });
}

/** The weights that are not 0, and for each old number, or the one past the last, how many of them come before it. */
function dropZeros(weights: Float64Array): { kept: Float64Array; renumber: Float64Array } {
  return { kept: weights.filter((weight) => weight > 0), renumber: prefixSums(weights.map(Math.sign)) };
}

/** The same cuts, with equal ones merged and without those that cross no edge. */
export function mergeCuts(table: CutTable): CutTable {
  const { start, bounds } = table;
  const count = table.weights.length;
  const edges = edgesOfRuns(table);
  const hashes = new Int32Array(count + 1);
  const sizes = new Int32Array(count + 1);
  for (let i = 0; i < bounds.length; i++) {
    hashes[bounds[i]] ^= scramble(edges[i >> 1]);
    sizes[bounds[i]] += i % 2 === 0 ? 1 : -1;
  }
  for (let cut = 1; cut < count; cut++) {
    hashes[cut] ^= hashes[cut - 1];
    sizes[cut] += sizes[cut - 1];
  }

  const weights = table.weights.map((weight, cut) => (sizes[cut] > 0 ? weight : 0));
  let index: CrossingIndex | undefined;
  gatherWeights(weights, hashes, (a, b) => {
    index ??= new CrossingIndex(count, edges, bounds);
    return sizes[a] === sizes[b] && index.edgesOf(a).every((edge) => crosses(table, b, edge));
  });
  const { kept, renumber } = dropZeros(weights);
  return cancelBounds({ weights: kept, start: start.slice(), bounds: bounds.map((bound) => renumber[bound]) });
}

/** For each metric of a nest, a hash that the order of the parts S, and of the parts T, does not change. */
function hashNest(nest: Nest): number[] {
  const partCount = FIRST_T + 3;
  const changes = new Int32Array(partCount * (nest.weights.length + 1));
  nest.path.forEach((path, v) => {
    const row = partCount * depthOf(nest, v);
    changes[FIRST_T + path] ^= scramble(v);
    changes[row + FIRST_T + path] ^= scramble(v);
    changes[row + poleOf(nest, v)] ^= scramble(v);
  });
  const parts = new Int32Array(partCount);
  return Array.from(nest.weights, (_, metric) => {
    for (let part = 0; part < partCount; part++) parts[part] ^= changes[partCount * metric + part];
    return parts.reduce((sum, hash) => sum + scramble(hash), 0);
  });
}

/** Whether two partitions into five parts, none empty, differ only in the order of the parts S and of the parts T. */
function isSamePartition(a: Uint8Array, b: Uint8Array): boolean {
  const image: number[] = [];
  return a.every((part, v) => (image[part] ??= b[v]) === b[v] && part < FIRST_T === b[v] < FIRST_T);
}

/** The same (2,3)-metrics, with equal ones merged. Each must have five parts. */
export function mergeNests(nests: readonly Nest[]): Nest[] {
  const places = nests.flatMap((nest) => Array.from(nest.weights, (_, metric) => ({ nest, metric })));
  const partsAt = (i: number): Uint8Array => partsOf(places[i].nest, places[i].metric);
  const weights = Float64Array.from(places, ({ nest, metric }) => nest.weights[metric]);
  gatherWeights(weights, nests.flatMap(hashNest), (a, b) => isSamePartition(partsAt(a), partsAt(b)));

  const offsets = prefixSums(nests.map((nest) => nest.weights.length));
  return nests.flatMap((nest, i) => {
    const { kept, renumber } = dropZeros(weights.subarray(offsets[i], offsets[i + 1]));
    const depth = nest.position.map((_, v) => renumber[depthOf(nest, v)]);
    return kept.length > 0 ? [makeNest(kept, nest.path, depth, (v) => poleOf(nest, v) === 1)] : [];
  });
}
