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
import type { HoledGraph } from '@cutpack/packing';
import type { PlanarGraph } from '@cutpack/planar-embedding';
import { DetourSearch, MovingSource } from '@cutpack/shortest-paths';
import { CutList } from './cut-list.js';
import { invariant } from './invariant.js';
import { lastHarmless } from './last-harmless.js';
import { PocketFill } from './pocket-fill.js';

/** Where `Peeler.rewind` stopped. */
export interface Rewound {
  /** The dart whose chain did the first harm. */
  readonly dart: number;
  /** The lengths half a level further on, under which the harmed paths are strictly the shortest. */
  readonly beyond: Float64Array;
}

/** Grows chains of convex cuts at the darts of one rim, one at a time, and peels them off the lengths. */
export class Peeler {
  /** The cuts that have been peeled and not yet taken. */
  cuts = new CutList();

  private readonly graph: PlanarGraph;
  private readonly lengths: Float64Array;
  private readonly source: MovingSource;
  private readonly search: DetourSearch;
  private readonly rim: Int32Array;
  private readonly scratch: Float64Array;
  private readonly fill: PocketFill;

  /** The current chain: its dart, its w, and how many levels of it have been peeled. */
  private dart = -1;
  private width = 0;
  private peeled = 0;

  /** The chains in `cuts`, each with its first level there. */
  private history: { dart: number; start: number }[] = [];

  /** Peeling lowers the lengths in place. Each rim edge must be a shortest path between its ends. */
  constructor({ graph, lengths }: HoledGraph, hole: number) {
    this.graph = graph;
    this.lengths = lengths;
    this.source = new MovingSource(graph, lengths);
    this.search = new DetourSearch(graph);
    this.rim = graph.corners(hole);
    this.scratch = new Float64Array(lengths.length);
    this.fill = new PocketFill(graph);
  }

  /**
   * Grows the chain that the hole's own distances ask for at a dart of its rim, in either direction. Returns the number
   * of levels before its boundary meets a vertex that is marked in `walls`.
   */
  growAtRim(dart: number, walls: Uint8Array): number {
    const { rim, search, fill } = this;
    const near = this.source.moveTo(this.graph.tail(dart));
    const width = this.lengths[dart >> 1];
    const joins = new Float64Array(rim.length);
    for (let i = 0; i < rim.length; i++) joins[i] = width + near[rim[i]];
    const far = this.source.moveTo(this.graph.head[dart]);
    for (let i = 0; i < rim.length; i++) joins[i] = (joins[i] - far[rim[i]]) / 2;
    this.findRawLevels(dart, rim, joins);

    const { reached, detour } = search;
    let next = 0;
    while (next < reached.length && !walls[reached[next]]) next++;
    const isBlocked = next < reached.length && detour[reached[next]] === 0;
    fill.run(search, this.graph.head[dart], isBlocked ? 0 : width);
    // A wall in a pocket has joined before its raw level, and is never on the boundary.
    const exposed = reached
      .subarray(next)
      .find((vertex) => walls[vertex] > 0 && 2 * fill.level[vertex] === detour[vertex]);
    return exposed === undefined ? width : fill.level[exposed];
  }

  /**
   * Grows the chain of a dart in which each vertex `ends[i]` joins at level `joins[i]`. Returns its number of levels.
   */
  grow(dart: number, ends: ArrayLike<number>, joins: Float64Array): number {
    this.findRawLevels(dart, ends, joins);
    this.fill.run(this.search, this.graph.head[dart], this.width);
    return this.width;
  }

  /** The level at which a vertex joins the current chain: ψ. */
  levelOf(vertex: number): number {
    return this.fill.level[vertex];
  }

  /** The lengths as they would be with the first levels of the current chain peeled, valid until the next call. */
  trial(levels: number): Float64Array {
    const lengths = this.scratch;
    lengths.set(this.lengths);
    this.forEachStretch(levels, (edge, from, to) => (lengths[edge] -= to - from));
    return lengths;
  }

  /** Peels the first levels of the current chain. Call it at most once for each chain. */
  peel(levels: number): void {
    if (levels === 0) return;
    const { lengths, cuts } = this;
    const { level } = this.fill;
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
    return raw < this.width && raw <= this.peeled && raw === this.fill.level[vertex];
  }

  /**
   * Takes back the levels of `cuts` from the first level on that does harm. `harm` tells by how much some lengths fall
   * short of a distance that must be kept. Returns nothing if there was no harm.
   */
  rewind(harm: (lengths: Float64Array) => number): Rewound | undefined {
    const { cuts, lengths, history } = this;
    const lengthsAt = (level: number): Float64Array => cuts.addLoads(lengths, 1, level);
    const last = lastHarmless(
      0,
      cuts.width,
      () => cuts.to,
      (level) => harm(lengthsAt(level)),
    );
    if (last === cuts.width) return undefined;
    const beyond = lengthsAt(last + 1 / 2);
    lengths.set(lengthsAt(last));
    cuts.truncate(last);
    this.source.reset();
    this.width = 0; // The current chain shows nothing about the restored lengths.
    this.history = history.filter(({ start }) => start < last);
    return { dart: history[history.findLastIndex(({ start }) => start <= last)].dart, beyond };
  }

  /** Hands over `cuts`, and starts a new list. */
  takeCuts(): CutList {
    const { cuts } = this;
    this.cuts = new CutList();
    this.history = [];
    return cuts;
  }

  private findRawLevels(dart: number, ends: ArrayLike<number>, joins: Float64Array): void {
    this.dart = dart;
    this.width = this.lengths[dart >> 1];
    this.peeled = 0;
    const twiceRaw = this.search.run(this.lengths, {
      rootDistance: this.source.moveTo(this.graph.tail(dart)),
      direction: 'inward',
      sources: ends,
      offsets: joins.map((level) => 2 * level),
      limit: 2 * this.width,
    });
    invariant(twiceRaw[this.graph.head[dart]] === 2 * this.width, "a dart's head joins its chain last");
  }

  private forEachStretch(levels: number, visit: (edge: number, from: number, to: number) => void): void {
    const { level, rising } = this.fill;
    const { head } = this.graph;
    for (const dart of rising) {
      const from = level[head[dart ^ 1]];
      if (from < levels) visit(dart >> 1, from, Math.min(levels, level[head[dart]]));
    }
  }
}
