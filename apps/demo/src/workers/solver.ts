import { counted, solveLazily } from '@cutpack/internal';
import {
  type Bottleneck,
  maxConcurrentFlow,
  readRouting,
  route,
  type RoutingJson,
  type Solver as GeneralSolver,
  type Tolls,
  verifyRouting,
} from '@cutpack/multiflow';
import { type AnyProblem, type CompactPacking, type Instance, type Packing, verify } from '@cutpack/packing';
import { packTerminals } from '@cutpack/terminal-packer';
import { pack, type Progress, type Step } from '@cutpack/three-hole-packer';
import { fetchSolver } from './fetch-solver.js';
import { type RecordedStep, Recorder } from './recorder.js';
import type { Activity, Settings, SolutionReport } from './reports.js';

const MOST_STEPS = 300;
/** The recorded steps together have at most about so many edges. */
const MOST_RECORDED_EDGES = 1e6;
const NEWS_INTERVAL_MS = 80;

/** The parsed JSON of a packing or a routing, and the name of its file. */
export interface Given {
  readonly file: string;
  readonly value: unknown;
}

export interface Solved extends Pick<SolutionReport, 'verdict' | 'file'> {
  readonly json: string;
}

export interface SolvedRouting extends Solved {
  readonly tightest?: Bottleneck | Tolls;
  /** The verifier's. */
  readonly notes: readonly string[];
}

export interface SolvedPacking extends Solved {
  readonly steps: readonly RecordedStep[];
  readonly stepCount: number;
}

/** Packs or routes, unless the answer is given, and verifies. Its worker is stopped to cancel. */
export class Solver {
  private lastNews = 0;
  private general?: GeneralSolver;

  constructor(private readonly tell: (activity: Activity) => void) {}

  pack(instance: Instance, { strategy }: Settings, given?: Given): SolvedPacking {
    const { onProgress } = this;
    const recorder = new Recorder(Math.min(MOST_STEPS, Math.ceil(MOST_RECORDED_EDGES / (instance.edges?.length ?? 1))));
    const onStep = (step: Step): void => {
      recorder.record(step);
      this.report({ stage: `Step ${recorder.count}: ${step.name}` });
    };
    const find = (): Packing<AnyProblem> =>
      instance.terminals?.length ? packTerminals(instance) : pack(instance, { strategy, onProgress, onStep });
    const packing = given ? (given.value as CompactPacking) : find().toJSON();
    const verdict = verify(instance, packing, { onProgress });
    const message = verdict.valid
      ? `it fits ${counted(verdict.edges, 'edge')} and measures ${counted(verdict.pairs, 'distance')}.`
      : verdict.failure.message;
    const { steps, count: stepCount } = recorder;
    return {
      json: JSON.stringify(packing),
      verdict: { valid: verdict.valid, message },
      file: given?.file,
      steps,
      stepCount,
    };
  }

  async route(network: Instance, { largestShare }: Settings, given?: Given): Promise<SolvedRouting> {
    const { onProgress } = this;
    const routing = given
      ? readRouting(network, given.value)
      : await solveLazily(
          (extra) => (largestShare ? maxConcurrentFlow : route)(network, { onProgress, findLimit: true, ...extra }),
          () => this.loadGeneral(),
        );
    const checked = verifyRouting(network, given?.value ?? routing);
    const solved = {
      json: JSON.stringify(routing),
      file: given?.file,
      tightest: routing.bottleneck ?? routing.limit?.bottleneck,
    };
    if (checked.valid) {
      return {
        ...solved,
        verdict: { valid: true, message: whatHolds(routing) },
        notes: checked.notes ?? [],
      };
    }
    if (checked.fault === 'rounding') return { ...solved, notes: [checked.message] };
    return { ...solved, verdict: { valid: false, message: checked.message }, notes: [] };
  }

  private async loadGeneral(): Promise<GeneralSolver> {
    if (!this.general) this.tell({ stage: 'Fetching the general solver' });
    return (this.general ??= await fetchSolver());
  }

  private readonly onProgress = ({ stage, done, total }: Progress): void =>
    this.report({ stage, share: done / (total || 1) });

  private report(activity: Activity): void {
    if (performance.now() - this.lastNews < NEWS_INTERVAL_MS) return;
    this.lastNews = performance.now();
    this.tell(activity);
  }
}

/** What the verifier has confirmed of a routing, which may lack paths or a bottleneck. */
function whatHolds({ paths, bottleneck }: RoutingJson<Bottleneck | Tolls>): string {
  const claims = [
    paths.length > 0 && 'the paths fit the capacities',
    bottleneck && "the bottleneck's numbers are right",
  ];
  return `${claims.filter(Boolean).join(', and ') || 'there is nothing to send'}.`;
}
