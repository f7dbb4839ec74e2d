/** Union–find in which the least element of a set stands for it. */
export class DisjointSets {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size).map((_, element) => element);
  }

  find(element: number): number {
    const { parent } = this;
    while (parent[element] !== element) element = parent[element] = parent[parent[element]];
    return element;
  }

  /** Returns whether the two were apart. */
  join(a: number, b: number): boolean {
    const [rootA, rootB] = [this.find(a), this.find(b)];
    this.parent[Math.max(rootA, rootB)] = Math.min(rootA, rootB);
    return rootA !== rootB;
  }
}
