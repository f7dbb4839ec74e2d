/**
 * A binary min-heap of vertices. A key is never lowered in place: the vertex is pushed again, and whoever pops skips
 * the entry that has gone stale. Only comparisons decide the order, so scaling all keys changes nothing.
 */
export class Heap {
  keys = new Float64Array(256);
  vertices = new Int32Array(256);
  size = 0;

  push(key: number, vertex: number): void {
    if (this.size === this.keys.length) this.grow();
    const { keys, vertices } = this;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      vertices[at] = vertices[parent];
      at = parent;
    }
    keys[at] = key;
    vertices[at] = vertex;
  }

  /** Removes entry 0, which has the least key. */
  pop(): void {
    const { keys, vertices } = this;
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      // Arithmetic instead of a branch, which the processor would mispredict every other time.
      child += Number(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      vertices[at] = vertices[child];
      at = child;
    }
    keys[at] = key;
    vertices[at] = vertices[size];
  }

  private grow(): void {
    const { keys, vertices } = this;
    this.keys = new Float64Array(2 * keys.length);
    this.vertices = new Int32Array(2 * keys.length);
    this.keys.set(keys);
    this.vertices.set(vertices);
  }
}
