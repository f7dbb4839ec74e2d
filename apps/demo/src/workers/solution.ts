import type { Figure, PictureOptions } from '@cutpack/drawing';
import { type Instance, type Packing, readPacking } from '@cutpack/packing';
import { PlanarGraph } from '@cutpack/planar-embedding';
import { shortestPath, walkLength } from '@cutpack/shortest-paths';
import type { Snapshot } from '@cutpack/three-hole-packer';
import type { MetricReport, PairReport, SolutionReport } from './reports.js';
import type { Solved } from './solver.js';

/** How many metrics of each kind are offered in a list. */
const LISTED_METRICS = 9;

/** Answers the page's questions about a packing. */
export class Solution {
  readonly figure: Figure;
  readonly packing: Packing;
  private readonly loads: Float64Array;
  private lastStep?: { index: number; figure: Figure };

  constructor(
    instance: Instance,
    bare: Figure,
    readonly solved: Solved,
  ) {
    this.packing = readPacking(instance, JSON.parse(solved.json));
    this.figure = bare.packed(this.packing);
    this.loads = this.packing.loads();
  }

  get report(): SolutionReport {
    const { cutCount, metricCount, notes } = this.packing;
    const { verdict, steps, stepCount } = this.solved;
    const all = Array.from({ length: metricCount }, (_, index) => this.metric(index));
    const heaviest = [all.slice(0, cutCount), all.slice(cutCount)].flatMap((kind) =>
      kind.sort((a, b) => b.weight - a.weight).slice(0, LISTED_METRICS),
    );
    const images = ({ vertexMap }: Snapshot): number => new Set(vertexMap.filter((image) => image >= 0)).size || 1;
    return {
      cutCount,
      metricCount,
      heaviest,
      verdict,
      notes,
      steps: steps.map(({ snapshot, ...step }) => ({ ...step, vertexCount: images(snapshot) })),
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
    const { graph, lengths, holes, ids, scale } = this.packing.problem;
    const darts = shortestPath(graph, lengths, from, to);
    return {
      sharesHole: holes.some((hole) => [from, to].every((end) => graph.corners(hole).includes(end))),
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

  /** A shortest path between two vertices, and the metrics that separate them. */
  highlight(from: number, to: number): PictureOptions['highlight'] {
    const { graph, lengths, ids } = this.packing.problem;
    return {
      vertices: [from, to],
      edges: shortestPath(graph, lengths, from, to)?.map((dart) => dart >> 1),
      metrics: this.packing.separating(ids[from], ids[to]).map(({ metric }) => metric),
    };
  }

  /** What is left after a recorded step, if there is such a step. */
  after(index: number): Figure | undefined {
    const snapshot = this.solved.steps[index]?.snapshot;
    if (!snapshot) return undefined;
    if (this.lastStep?.index !== index) {
      // The graph lost its methods on its way from the solver's thread.
      const graph = new PlanarGraph(snapshot.graph.vertexCount, snapshot.graph.head, snapshot.graph.next);
      this.lastStep = { index, figure: this.figure.after({ ...snapshot, graph }, this.packing.scale) };
    }
    return this.lastStep.figure;
  }
}
