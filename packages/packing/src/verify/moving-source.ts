/*
 * Distances from a source that moves. When it moves a distance w, from s to t, each d(s, v) + w is the length of a walk
 * from t, so adding w to all labels leaves upper bounds. Dijkstra's search then corrects them, in the order of how much
 * they gain:
 *
 *   gain(v) = w + d(s, v) − d(t, v),   between 0 and 2w
 *
 * Vertices that gain nothing are never visited. Along an edge of the old shortest-path tree the gain stays the same, so
 * nearly all others are settled from a plain queue, and the heap sees only the places where the tree changes.
 *
 * This shares no code with the packers' searches, on purpose.
 */
import type { PlanarGraph } from '@cutpack/planar-embedding';
import { MaxHeap } from './max-heap.js';

/** Above every distance, and low enough for labels and gains to be exact. */
const FAR = 2 ** 52;

/** Shortest distances from each vertex of a sequence in turn, within one component. */
export class MovingSource {
  private readonly start: Int32Array;
  private readonly target: Int32Array;
  private readonly cost: Float64Array;
  /** For each vertex, its distance minus `offset`. */
  private readonly label: Float64Array;
  private offset = 0;
  private moves = 0;
  /** For each vertex, the last move in which it was settled. */
  private readonly settledIn: Int32Array;
  private readonly queue: Int32Array;
  /**
   * Offers of a smaller gain. Most are outbid before the queue is empty, so they wait here before they enter the heap.
   */
  private readonly offerVertex: Int32Array;
  private readonly offerGain: Float64Array;
  private readonly heap: MaxHeap;

  constructor({ vertexCount, head, outStart, outDarts }: PlanarGraph, lengths: Float64Array) {
    this.start = outStart;
    this.target = outDarts.map((dart) => head[dart]);
    this.cost = new Float64Array(head.length).map((_, slot) => lengths[outDarts[slot] >> 1]);
    this.label = new Float64Array(vertexCount);
    this.settledIn = new Int32Array(vertexCount);
    this.queue = new Int32Array(vertexCount);
    this.offerVertex = new Int32Array(head.length);
    this.offerGain = new Float64Array(head.length);
    this.heap = new MaxHeap(head.length + 1);
  }

  /** Forgets the source, so that the next may be anywhere. */
  reset(): void {
    this.label.fill(FAR);
    this.offset = 0;
  }

  /** The distance from the source. */
  distanceTo(v: number): number {
    return this.label[v] + this.offset;
  }

  /** Makes a vertex the source. It is quick if the vertex is near the last one. */
  moveTo(source: number): void {
    const { heap, label, settledIn } = this;
    const move = ++this.moves;
    if (label[source] < FAR) this.offset += this.distanceTo(source);
    heap.push(source, this.distanceTo(source));
    while (heap.size > 0) {
      const gain = heap.topKey;
      const v = heap.pop();
      if (settledIn[v] !== move) this.flood(v, gain);
    }
  }

  /** Settles a vertex, and all that it passes its whole gain on to. */
  private flood(first: number, gain: number): void {
    const { start, target, cost, label, settledIn, queue, offerVertex, offerGain, moves } = this;
    let offers = 0;
    label[first] -= gain;
    settledIn[first] = moves;
    queue[0] = first;
    for (let next = 0, size = 1; next < size; next++) {
      const v = queue[next];
      const here = label[v];
      for (let slot = start[v], end = start[v + 1]; slot < end; slot++) {
        const u = target[slot];
        const offered = label[u] - here - cost[slot];
        if (offered <= 0) continue;
        if (offered === gain) {
          label[u] -= gain;
          settledIn[u] = moves;
          queue[size++] = u;
        } else {
          offerVertex[offers] = u;
          offerGain[offers++] = offered;
        }
      }
    }
    for (let i = 0; i < offers; i++) {
      if (settledIn[offerVertex[i]] !== moves) this.heap.push(offerVertex[i], offerGain[i]);
    }
  }
}
