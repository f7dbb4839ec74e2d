import type { PlanarGraph } from '@cutpack/planar-embedding';

/** The darts of a spanning forest of some of the edges, each directed away from its root and after its parent. */
export function spanningForest(graph: PlanarGraph, includes: (edge: number) => boolean): number[] {
  const { vertexCount, head, outStart, outDarts } = graph;
  const seen = new Uint8Array(vertexCount);
  const forest: number[] = [];
  const visit = (vertex: number): void => {
    seen[vertex] = 1;
    for (let slot = outStart[vertex]; slot < outStart[vertex + 1]; slot++) {
      const dart = outDarts[slot];
      if (seen[head[dart]] || !includes(dart >> 1)) continue;
      seen[head[dart]] = 1;
      forest.push(dart);
    }
  };
  for (let root = 0, done = 0; root < vertexCount; root++) {
    if (!seen[root]) visit(root);
    while (done < forest.length) visit(head[forest[done++]]);
  }
  return forest;
}
