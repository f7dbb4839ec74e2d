import { spanningForest, type PlanarGraph } from '@cutpack/planar-embedding';

/** A breadth-first forest. Each tree is rooted at the first vertex of its component. */
export class SpanningForest {
  /** All vertices, each after its parent. */
  readonly order: Int32Array;
  /** For each vertex, its parent, or −1 at a root. */
  readonly parent: Int32Array;
  /** For each vertex but a root, the edge to its parent. */
  readonly parentEdge: Int32Array;
  private readonly depth: Int32Array;

  constructor(graph: PlanarGraph) {
    const { order, up } = spanningForest(graph);
    this.order = order;
    const parent = (this.parent = new Int32Array(order.length).fill(-1));
    const parentEdge = (this.parentEdge = new Int32Array(order.length));
    const depth = (this.depth = new Int32Array(order.length));
    for (let i = 0; i < order.length; i++) {
      const v = order[i];
      if (up[v] < 0) continue;
      parent[v] = graph.head[up[v]];
      parentEdge[v] = up[v] >> 1;
      depth[v] = depth[parent[v]] + 1;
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
