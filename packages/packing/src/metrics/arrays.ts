/** The sums of the first 0, 1, …, n values. */
export function prefixSums(values: ArrayLike<number>): Float64Array {
  const sums = new Float64Array(values.length + 1);
  for (let i = 0; i < values.length; i++) sums[i + 1] = sums[i] + values[i];
  return sums;
}

/** The place after the last value that is at most `limit`, within an ascending part of an array. */
export function upperBound(sorted: ArrayLike<number>, limit: number, low = 0, high = sorted.length): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] <= limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The distinct values in ascending order, and each value's place among them. */
export function rank(values: Float64Array): { distinct: Float64Array; ranks: Int32Array } {
  // Values repeat a great deal, so only the distinct ones are sorted.
  const serials = new Map<number, number>();
  const ranks = new Int32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    let serial = serials.get(values[i]);
    if (serial === undefined) serials.set(values[i], (serial = serials.size));
    ranks[i] = serial;
  }
  const bySerial = Float64Array.from(serials.keys());
  const distinct = bySerial.slice().sort();
  const rankOfSerial = bySerial.map((value) => upperBound(distinct, value) - 1);
  for (let i = 0; i < ranks.length; i++) ranks[i] = rankOfSerial[ranks[i]];
  return { distinct, ranks };
}

/** A stable counting sort: the indexes whose key is `k` fill `members` from `start[k]` up to `start[k + 1]`. */
export function groupBy(keys: ArrayLike<number>, keyCount: number): { start: Int32Array; members: Int32Array } {
  const start = new Int32Array(keyCount + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 0; key < keyCount; key++) start[key + 1] += start[key];
  const free = start.slice();
  const members = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) members[free[keys[i]]++] = i;
  return { start, members };
}
