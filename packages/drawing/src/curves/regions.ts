/*
 * The regions between the curves of one metric. Its crossings cut each gate into stretches: one at each end, in that
 * end's part, and between two crossings a third, in a part that a shortest path in K₂,₃ passes through.
 */
import { type Point, pointOf } from '../plane.js';
import type { Arc, Thread, Weave } from './weave.js';

/** A closed outline with its region on the left. */
export interface Outline {
  readonly start: Point;
  readonly pieces: readonly (Point | Arc)[];
}

/** A piece of an outline between two nodes: a vertex v, or a crossing c as ~c. */
interface Piece {
  readonly from: number;
  readonly to: number;
  readonly arc?: Arc;
}

export class Regions {
  /** For each gate that the metric crosses, its crossings in order. */
  private readonly rows = new Map<number, number[]>();
  /** For each dart with two crossings, the part between them. */
  private readonly middles = new Map<number, number>();

  constructor(
    private readonly weave: Weave,
    thread: Thread,
    readonly parts: Uint8Array,
  ) {
    const own = new Set(thread.curves.flat().map((port) => port >> 1));
    for (const crossing of own) {
      const gate = weave.strands.gate[crossing];
      this.rows.set(gate, weave.rows.get(gate)?.filter((each) => own.has(each)) ?? []);
    }
    this.findMiddles();
  }

  /** The stretches of a dart, from its tail on. */
  stretches(dart: number): { from: number; to: number; part: number }[] {
    const { head } = this.weave.strands.mesh;
    const row = this.rows.get(dart >> 1) ?? [];
    const nodes = [head[dart ^ 1], ...(dart & 1 ? row.toReversed() : row).map((crossing) => ~crossing), head[dart]];
    return nodes.slice(1).map((to, slot) => {
      const from = nodes[slot];
      return { from, to, part: this.parts[Math.max(from, to)] ?? this.middles.get(dart) };
    });
  }

  /** Where a node is. */
  point(node: number): Point {
    return node < 0 ? this.weave.points[~node] : pointOf(this.weave.strands.mesh, node);
  }

  /** For each of the five parts, the outlines of what it covers of the triangles. */
  outlines(): Outline[][] {
    const { mesh, link } = this.weave.strands;
    const pieces: Piece[][] = [[], [], [], [], []];
    mesh.next.forEach((after, dart) => {
      const isBorder = mesh.next[dart ^ 1] < 0;
      if (after < 0 || !(isBorder || this.rows.has(dart >> 1))) return;
      for (const { from, to, part } of this.stretches(dart)) {
        const changesPart = from < 0 && to < 0 && part !== this.middles.get(dart ^ 1);
        if (isBorder || changesPart) pieces[part].push({ from, to });
        const port = 2 * ~to + (dart & 1);
        if (to < 0) pieces[part].push({ from: to, to: ~(link[port] >> 1), arc: this.weave.arc(port) });
      }
    });
    return pieces.map((own) => this.chain(own));
  }

  private chain(pieces: readonly Piece[]): Outline[] {
    const leaving = new Map<number, Piece[]>();
    for (const piece of pieces) if (!leaving.get(piece.from)?.push(piece)) leaving.set(piece.from, [piece]);
    return pieces.flatMap(({ from }) => {
      const chained: (Point | Arc)[] = [];
      for (let piece = leaving.get(from)?.pop(); piece; piece = leaving.get(piece.to)?.pop()) {
        chained.push(piece.arc ?? this.point(piece.to));
      }
      return chained.length > 0 ? [{ start: this.point(from), pieces: chained }] : [];
    });
  }

  /**
   * A strip between two curves takes the part of a corner that it opens onto. One that has none takes any that fits.
   */
  private findMiddles(): void {
    const { head, next } = this.weave.strands.mesh;
    const isDouble = (dart: number): boolean => this.rows.get(dart >> 1)?.length === 2;
    const darts = [...this.rows.keys()].flatMap((gate) => [2 * gate, 2 * gate + 1]).filter(isDouble);
    const flood = (seeds: number[]): void => {
      for (const dart of seeds) {
        const neighbours = next[dart] < 0 ? [dart ^ 1] : [dart ^ 1, next[dart], next[next[dart]]];
        for (const other of neighbours.filter((each) => isDouble(each) && !this.middles.has(each))) {
          // A triangle is filled all at once, so that its darts agree.
          const sides = next[other] < 0 ? [other] : [other, next[other], next[next[other]]].filter(isDouble);
          for (const side of sides) this.middles.set(side, this.middles.get(dart) ?? 0);
          seeds.push(...sides);
        }
      }
    };
    const mouths = darts.filter((dart) => this.rows.get(next[dart] >> 1)?.length === 1);
    for (const dart of mouths) this.middles.set(dart, this.parts[head[next[dart]]]);
    flood(mouths);
    for (const dart of darts) {
      if (this.middles.has(dart)) continue;
      this.middles.set(dart, this.parts[head[dart]] < 2 ? 2 : 0);
      flood([dart]);
    }
  }
}
