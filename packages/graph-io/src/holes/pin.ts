import type { Embedding, Instance } from '@cutpack/packing';
import { toRotation } from '@cutpack/planar-embedding';
import { faceVertices } from './faces.js';

/**
 * An instance that leaves nothing to be worked out: each edge is listed with its length, each hole with all vertices of
 * its face, and the embedding is fixed by `rotation`, or by the `cells` of a mesh. It packs as the original does.
 *
 * @param embedding What `embed` makes of the instance.
 */
export function completeInstance(instance: Instance, embedding: Embedding): Instance {
  const { graph, ids, lengths, holes } = embedding;
  return {
    nodes: instance.nodes,
    edges: Array.from(lengths, (length, e) => ({
      source: ids[graph.tail(2 * e)],
      target: ids[graph.head[2 * e]],
      length,
    })),
    holes: holes.map((face) => faceVertices(embedding, face)),
    ...pinned(instance, embedding),
  };
}

/** The field that holds an instance to its embedding, whatever holes it is given. */
export function pinned({ cells }: Instance, { graph }: Embedding): Pick<Instance, 'cells' | 'rotation'> {
  return cells ? { cells } : { rotation: toRotation(graph) };
}
