import { type EdgeList, numberVertices } from '../edge-list.js';
import { testPlanarity } from './test-planarity.js';

/** The answer of {@link checkPlanarity}, with its proof in the caller's ids. */
export type Planarity<Id> =
  | {
      /** The graph is planar. */
      planar: true;
      /** The faces of one embedding, each as the walk around it. Each component has an outer face of its own. */
      faces: Id[][];
    }
  | {
      /** The graph is not planar. */
      planar: false;
      /** A subdivision of K₅ or K₃,₃ in it. */
      kuratowski: {
        /** The graph that it subdivides. */
        kind: 'K5' | 'K3,3';
        /** The five or six vertices where its paths meet. For K₃,₃ the first three are one side. */
        branchVertices: Id[];
        /** The ends of its edges, path after path. */
        edges: [Id, Id][];
      };
    };

/**
 * Whether an edge list is planar, with its faces or a Kuratowski subgraph, in linear time. Loops and parallel edges are
 * legal. {@link testPlanarity} does the same on vertex numbers, and returns the embedded graph.
 *
 * @example
 * ```js
 * import { checkPlanarity } from '@cutpack/planar-embedding';
 *
 * const utilities = ['gas', 'water', 'power'].flatMap((plant) => [1, 2, 3].map((house) => [plant, house]));
 * const [all, allButOne] = [checkPlanarity(utilities), checkPlanarity(utilities.slice(1))];
 * if (!all.planar) console.log(all.kuratowski.kind); // K3,3
 * if (allButOne.planar) console.log(allButOne.faces.length); // 4
 * ```
 *
 * @throws {@link EmbeddingError} `bad-argument` if it is no edge list.
 */
export function checkPlanarity<Id extends string | number = string | number>(edges: EdgeList<Id>): Planarity<Id> {
  const { ids, ends } = numberVertices(edges);
  const idsOf = (vertices: ArrayLike<number>): Id[] => Array.from(vertices, (vertex) => ids[vertex]);
  const result = testPlanarity(ids.length, ends);
  if (result.planar) {
    const { graph } = result;
    return { planar: true, faces: Array.from({ length: graph.faceCount }, (_, face) => idsOf(graph.corners(face))) };
  }
  const { kind, branchVertices, edges: found } = result.kuratowski;
  const pairs = found.map((edge): [Id, Id] => [ids[ends[2 * edge]], ids[ends[2 * edge + 1]]]);
  return { planar: false, kuratowski: { kind, branchVertices: idsOf(branchVertices), edges: pairs } };
}
