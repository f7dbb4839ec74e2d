// A geodesic of a hole is a shortest path between two vertices of its rim.
import type { PlanarGraph } from '@cutpack/planar-embedding';
import { checkFaces } from './checks.js';
import { MovingSource } from './moving-source.js';
import { findSeam, markSeam } from './seam.js';

/** A geodesic of a hole. Its ends are corners, as indexes into the hole's `boundary` and `corners`. */
export interface Geodesic {
  /** The corner where it starts. */
  readonly from: number;
  /** The corner where it ends. */
  readonly to: number;
  /** Its darts. There are none if both corners belong to one cut vertex. */
  readonly darts: readonly number[];
}

/** Told how many units of some long work are done. It may throw to stop the work. */
export type ProgressListener = (done: number, total: number) => void;

/**
 * The tight vertices of a hole, which are those on its geodesics, each with the two ends of such a geodesic. The ends
 * differ unless the rim has a single vertex. Lengths must be integers.
 */
export function tightVertices(
  graph: PlanarGraph,
  lengths: Float64Array,
  hole: number,
  onProgress?: ProgressListener,
): Map<number, [number, number]> {
  checkFaces(graph, [hole]);
  const fan = new GeodesicFan(graph, lengths, hole, new Uint8Array(graph.edgeCount));
  const { corners } = fan;
  const tight = new Map<number, [number, number]>();
  corners.forEach((source, from) => {
    onProgress?.(from, corners.length);
    for (const state of fan.trace(from)) {
      const known = tight.get(state >> 1);
      if (!known || known[0] === known[1]) tight.set(state >> 1, [source, corners[fan.goal[state]]]);
    }
  });
  return tight;
}

/**
 * A geodesic of `hole` that passes between two other faces (the paper's type 1), if there is one. Lengths must be
 * integers, and the girth of the two faces positive; otherwise the result may pass a vertex twice.
 */
export function separatingGeodesic(
  graph: PlanarGraph,
  lengths: Float64Array,
  hole: number,
  between: readonly [number, number],
  onProgress?: ProgressListener,
): Geodesic | undefined {
  checkFaces(graph, [hole, ...between]);
  const fan = new GeodesicFan(graph, lengths, hole, markSeam(graph, findSeam(graph, lengths, ...between)));
  for (let from = 0; from < fan.corners.length; from++) {
    onProgress?.(from, fan.corners.length);
    // Closed by the rim, a separating geodesic crosses the seam an odd number of times.
    const start = fan.stateAt(from) ^ 1;
    if (fan.trace(from).includes(start)) return { from, to: fan.goal[start], darts: fan.pathFrom(start) };
  }
  return undefined;
}

/**
 * Traces the geodesics from one corner backwards, from their far ends. A state is 2 · vertex + parity: how often the
 * seam is crossed on the way on to the far end, and from there along the rim to corner 0.
 */
class GeodesicFan {
  readonly corners: Int32Array;
  /** For each traced state, the corner that it leads to. */
  readonly goal: Int32Array;
  /** For each traced state, its next dart, or −1 at the far end. */
  private readonly onward: Int32Array;
  private readonly tracedFrom: Int32Array;
  private readonly states: Int32Array;
  private readonly rimParity: Uint8Array;
  private readonly source: MovingSource;

  constructor(
    private readonly graph: PlanarGraph,
    private readonly lengths: Float64Array,
    hole: number,
    private readonly onSeam: Uint8Array,
  ) {
    this.corners = graph.corners(hole);
    this.goal = new Int32Array(2 * graph.vertexCount);
    this.onward = new Int32Array(2 * graph.vertexCount);
    this.tracedFrom = new Int32Array(2 * graph.vertexCount).fill(-1);
    this.states = new Int32Array(2 * graph.vertexCount);
    this.source = new MovingSource(graph, lengths);
    this.rimParity = new Uint8Array(this.corners.length + 1);
    graph.boundary(hole).forEach((dart, i) => (this.rimParity[i + 1] = this.rimParity[i] ^ onSeam[dart >> 1]));
  }

  stateAt(corner: number): number {
    return 2 * this.corners[corner] + this.rimParity[corner];
  }

  /** The states on the geodesics from a corner to itself and to the later ones. */
  trace(from: number): Int32Array {
    const { goal, onward, tracedFrom, states, lengths, onSeam, corners } = this;
    const { head, outStart, outDarts } = this.graph;
    const distance = this.source.moveTo(corners[from]);
    let count = 0;
    const enter = (state: number, corner: number, dart: number): void => {
      if (tracedFrom[state] === from) return;
      tracedFrom[state] = from;
      goal[state] = corner;
      onward[state] = dart;
      states[count++] = state;
    };
    for (let to = corners.length - 1, i = 0; to >= from; to--) {
      enter(this.stateAt(to), to, -1);
      for (; i < count; i++) {
        const state = states[i];
        const vertex = state >> 1;
        for (let slot = outStart[vertex]; slot < outStart[vertex + 1]; slot++) {
          const dart = outDarts[slot];
          if (distance[head[dart]] + lengths[dart >> 1] !== distance[vertex]) continue;
          enter(2 * head[dart] + ((state & 1) ^ onSeam[dart >> 1]), goal[state], dart ^ 1);
        }
      }
    }
    return states.subarray(0, count);
  }

  pathFrom(start: number): number[] {
    const darts: number[] = [];
    for (let state = start; this.onward[state] >= 0;) {
      const dart = this.onward[state];
      darts.push(dart);
      state = 2 * this.graph.head[dart] + ((state & 1) ^ this.onSeam[dart >> 1]);
    }
    return darts;
  }
}
