import { embed } from './embed.js';

export interface HubEmbedding {
  /** The counterclockwise neighbour of each dart that leaves no hub. */
  ccw: Int32Array;
  /** For each hub whether its darts run clockwise. With fewer than three that has no meaning, and is undefined. */
  mirrored: (boolean | undefined)[];
}

/**
 * Embeds a graph in which some vertices, the hubs, have their darts in a given cyclic order or its reverse.
 * A rim through the darts makes a wheel of each hub, and a wheel has only those two embeddings.
 */
export function embedAroundHubs(vertexCount: number, ends: number[], hubs: number[][]): HubEmbedding | undefined {
  const tail = ends.slice();
  const firstSpokes = hubs.map((darts) => {
    if (darts.length < 3) return undefined;
    const firstSpoke = tail.length;
    darts.forEach((dart, slot) => {
      tail[dart] = vertexCount + slot;
      tail.push(ends[dart], tail[dart], tail[dart], vertexCount + ((slot + 1) % darts.length));
    });
    vertexCount += darts.length;
    return firstSpoke;
  });
  const { ccw } = embed(vertexCount, Int32Array.from(tail));
  // A spoke and a piece of rim take four darts.
  return ccw && { ccw, mirrored: firstSpokes.map((spoke) => (spoke === undefined ? spoke : ccw[spoke] !== spoke + 4)) };
}
