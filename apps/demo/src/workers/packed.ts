import type { Figure, Highlight, Picture, PictureOptions } from '@cutpack/drawing';
import { counted } from '@cutpack/internal';
import { type AnyProblem, type Instance, type Packing, readPacking } from '@cutpack/packing';
import { shortestPath, walkLength } from '@cutpack/shortest-paths';
import { Replay } from './replay.js';
import type { MetricReport, PackingReport, PairReport, Subject } from './reports.js';
import type { SolvedPacking } from './solver.js';

/** How many metrics of each kind are offered in a list. */
const LISTED_METRICS = 8;
/** The most metrics that all carry their numbers, and the most vertices of a cut's side that are named. */
const [MOST_NUMBERED, NAMED_VERTICES] = [25, 5];

/** Answers the page's questions about a packing. */
export class Packed {
  /** Only holes are packed in steps. */
  readonly replay?: Replay;
  private readonly figure: Figure;
  private readonly packing: Packing<AnyProblem>;
  private readonly loads: Float64Array;

  constructor(
    private readonly instance: Instance,
    private readonly bare: Figure,
    readonly solved: SolvedPacking,
  ) {
    this.packing = readPacking<AnyProblem>(instance, JSON.parse(solved.json));
    this.figure = bare.packed(this.packing);
    const { problem } = this.packing;
    if (!problem.terminals) this.replay = new Replay(bare, problem, solved.steps);
    this.loads = this.packing.loads();
  }

  get report(): PackingReport {
    const { cutCount, metricCount, notes } = this.packing;
    const { verdict, steps, stepCount, file } = this.solved;
    const all = Array.from({ length: metricCount }, (_, index) => this.metric(index));
    const heaviest = [all.slice(0, cutCount), all.slice(cutCount)].flatMap((kind) =>
      kind.sort((a, b) => b.weight - a.weight).slice(0, LISTED_METRICS),
    );
    return {
      mode: 'packing',
      cutCount,
      metricCount,
      heaviest: heaviest.map((metric) => ({ ...metric, parts: this.describeParts(metric.index) })),
      verdict,
      notes,
      file,
      steps: steps.map(({ number, name, summary, subject }) => ({ number, name, summary, hole: subject.hole })),
      stepCount,
    };
  }

  metric(index: number): MetricReport {
    return {
      index,
      isCut: this.packing.kind(index) === 'cut',
      weight: this.packing.weight(index) / this.packing.scale,
    };
  }

  load(edge: number): number {
    return this.loads[edge] / this.packing.scale;
  }

  pair(from: number, to: number): PairReport {
    const { graph, lengths, ids, scale } = this.packing.problem;
    const darts = shortestPath(graph, lengths, from, to);
    return {
      bond: bondOf(this.packing.problem, [from, to]),
      path: darts && {
        lengths: darts.map((dart) => lengths[dart >> 1] / scale),
        total: walkLength(lengths, darts) / scale,
      },
      terms: this.packing
        .separating(ids[from], ids[to])
        .map(({ metric, steps }) => ({ ...this.metric(metric), steps })),
      total: this.packing.distance(ids[from], ids[to]),
    };
  }

  draw({ metric, numbered, ends = [], step, cut }: Subject, options: PictureOptions): Picture {
    if (cut) return this.drawCut(cut, options);
    if (this.replay && step !== undefined && step < this.solved.steps.length) return this.replay.draw(step, options);
    const { metricCount } = this.packing;
    const all = numbered && metricCount <= MOST_NUMBERED ? Array.from(Array(metricCount).keys()) : undefined;
    const highlight = ends.length === 2 ? this.highlight(ends[0], ends[1]) : { ...options.highlight, metrics: all };
    return this.figure.draw({ ...options, metric, highlight });
  }

  private drawCut(side: readonly string[], options: PictureOptions): Picture {
    const alone = readPacking(this.instance, { scale: 1, decimals: 0, metrics: [{ kind: 'cut', weight: 1, side }] });
    return this.bare.packed(alone).draw({ ...options, metric: 0 });
  }

  /** A shortest path between two vertices, and the metrics that separate them. */
  private highlight(from: number, to: number): Highlight {
    const { graph, lengths, ids } = this.packing.problem;
    return {
      vertices: [from, to],
      edges: shortestPath(graph, lengths, from, to)?.map((dart) => dart >> 1),
      metrics: this.packing.separating(ids[from], ids[to]).map(({ metric }) => metric),
    };
  }

  private describeParts(index: number): string {
    const metric = this.packing.metric(index);
    if (metric.kind === 'k23')
      return `parts of ${[...metric.s, ...metric.t].map(({ length }) => length).join(', ')} vertices`;
    const { side } = metric;
    return `cuts off ${side.length > NAMED_VERTICES ? counted(side.length, 'vertex', 'vertices') : side.join(', ')}`;
  }
}

function bondOf(problem: AnyProblem, ends: readonly number[]): PairReport['bond'] {
  if (problem.terminals) return ends.every((end) => problem.terminals.includes(end)) ? 'terminals' : undefined;
  const { graph, holes } = problem;
  return holes.some((hole) => ends.every((end) => graph.corners(hole).includes(end))) ? 'hole' : undefined;
}
