import type { PlanarGraph } from '@cutpack/planar-embedding';
import type { DetourSearch } from '@cutpack/shortest-paths';

/**
 * Turns a chain's raw levels into ψ, by flooding from the head of its dart while the level that bars the way is
 * lowered.
 */
export class PocketFill {
  /** For each vertex, ψ. */
  readonly level: Float64Array;
  /** The darts along which ψ rises. */
  readonly rising: number[] = [];

  private readonly stack: Int32Array;

  constructor(private readonly graph: PlanarGraph) {
    this.level = new Float64Array(graph.vertexCount);
    this.stack = new Int32Array(graph.vertexCount);
  }

  /** Finds ψ, capped at `top`. The raw levels are half the detours of the search. */
  run({ detour, reached }: DetourSearch, start: number, top: number): void {
    const { level, rising } = this;
    const { head, outStart, outDarts } = this.graph;
    level.fill(0);
    rising.length = 0;
    if (top === 0) return;
    this.flood(detour, start, top);
    for (let i = reached.length - 1; i >= 0; i--) {
      const vertex = reached[i];
      const raw = detour[vertex] / 2;
      if (raw >= top) continue;
      const before = rising.length;
      for (let slot = outStart[vertex]; slot < outStart[vertex + 1]; slot++) {
        if (level[head[outDarts[slot]]] > raw) rising.push(outDarts[slot]);
      }
      if (rising.length > before && level[vertex] < raw) this.flood(detour, vertex, raw);
    }
  }

  private flood(detour: Float64Array, start: number, height: number): void {
    const { level, stack } = this;
    const { head, outStart, outDarts } = this.graph;
    level[start] = height;
    stack[0] = start;
    for (let size = 1; size > 0;) {
      const vertex = stack[--size];
      for (let slot = outStart[vertex], end = outStart[vertex + 1]; slot < end; slot++) {
        const neighbour = head[outDarts[slot]];
        if (level[neighbour] > 0 || detour[neighbour] < 2 * height) continue;
        level[neighbour] = height;
        stack[size++] = neighbour;
      }
    }
  }
}
