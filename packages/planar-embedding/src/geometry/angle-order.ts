import { comparePoints } from './coordinates.js';
import { orientation } from './exact.js';

/**
 * Orders darts of positive length that leave one point, counterclockwise from the east.
 *
 * Darts that overlap are ordered as if their edges were slightly bent, so that both ends of an edge agree. Longer
 * edges bulge further. Edges between the same two points lean towards the other neighbours of their ends, which opens
 * a crack in a mesh the right way. What is still tied nests by edge number.
 */
export class AngleOrder {
  /** For each vertex the sum of the unit vectors along its edges, x and y in turn. Only ties need it. */
  private pull: Float64Array | undefined;

  constructor(
    private readonly tail: Int32Array,
    private readonly x: Float64Array,
    private readonly y: Float64Array,
  ) {}

  /** Sorts `darts[from]`, …, `darts[to - 1]` in place. */
  sort(darts: Int32Array, from: number, to: number): void {
    if (to - from > 12) {
      darts.subarray(from, to).sort((a, b) => this.compare(a, b));
      return;
    }
    for (let sorted = from + 1; sorted < to; sorted++) {
      const dart = darts[sorted];
      let slot = sorted;
      for (; slot > from && this.compare(darts[slot - 1], dart) > 0; slot--) darts[slot] = darts[slot - 1];
      darts[slot] = dart;
    }
  }

  private compare(a: number, b: number): number {
    const { tail, x, y } = this;
    const origin = tail[a];
    const headA = tail[a ^ 1];
    const headB = tail[b ^ 1];
    const rises = comparePoints(x, y, headA, origin) > 0;
    if (rises !== comparePoints(x, y, headB, origin) > 0) return rises ? -1 : 1;
    const along = comparePoints(x, y, headA, headB);
    if (along !== 0) return -orientation(x[origin], y[origin], x[headA], y[headA], x[headB], y[headB]) || along;
    return this.lean(a) - this.lean(b) || (rises ? a - b : b - a);
  }

  /** How strongly the ends of a dart are pulled to its left. */
  private lean(dart: number): number {
    const pull = (this.pull ??= this.sumPulls());
    const [from, to] = [2 * this.tail[dart], 2 * this.tail[dart ^ 1]];
    const [dx, dy] = this.direction(dart);
    return dx * (pull[from + 1] + pull[to + 1]) - dy * (pull[from] + pull[to]);
  }

  private sumPulls(): Float64Array {
    const pull = new Float64Array(2 * this.x.length);
    this.tail.forEach((vertex, dart) => {
      const [dx, dy] = this.direction(dart);
      pull[2 * vertex] += dx;
      pull[2 * vertex + 1] += dy;
    });
    return pull;
  }

  /** The unit vector along a dart, or zero. */
  private direction(dart: number): [number, number] {
    const { tail, x, y } = this;
    // Quarters cannot overflow.
    const dx = x[tail[dart ^ 1]] / 4 - x[tail[dart]] / 4;
    const dy = y[tail[dart ^ 1]] / 4 - y[tail[dart]] / 4;
    const length = Math.hypot(dx, dy) || 1;
    return [dx / length, dy / length];
  }
}
