import type { Stretches } from '@cutpack/packing';

/** Some consecutive levels of one list of cuts, and where they go in another. */
export interface Piece {
  /** The first level. */
  readonly from: number;
  /** The level after the last. */
  readonly to: number;
  /** The level that `from` becomes. */
  readonly target: number;
}

/** Weighted cuts in the compact form of `Stretches`, to which more can be added. */
export class CutList implements Stretches {
  /** The number of levels in use, which is the total weight. */
  width = 0;

  private size = 0;
  private edges = new Int32Array(64);
  private froms = new Float64Array(64);
  private tos = new Float64Array(64);

  /** For each stretch, its edge. */
  get edge(): Int32Array {
    return this.edges.subarray(0, this.size);
  }

  /** For each stretch, its first level. */
  get from(): Float64Array {
    return this.froms.subarray(0, this.size);
  }

  /** For each stretch, the level after its last. */
  get to(): Float64Array {
    return this.tos.subarray(0, this.size);
  }

  /** Lets the levels from `from` up to `to` cross an edge. An empty stretch, or the edge −1, adds nothing. */
  cross(edge: number, from: number, to: number): void {
    if (edge < 0 || from >= to) return;
    if (this.size === this.edges.length) this.reserve(1);
    this.edges[this.size] = edge;
    this.froms[this.size] = from;
    this.tos[this.size++] = to;
    if (to > this.width) this.width = to;
  }

  /** Adds all of another list, on new levels. `edgeMap` turns its edges into this list's, or into −1 to drop them. */
  append(source: CutList, edgeMap?: ArrayLike<number>): void {
    const { edge, from, to } = source;
    const start = this.width;
    this.reserve(edge.length);
    for (let i = 0; i < edge.length; i++)
      this.cross(edgeMap ? edgeMap[edge[i]] : edge[i], start + from[i], start + to[i]);
  }

  /** Copies some levels of another list. The pieces are in rising order of `from`, and do not overlap there. */
  copy({ edge, from, to }: Stretches, pieces: readonly Piece[], edgeMap?: ArrayLike<number>): void {
    for (let i = 0; i < edge.length; i++) {
      const mapped = edgeMap ? edgeMap[edge[i]] : edge[i];
      for (let p = firstEndingAfter(pieces, from[i]); p < pieces.length && pieces[p].from < to[i]; p++) {
        const shift = pieces[p].target - pieces[p].from;
        this.cross(mapped, Math.max(from[i], pieces[p].from) + shift, Math.min(to[i], pieces[p].to) + shift);
      }
    }
  }

  /** Drops the levels from `level` on. */
  truncate(level: number): void {
    const { edge, from, to } = this;
    this.size = this.width = 0;
    for (let i = 0; i < edge.length; i++) this.cross(edge[i], from[i], Math.min(to[i], level));
  }

  /**
   * The lengths plus `factor` times the load that the levels from `level` on put on each edge: −1 peels those levels,
   * and 1 gives them back. No two stretches of one edge may overlap.
   */
  addLoads(lengths: Float64Array, factor: number, level = 0): Float64Array {
    const { edges, froms, tos } = this;
    const result = lengths.slice();
    for (let i = 0; i < this.size; i++) {
      if (tos[i] > level) result[edges[i]] += factor * (tos[i] - Math.max(froms[i], level));
    }
    return result;
  }

  private reserve(more: number): void {
    if (this.size + more <= this.edges.length) return;
    const { edge, from, to } = this;
    const capacity = Math.max(this.size + more, 2 * this.edges.length);
    (this.edges = new Int32Array(capacity)).set(edge);
    (this.froms = new Float64Array(capacity)).set(from);
    (this.tos = new Float64Array(capacity)).set(to);
  }
}

function firstEndingAfter(pieces: readonly Piece[], level: number): number {
  let low = 0;
  for (let high = pieces.length; low < high;) {
    const middle = (low + high) >> 1;
    if (pieces[middle].to > level) high = middle;
    else low = middle + 1;
  }
  return low;
}
