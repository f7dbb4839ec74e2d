import type { Figure, Highlight, Picture, PictureOptions } from '@cutpack/drawing';
import { type Layout, Packing, type Problem } from '@cutpack/packing';
import { PlanarGraph } from '@cutpack/planar-embedding';
import { accountOf } from './account.js';
import { closeGaps } from './gaps.js';
import type { RecordedStep } from './recorder.js';
import type { Frame, StepDetails } from './reports.js';

/** Shows the recorded steps of a packing, all on the drawing of the whole graph. */
export class Replay {
  private last?: { index: number; figure: Figure; packing: Packing };

  constructor(
    private readonly bare: Figure,
    private readonly problem: Problem,
    private readonly steps: readonly RecordedStep[],
  ) {}

  draw(index: number, options: PictureOptions): Picture {
    return this.open(index).figure.draw({ ...options, highlight: this.marks(index) });
  }

  details(index: number, frame: Frame): StepDetails | undefined {
    if (index >= this.steps.length) return undefined;
    const { snapshot, subject } = this.steps[index];
    const { cutCount, metricCount } = this.open(index).packing;
    const { vertices = [], edges = [] } = this.marks(index);
    const inset = (): string => {
      // The graph lost its methods on its way from the solver's thread.
      const graph = new PlanarGraph(snapshot.graph.vertexCount, snapshot.graph.head, snapshot.graph.next);
      return this.bare.after({ ...snapshot, graph }, this.problem.scale).draw({ ...frame, legend: false }).svg;
    };
    return {
      account: accountOf(this.problem, this.steps[index], { vertices, edges }),
      cutCount,
      metricCount,
      hasMarks: vertices.length + edges.length > 0,
      vertexCount: new Set(snapshot.vertexMap.filter((image) => image >= 0)).size || 1,
      inset: subject.packed.thetas.length > 0 ? inset() : undefined,
    };
  }

  private open(index: number): { figure: Figure; packing: Packing } {
    if (this.last?.index === index) return this.last;
    const { problem } = this;
    const { subject, level, snapshot } = this.steps[index];
    const packing = new Packing(problem, fromLevel(subject.packed, level));
    const loads = new Packing(problem, subject.packed).loads();
    const lengths = problem.lengths.map((length, edge) => (length - loads[edge]) / problem.scale);
    const figure = this.bare.during({ packing, lengths, vertexMap: snapshot.vertexMap });
    this.last = { index, packing, figure };
    return this.last;
  }

  /** The separating geodesic stays on show through the reductions that work along it. */
  private marks(index: number): Highlight {
    const earlier = this.steps.slice(0, index).findLast(({ name }) => name === 'Separating geodesic');
    const { subject, snapshot } = (this.steps[index].name.startsWith('Reduction') && earlier) || this.steps[index];
    const { graph, holes } = this.problem;
    const rim = subject.hole === undefined ? [] : graph.corners(holes[subject.hole]);
    const edges = closeGaps(graph, subject.edges, snapshot.vertexMap, new Set(rim));
    // Of many vertices that have merged, one stands for all: if it can, one that the paths pass.
    const onPaths = new Set(edges.flatMap((edge) => [graph.head[2 * edge], graph.head[2 * edge + 1]]));
    const ranked = subject.vertices.toSorted((a, b) => Number(onPaths.has(a)) - Number(onPaths.has(b)));
    return { edges, vertices: [...new Map(ranked.map((vertex) => [snapshot.vertexMap[vertex], vertex])).values()] };
  }
}

/** A layout without its cuts below a level. */
function fromLevel({ cuts, thetas }: Layout, level: number): Layout {
  const kept = Array.from(cuts.to, (_, stretch) => stretch).filter((stretch) => cuts.to[stretch] > level);
  const [from, to] = [cuts.from, cuts.to].map((levels) => kept.map((stretch) => Math.max(0, levels[stretch] - level)));
  return { cuts: { edge: kept.map((stretch) => cuts.edge[stretch]), from, to }, thetas };
}
