/**
 * Union–find, in which each item also knows whether it is flipped against its set's root.
 * The root is the least item of the set.
 */
export class DisjointSets {
  private readonly parent: Int32Array;
  /** Whether an item is flipped against its parent. */
  private readonly flip: Uint8Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    this.flip = new Uint8Array(size);
    for (let item = 0; item < size; item++) this.parent[item] = item;
  }

  find(item: number): number {
    const { parent, flip } = this;
    for (; parent[item] !== item; item = parent[item]) {
      flip[item] ^= flip[parent[item]];
      parent[item] = parent[parent[item]];
    }
    return item;
  }

  isFlipped(item: number): boolean {
    this.find(item);
    let flips = 0;
    for (; this.parent[item] !== item; item = this.parent[item]) flips ^= this.flip[item];
    return flips === 1;
  }

  /** Joins two sets, so that `a` is flipped against `b` if `opposed`. False, with no change, if they were one. */
  join(a: number, b: number, opposed = false): boolean {
    const rootA = this.find(a);
    const rootB = this.find(b);
    if (rootA === rootB) return false;
    const child = Math.max(rootA, rootB);
    this.flip[child] = Number((this.isFlipped(a) !== this.isFlipped(b)) !== opposed);
    this.parent[child] = Math.min(rootA, rootB);
    return true;
  }
}
