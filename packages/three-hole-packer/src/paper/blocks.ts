import type { PlanarGraph } from '@cutpack/planar-embedding';

/** A vertex that the boundary of some face passes twice, if there is one. */
export function findRepeatedCorner(graph: PlanarGraph): number | undefined {
  const lastSeenAt = new Int32Array(graph.faceCount).fill(-1);
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    for (let slot = graph.outStart[vertex]; slot < graph.outStart[vertex + 1]; slot++) {
      const face = graph.face[graph.outDarts[slot]];
      if (lastSeenAt[face] === vertex) return vertex;
      lastSeenAt[face] = vertex;
    }
  }
  return undefined;
}

/** Whether a graph with several faces is one block: connected, by Euler's formula, and without cut vertex or loop. */
export function isOneBlock(graph: PlanarGraph): boolean {
  return graph.vertexCount - graph.edgeCount + graph.faceCount === 2 && findRepeatedCorner(graph) === undefined;
}

/** The edges of each block. A bridge and a loop are blocks too. */
export function blocksOf(graph: PlanarGraph): number[][] {
  const cycleOf = facialCycles(graph);
  const taken = new Uint8Array(graph.edgeCount);
  const blocks: number[][] = [];
  for (let first = 0; first < graph.edgeCount; first++) {
    if (taken[first]) continue;
    const block: number[] = [];
    const cycles = new Set([cycleOf[2 * first]]);
    for (const cycle of cycles) {
      for (const dart of cycle) {
        if (taken[dart >> 1]) continue;
        taken[dart >> 1] = 1;
        block.push(dart >> 1);
        cycles.add(cycleOf[dart ^ 1]);
      }
    }
    blocks.push(block);
  }
  return blocks;
}

/** Splits each boundary at its repeated vertices, which gives the faces of the blocks. For each dart, its cycle. */
function facialCycles(graph: PlanarGraph): number[][] {
  const cycleOf = new Array<number[]>(2 * graph.edgeCount);
  const leftAt = new Int32Array(graph.vertexCount).fill(-1);
  const open: number[] = [];
  for (let face = 0; face < graph.faceCount; face++) {
    for (const dart of graph.boundary(face)) {
      leftAt[graph.tail(dart)] = open.push(dart) - 1;
      if (leftAt[graph.head[dart]] < 0) continue;
      const cycle = open.splice(leftAt[graph.head[dart]]);
      for (const member of cycle) {
        cycleOf[member] = cycle;
        leftAt[graph.tail(member)] = -1;
      }
    }
  }
  return cycleOf;
}
