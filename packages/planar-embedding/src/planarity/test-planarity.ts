import { type EdgeEnds, readTails } from '../edge-ends.js';
import type { PlanarGraph } from '../planar-graph.js';
import { graphOfRings } from '../rings.js';
import { embed } from './embed.js';
import { type KuratowskiSubgraph, pruneToKuratowski } from './kuratowski.js';
import { markObstruction } from './obstruction.js';

/** The answer of {@link testPlanarity}, with its proof. */
export type PlanarityResult =
  | {
      /** The graph is planar. */
      planar: true;
      /** One of its embeddings. */
      graph: PlanarGraph;
    }
  | {
      /** The graph is not planar. */
      planar: false;
      /** A subgraph that shows it. */
      kuratowski: KuratowskiSubgraph;
    };

/**
 * Finds a planar embedding or a Kuratowski subgraph, either in linear time. In the embedding, parallel edges lie side
 * by side and loops enclose nothing.
 *
 * @example
 * ```js
 * import { testPlanarity } from '@cutpack/planar-embedding';
 *
 * const result = testPlanarity(4, [0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3]);
 * if (result.planar) console.log(result.graph.faceCount); // 4
 * ```
 *
 * @throws {@link EmbeddingError} if an edge ends at a vertex that does not exist.
 */
export function testPlanarity(vertexCount: number, ends: EdgeEnds): PlanarityResult {
  const tail = readTails(vertexCount, ends);
  const attempt = embed(vertexCount, tail);
  if (attempt.ccw) return { planar: true, graph: graphOfRings(vertexCount, tail, attempt.ccw) };
  const obstruction = markObstruction(attempt.state, attempt.child);
  return { planar: false, kuratowski: pruneToKuratowski(vertexCount, tail, obstruction) };
}
