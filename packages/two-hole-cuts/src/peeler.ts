// A chain is a function ψ: V → {0..w}, and stands for the w nested cuts {v : ψ(v) ≤ t}. The chain of a rim dart r→r⁺ of
// length w starts from the level τ(b) at which each rim vertex b is to join:
//
//   raw(v) = min(w, min over b of τ(b) + [d(r,v) + d(v,b) − d(r,b)] / 2)
//   ψ(v)   = the largest, over paths from r⁺ to v, of the least raw value on the path
//
// Level t is the region between the rim and the outermost geodesic from r to the farthest b that has joined; going from
// raw to ψ fills its pockets. That makes it convex, so no geodesic crosses its cut twice, and the cut can be peeled.
//
//              b ______________
//              /\ ` .          \
//             / ψ ≤ t ` .       \          the rim, seen from outside
//             \   (pocket) \     /
//              \____________\___/
//                           r → r⁺
import type { PlanarGraph } from '@cutpack/planar-embedding';
import { DetourSearch, MovingSource } from '@cutpack/shortest-paths';
import type { CutList } from './cut-list.js';
import { invariant } from './invariant.js';
import { lastHarmless } from './last-harmless.js';

/** Where `Peeler.rewind` stopped. */
export interface Rewound {
  /** The dart whose chain did the first harm. */
  readonly dart: number;
  /** The lengths half a level further on, under which the harmed paths are strictly the shortest. */
  readonly beyond: Float64Array;
}

/** Grows chains of convex cuts at the darts of one rim, one at a time, and peels them off the lengths. */
export class Peeler {
  private readonly graph: PlanarGraph;
  private readonly lengths: Float64Array;
  private readonly cuts: CutList;
  private readonly source: MovingSource;
  private readonly search: DetourSearch;
  private readonly stack: Int32Array;

  /** The current chain: its dart, w, ψ, and the darts along which ψ rises. */
  private dart = -1;
  private width = 0;
  private readonly level: Float64Array;
  private readonly rising: number[] = [];
  private peeled = 0;

  /** The chains peeled since the last `rewind`, each with the first level that it has in `cuts`. */
  private history: { dart: number; start: number }[] = [];

  /** Peeling lowers `lengths` in place and adds to `cuts`. Each rim edge must be a shortest path between its ends. */
  constructor(graph: PlanarGraph, lengths: Float64Array, cuts: CutList) {
    this.graph = graph;
    this.lengths = lengths;
    this.cuts = cuts;
    this.source = new MovingSource(graph, lengths);
    this.search = new DetourSearch(graph);
    this.level = new Float64Array(graph.vertexCount);
    this.stack = new Int32Array(graph.vertexCount);
  }

  /**
   * Grows the chain that the hole's own distances ask for at a dart of its rim, in either direction. Returns the number
   * of levels that hold no vertex marked in `walls`.
   */
  growAtRim(dart: number, rim: Int32Array, walls: Uint8Array): number {
    const near = this.source.moveTo(this.graph.tail(dart));
    const joins = Float64Array.from(rim, (vertex) => this.lengths[dart >> 1] + near[vertex]);
    const far = this.source.moveTo(this.graph.head[dart]);
    rim.forEach((vertex, i) => (joins[i] = (joins[i] - far[vertex]) / 2));
    let levels = this.grow(dart, rim, joins, walls);
    for (let v = walls.indexOf(1); v >= 0 && levels > 0; v = walls.indexOf(1, v + 1)) {
      levels = Math.min(levels, this.level[v]);
    }
    return levels;
  }

  /**
   * Grows the chain of a dart in which each vertex `ends[i]` joins at level `joins[i]`, and returns its number of levels.
   * It stops where its boundary meets a vertex marked in `stopAt`.
   */
  grow(dart: number, ends: ArrayLike<number>, joins: Float64Array, stopAt?: Uint8Array): number {
    this.dart = dart;
    this.width = this.lengths[dart >> 1];
    this.peeled = 0;
    const rootDistance = this.source.moveTo(this.graph.tail(dart));
    const end = this.search.run(this.lengths, {
      rootDistance,
      direction: 'inward',
      sources: ends,
      offsets: joins.map((level) => 2 * level),
      limit: 2 * this.width,
      stopAt,
    });
    invariant(this.search.detour[this.graph.head[dart]] === 2 * this.width, "a dart's head joins its chain last");
    this.fillPockets(end / 2);
    return end / 2;
  }

