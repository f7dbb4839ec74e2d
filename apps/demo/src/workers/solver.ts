import { type Instance, type Verdict, verify } from '@cutpack/packing';
import { pack, type Progress, type Strategy } from '@cutpack/three-hole-packer';
import { type RecordedStep, Recorder } from './recorder.js';
import type { Activity } from './reports.js';

const MOST_STEPS = 300;
/** The recorded steps together have at most about so many edges. */
const MOST_RECORDED_EDGES = 1e6;
const NEWS_INTERVAL_MS = 80;

export interface Solved {
  /** The packing's compact JSON. */
  readonly json: string;
  readonly verdict: Verdict;
  readonly steps: readonly RecordedStep[];
  readonly stepCount: number;
}

/** Packs and verifies. It runs in a worker of its own, which is stopped to cancel. */
export class Solver {
  private lastNews = 0;

  constructor(private readonly tell: (activity: Activity) => void) {}

  solve(instance: Instance, strategy: Strategy): Solved {
    const recorder = new Recorder(Math.min(MOST_STEPS, Math.ceil(MOST_RECORDED_EDGES / (instance.edges?.length ?? 1))));
    const onProgress = ({ stage, done, total }: Progress): void => this.report({ stage, share: done / (total || 1) });
    const packing = pack(instance, {
      strategy,
      onProgress,
      onStep: (step) => {
        recorder.record(step);
        this.report({ stage: `Step ${recorder.count}: ${step.name}` });
      },
    });
    const file = packing.toJSON();
    const verdict = verify(packing.problem, file, { onProgress });
    return { json: JSON.stringify(file), verdict, steps: recorder.steps, stepCount: recorder.count };
  }

  private report(activity: Activity): void {
    if (performance.now() - this.lastNews < NEWS_INTERVAL_MS) return;
    this.lastNews = performance.now();
    this.tell(activity);
  }
}
