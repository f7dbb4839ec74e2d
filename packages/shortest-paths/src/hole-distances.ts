import type { PlanarGraph } from '@cutpack/planar-embedding';
import { checkFaces, checkVertex } from './checks.js';
import { Dijkstra } from './dijkstra.js';

/**
 * The paper's (2.1): how far a vertex or a pair is from lying on a geodesic of some hole. It keeps each row of distances
 * that it computes, up to |V|² numbers, so make a new one when the lengths change.
 */
export class HoleDistances {
  private readonly graph: PlanarGraph;
  private readonly lengths: Float64Array;
  private readonly rims: readonly Int32Array[];
  private readonly search: Dijkstra;
  private readonly distanceRows = new Map<number, Float64Array>();
  private readonly slackRows = new Map<number, Float64Array>();

  /** `holes` are faces of the graph. The lengths are copied. */
  constructor(graph: PlanarGraph, lengths: Float64Array, holes: readonly number[]) {
    checkFaces(graph, holes);
    this.graph = graph;
    this.lengths = lengths.slice();
    this.rims = holes.map((hole) => graph.corners(hole));
    this.search = new Dijkstra(graph);
  }

  /** d(xy), the length of a shortest path. */
  distance(x: number, y: number): number {
    checkVertex(this.graph, y);
    return this.distancesFrom(x)[y];
  }

  /** ε(x|yz) = d(xy) + d(xz) − d(yz): how much longer the way from y to z gets if it must pass x. */
  epsilon(x: number, y: number, z: number): number {
    const by = this.distance(y, x) + this.distance(z, x);
    return by === Infinity ? Infinity : by - this.distance(y, z);
  }

  /** Δ(xy): the least of d(sx) + d(xy) + d(yt) − d(st) over all s and t on one hole. Without y, Δ(x). */
  delta(x: number, y: number = x): number {
    return this.distance(x, y) + this.slackFrom(x)[y];
  }

  /** Whether some geodesic of a hole passes x and y; without y, whether one passes x. */
  isTight(x: number, y: number = x): boolean {
    return this.delta(x, y) === 0;
  }

  private distancesFrom(x: number): Float64Array {
    let row = this.distanceRows.get(x);
    if (!row) this.distanceRows.set(x, (row = this.search.run(this.lengths, x).slice()));
    return row;
  }

  /** For each y, the least of d(sx) + d(yt) − d(st): one search from all t, with offsets. */
  private slackFrom(x: number): Float64Array {
    let row = this.slackRows.get(x);
    if (row) return row;
    const sources: number[] = [];
    const offsets: number[] = [];
    const toX = this.distancesFrom(x);
    for (const rim of this.rims) {
      for (const t of rim) {
        const toT = this.distancesFrom(t);
        sources.push(t);
        offsets.push(rim.reduce((least, s) => Math.min(least, toX[s] - toT[s]), Infinity));
      }
    }
    this.slackRows.set(x, (row = this.search.run(this.lengths, sources, { offsets }).slice()));
    return row;
  }
}
