// The collar of a hole is made of the cuts that can be peeled at its rim while its girth to each other hole stays as it
// is. A shortest separating cycle shields what lies behind it, so those cuts leave the other holes' distances alone.
// A chain goes on past a hole that it has swallowed whole: that does no harm, and if it stopped there, two holes that hang
// from the graph by a few edges could block both directions of a rim edge for no reason.
// Without another hole, the collar is the whole packing.
import type { HoledGraph } from '@cutpack/packing';
import { walkLength, type Cycle } from '@cutpack/shortest-paths';
import type { CutList } from './cut-list.js';
import { GirthWatch } from './girth-watch.js';
import { Peeler } from './peeler.js';

/** Told how many units of a stage's work are done. It may throw to stop the work. */
export type ProgressListener = (done: number, total: number) => void;

/**
 * Peels the collar of a hole: lowers the lengths in place, and adds the cuts to `cuts`. The graph must be in normal form
 * (see `normalize`), but for zero edges that earlier peels have left.
 */
export function peelCollar(holed: HoledGraph, hole: number, cuts: CutList, onProgress?: ProgressListener): void {
  const collar = new Collar(holed, hole, cuts);
  // One pass over both directions of each rim edge is enough, since a blocked cut stays blocked.
  const darts = Array.from(holed.graph.boundary(hole)).flatMap((dart) => [dart, dart ^ 1]);
  for (let at = 0; at < darts.length;) {
    onProgress?.(at, darts.length);
    const touched = collar.peelChain(darts[at++]);
    if (touched.length === 0 && at < darts.length) continue;
    const harmful = collar.audit(touched);
    if (harmful !== undefined) at = darts.indexOf(harmful);
  }
}

/**
 * Chains stop at walls, the vertices of the shortest cycles known so far. Beyond that, an anchored girth is tested at
 * every chain. One without an anchor is dear to test and rarely harmed, so it is audited only now and then.
 */
class Collar {
  private readonly peeler: Peeler;
  private readonly watches: GirthWatch[];
  private readonly walls: Uint8Array;
  /** Each cut takes 2 off the perimeter, which cannot fall below a girth: the collar ends by this level of `cuts`. */
  private readonly lastLevel: number;

  constructor(
    private readonly holed: HoledGraph,
    hole: number,
    private readonly cuts: CutList,
  ) {
    const { graph, lengths, holes } = holed;
    this.peeler = new Peeler(holed, hole, cuts);
    this.watches = holes.filter((other) => other !== hole).map((other) => new GirthWatch(holed, hole, other));
    this.walls = new Uint8Array(graph.vertexCount);
    this.resetWalls();
    const floor = Math.max(0, ...this.watches.map(({ cycle }) => cycle.length));
    this.lastLevel = cuts.width + (walkLength(lengths, graph.boundary(hole)) - floor) / 2;
  }

  /** Peels what is not blocked of a dart's chain. Returns the watches that it has found an anchor for, if audited. */
  peelChain(dart: number): GirthWatch[] {
    const { peeler, walls, watches } = this;
    const { graph, lengths } = this.holed;
    if (lengths[dart >> 1] === 0 || walls[graph.tail(dart)] || this.cuts.width >= this.lastLevel) return [];

    const harmed: Harm[] = [];
    const levels = peeler.harmlessLevels(peeler.growAtRim(dart, walls), (trial) => {
      const found = this.findHarm(trial, true);
      harmed.push(...found);
      return worstLoss(found);
    });
    peeler.peel(levels);
    for (const { watch, cycle } of harmed) {
      if (walkLength(lengths, cycle.darts) === watch.cycle.length) this.addWall(cycle);
    }
    return watches.filter(
      (watch) => !watch.isAnchored && watch.cycle.darts.some((d) => peeler.showsTight(graph.head[d])),
    );
  }

  /** Tests the girths that have no anchor. If one was harmed, rewinds, and returns the dart whose chain did it. */
  audit(touched: readonly GirthWatch[]): number | undefined {
    const rewound = this.peeler.rewind((lengths) => worstLoss(this.findHarm(lengths, false)));
    if (!rewound) {
      for (const watch of touched) watch.adopt(watch.cycle, (vertex) => this.peeler.showsTight(vertex));
      return undefined;
    }
    for (const { watch, cycle } of this.findHarm(rewound.beyond, false)) {
      watch.adopt({ darts: cycle.darts, length: watch.cycle.length });
    }
    this.resetWalls();
    return rewound.dart;
  }

  private findHarm(lengths: Float64Array, anchored: boolean): Harm[] {
    return this.watches.flatMap((watch) => {
      const cycle = watch.isAnchored === anchored ? watch.measure(lengths) : undefined;
      return cycle ? [{ watch, cycle }] : [];
    });
  }

  private resetWalls(): void {
    this.walls.fill(0);
    for (const { cycle } of this.watches) this.addWall(cycle);
  }

  private addWall({ darts }: Cycle): void {
    for (const dart of darts) this.walls[this.holed.graph.head[dart]] = 1;
  }
}

/** A cycle that has become shorter than the girth that a watch keeps. */
interface Harm {
  readonly watch: GirthWatch;
  readonly cycle: Cycle;
}

function worstLoss(harmed: readonly Harm[]): number {
  return Math.max(0, ...harmed.map(({ watch, cycle }) => watch.cycle.length - cycle.length));
}
