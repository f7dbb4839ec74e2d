/*
 * What the cuts put between the corners of a rim, one row of the k × k table at a time.
 *
 * Step t of the rim leads from corner t to corner t + 1. Seen from a source corner, a cut's crossings ahead alternately
 * add its weight and take it off again. When the source passes one of them, all later ones change sign:
 *
 *   step           0   1   2   3   4   5
 *   crossed            x       x   x   x
 *   from corner 1      +       −   +   −
 *   from corner 2              +   −   +
 */
import type { CutTable } from '../metrics/cut-table.js';
import { PackingError } from '../packing-error.js';

/** A cut of a packer crosses a rim about twice, so this is far above what they need. */
const MAX_CROSSINGS = 2 ** 27;

/** The cuts along a closed walk, seen from a corner that moves along it. */
export class RimCuts {
  /** For each step from the source on, how much it adds to the distance from the source. */
  readonly slope: Float64Array;
  /** The steps that cut `c` crosses, from the source on, fill `steps` from `ahead[c]` up to `end[c]`. */
  private readonly steps: Int32Array;
  private readonly ahead: Int32Array;
  private readonly end: Int32Array;
  private source = 0;

  constructor(
    private readonly darts: Int32Array,
    private readonly cuts: CutTable,
  ) {
    const { weights } = cuts;
    const counts = new Int32Array(weights.length);
    let total = 0;
    darts.forEach((_, step) =>
      this.forEachCut(step, (cut) => {
        counts[cut]++;
        if (++total > MAX_CROSSINGS) throw new PackingError('too-large', 'The cuts cross a hole more than 2^27 times.');
      }),
    );
    const ahead = (this.ahead = new Int32Array(weights.length));
    for (let cut = 1; cut < weights.length; cut++) ahead[cut] = ahead[cut - 1] + counts[cut - 1];
    const end = (this.end = ahead.slice());
    const steps = (this.steps = new Int32Array(total));
    const slope = (this.slope = new Float64Array(darts.length));
    darts.forEach((_, step) =>
      this.forEachCut(step, (cut) => {
        slope[step] += (end[cut] - ahead[cut]) % 2 === 0 ? weights[cut] : -weights[cut];
        steps[end[cut]++] = step;
      }),
    );
  }

  /** Moves the source forward to a corner. */
  advanceTo(corner: number): void {
    const { slope, steps, ahead, end, cuts } = this;
    for (; this.source < corner; this.source++) {
      this.forEachCut(this.source, (cut) => {
        let change = 2 * cuts.weights[cut];
        for (let i = ++ahead[cut]; i < end[cut]; i++, change = -change) slope[steps[i]] += change;
      });
    }
  }

  private forEachCut(step: number, visit: (cut: number) => void): void {
    const { start, bounds } = this.cuts;
    const edge = this.darts[step] >> 1;
    for (let i = start[edge]; i < start[edge + 1]; i += 2) {
      for (let cut = bounds[i]; cut < bounds[i + 1]; cut++) visit(cut);
    }
  }
}
