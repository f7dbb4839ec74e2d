/**
 * For each node a list of darts that has two sides but no direction, so that lists are joined either way round in
 * constant time. The sides of node `v` are `2v` and `2v + 1`; likewise dart `d` has the two hooks `2d` and `2d + 1`.
 */
export class DartLists {
  /** For each side the free hook there, or -1 while the list is empty. */
  private readonly end: Int32Array;
  /** For each hook the one that it holds. */
  private readonly link: Int32Array;

  constructor(nodeCount: number, dartCount: number) {
    this.end = new Int32Array(2 * nodeCount).fill(-1);
    this.link = new Int32Array(2 * dartCount);
  }

  /** The outermost dart on a side. */
  dartAt(side: number): number {
    return this.end[side] >> 1;
  }

  add(side: number, dart: number): void {
    this.attach(side, 2 * dart, 2 * dart + 1);
  }

  /** Moves another node's list to `side`, with its side `facing` innermost. */
  absorb(side: number, facing: number): void {
    this.attach(side, this.end[facing], this.end[facing ^ 1]);
  }

  /** Writes the darts of a node into `darts`, starting from one side, and returns their number. */
  read(side: number, darts: Int32Array): number {
    const last = this.end[side ^ 1];
    if (last < 0) return 0;
    for (let hook = this.end[side], count = 0; ; hook = this.link[hook ^ 1]) {
      darts[count++] = hook >> 1;
      if ((hook ^ 1) === last) return count;
    }
  }

  private attach(side: number, inner: number, outer: number): void {
    const { end, link } = this;
    if (end[side] < 0) end[side ^ 1] = inner;
    else {
      link[end[side]] = inner;
      link[inner] = end[side];
    }
    end[side] = outer;
  }
}
