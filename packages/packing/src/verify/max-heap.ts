/** A binary heap of integers, largest key first. Slot 1 is the top, and slot i has the children 2i and 2i + 1. */
export class MaxHeap {
  size = 0;
  private readonly items: Int32Array;
  private readonly keys: Float64Array;

  constructor(capacity: number) {
    this.items = new Int32Array(capacity + 1);
    this.keys = new Float64Array(capacity + 1);
  }

  get topKey(): number {
    return this.keys[1];
  }

  push(item: number, key: number): void {
    this.rise(++this.size, item, key);
  }

  /** Removes the top. The gap sinks to a leaf, and the last entry rises from there. */
  pop(): number {
    const { items, keys } = this;
    const top = items[1];
    const last = this.size--;
    let gap = 1;
    for (let child = 2; child < last; gap = child, child *= 2) {
      if (child + 1 < last && keys[child + 1] > keys[child]) child++;
      items[gap] = items[child];
      keys[gap] = keys[child];
    }
    this.rise(gap, items[last], keys[last]);
    return top;
  }

  private rise(gap: number, item: number, key: number): void {
    const { items, keys } = this;
    for (; gap > 1 && keys[gap >> 1] < key; gap >>= 1) {
      items[gap] = items[gap >> 1];
      keys[gap] = keys[gap >> 1];
    }
    items[gap] = item;
    keys[gap] = key;
  }
}
