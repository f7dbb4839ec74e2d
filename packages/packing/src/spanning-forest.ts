import type { PlanarGraph } from '@cutpack/planar-embedding';

/** A breadth-first forest. Each tree is rooted at the first vertex of its component. */
export class SpanningForest {
  /** All vertices, each after its parent. */
  readonly order: Int32Array;
  /** For each vertex, its parent, or −1 at a root. */
  readonly parent: Int32Array;
  /** For each vertex but a root, the edge to its parent. */
  readonly parentEdge: Int32Array;
  private readonly depth: Int32Array;

  constructor({ vertexCount, head, outStart, outDarts }: PlanarGraph) {
    const order = (this.order = new Int32Array(vertexCount));
    const parent = (this.parent = new Int32Array(vertexCount).fill(-1));
    const parentEdge = (this.parentEdge = new Int32Array(vertexCount));
    const depth = (this.depth = new Int32Array(vertexCount).fill(-1));
    for (let root = 0, found = 0, done = 0; root < vertexCount; root++) {
      if (depth[root] >= 0) continue;
      depth[root] = 0;
      order[found++] = root;
      while (done < found) {
        const v = order[done++];
        for (let slot = outStart[v]; slot < outStart[v + 1]; slot++) {
          const child = head[outDarts[slot]];
          if (depth[child] >= 0) continue;
          depth[child] = depth[v] + 1;
          parent[child] = v;
          parentEdge[child] = outDarts[slot] >> 1;
          order[found++] = child;
        }
      }
    }
  }

  /** The vertices passed on the way up from `u` and from `v`, short of where the ways meet or reach their roots. */
  climb(u: number, v: number): [number[], number[]] {
    const { depth, parent } = this;
    const [fromU, fromV]: number[][] = [[], []];
    while (u !== v && depth[u] + depth[v] > 0) {
      if (depth[u] >= depth[v]) {
        fromU.push(u);
        u = parent[u];
      } else {
        fromV.push(v);
        v = parent[v];
      }
    }
    return [fromU, fromV];
  }
}