  /** The level at which a vertex joins the current chain: ψ. */
  levelOf(vertex: number): number {
    return this.level[vertex];
  }

  /** A copy of the lengths with the first levels of the current chain peeled. */
  trial(levels: number): Float64Array {
    const lengths = this.lengths.slice();
    this.forEachStretch(levels, (edge, from, to) => (lengths[edge] -= to - from));
    return lengths;
  }

  /** Peels the first levels of the current chain. Call it at most once for each chain. */
  peel(levels: number): void {
    if (levels === 0) return;
    const { lengths, cuts, level } = this;
    const start = cuts.width;
    this.peeled = levels;
    this.history.push({ dart: this.dart, start });
    this.forEachStretch(levels, (edge, from, to) => {
      lengths[edge] -= to - from;
      invariant(lengths[edge] >= 0, 'a chain fits inside every edge');
      cuts.cross(edge, start + from, start + to);
    });
    // Shortest paths from the dart's tail cross each level once, and stay shortest.
    this.source.correct((distance) => {
      for (let v = 0; v < distance.length; v++) distance[v] -= level[v] < levels ? level[v] : levels;
    });
  }

  /** Whether the current chain, as far as it has been peeled, shows that a vertex lies on a geodesic of the hole. */
  showsTight(vertex: number): boolean {
    const raw = this.search.detour[vertex] / 2;
    return raw < this.width && raw <= this.peeled && raw === this.level[vertex];
  }

  /**
   * Takes back what has been peeled since the last call, from the first level on that does harm. `harm` tells by how
   * much some lengths fall short of a distance that must be kept. Returns nothing if there was no harm.
   */
  rewind(harm: (lengths: Float64Array) => number): Rewound | undefined {
    const { cuts, lengths, history } = this;
    this.history = [];
    const lengthsAt = (level: number): Float64Array => cuts.addLoads(lengths, 1, level);
    const last = lastHarmless([...history.map(({ start }) => start), cuts.width], (level) => harm(lengthsAt(level)));
    if (last === cuts.width) return undefined;
    const beyond = lengthsAt(last + 1 / 2);
    lengths.set(lengthsAt(last));
    cuts.truncate(last);
    this.source.reset();
    return { dart: history[history.findLastIndex(({ start }) => start <= last)].dart, beyond };
  }

  /** Finds ψ, capped at `top`, by flooding from the dart's head while the raw level that bars the way is lowered. */
  private fillPockets(top: number): void {
    const { level, rising } = this;
    const { head, outStart, outDarts } = this.graph;
    const { detour, reached } = this.search;
    level.fill(0);
    rising.length = 0;
    if (top === 0) return;
    this.flood(head[this.dart], top);
    for (let i = reached.length - 1; i >= 0; i--) {
      const vertex = reached[i];
      const raw = detour[vertex] / 2;
      if (raw >= top) continue;
      const before = rising.length;
      for (let slot = outStart[vertex]; slot < outStart[vertex + 1]; slot++) {
        if (level[head[outDarts[slot]]] > raw) rising.push(outDarts[slot]);
      }
      if (rising.length > before && level[vertex] < raw) this.flood(vertex, raw);
    }
  }

  private flood(start: number, height: number): void {
    const { level, stack } = this;
    const { head, outStart, outDarts } = this.graph;
    const { detour } = this.search;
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

  private forEachStretch(levels: number, visit: (edge: number, from: number, to: number) => void): void {
    const { level } = this;
    const { head } = this.graph;
    for (const dart of this.rising) {
      const from = level[head[dart ^ 1]];
      if (from < levels) visit(dart >> 1, from, Math.min(levels, level[head[dart]]));
    }
  }
}
