import type { Picture, PictureOptions, Point } from '@cutpack/drawing';
import type { Strategy } from '@cutpack/three-hole-packer';
import { Draft } from './draft.js';
import { open, type Refusal } from './open.js';
import type {
  Activity,
  EdgeReport,
  Frame,
  GraphReport,
  MetricReport,
  PairReport,
  SolutionReport,
  Source,
  Subject,
} from './reports.js';
import { Connection, Stopped } from './rpc.js';
import { Solution } from './solution.js';
import type { Solver } from './solver.js';

/** How far from a curve, and from an edge, a click may land, in pixels. */
const [CURVE_REACH, EDGE_REACH] = [22, 60];

/**
 * Holds one graph, draws it and answers questions on it, in a worker, so that the page only ever handles text. It
 * leaves solving to a second worker, and so can draw meanwhile. Points refer to the picture that was drawn last.
 */
export class Studio {
  private graph?: Draft | Refusal;
  private solution?: Solution;
  private solver?: Connection<Solver, Activity>;
  private picture?: Picture;

  constructor(private readonly tell: (activity: Activity) => void) {}

  async open(source: Source): Promise<GraphReport> {
    this.graph = await open(source, this.tell);
    return this.graph.report;
  }

  /** Gives nothing if it is cancelled, or overtaken by an edit or by another call. */
  async solve(strategy: Strategy): Promise<SolutionReport | undefined> {
    this.forgetSolution();
    const { instance, figure } = this.draft;
    const worker = new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' });
    const solver = (this.solver = new Connection<Solver, Activity>(worker, this.tell));
    try {
      this.solution = new Solution(instance, figure, await solver.api.solve(instance, strategy));
      return this.solution.report;
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      throw error;
    } finally {
      solver.stop();
    }
  }

  cancel(): void {
    this.solver?.stop();
  }

  toggleHole(face: number): GraphReport {
    return this.edit((draft) => draft.toggleHole(face));
  }

  takeLargestFaces(): GraphReport {
    return this.edit((draft) => draft.takeLargestFaces());
  }

  setLength(edge: number, length: number): GraphReport {
    return this.edit((draft) => draft.setLength(edge, length));
  }

  draw(subject: Subject, frame: Frame): Pick<Picture, 'svg' | 'legend'> {
    const { svg, legend } = (this.picture = this.render(subject, { ...frame, legend: false }));
    return { svg, legend };
  }

  faceAt(point: Point): number | undefined {
    return this.picture?.faceAt(point);
  }

  edgeAt(point: Point): number | undefined {
    return this.picture?.edgeAt(point, EDGE_REACH);
  }

  metricAt(point: Point): number | undefined {
    return this.picture?.metricAt(point, CURVE_REACH);
  }

  rimVertexAt([x, y]: Point): number | undefined {
    const { draft, picture } = this;
    const gaps = draft.embedding.holes
      .flatMap((hole) => draft.rim(hole))
      .map((vertex) => {
        const [px, py] = picture?.position(vertex) ?? [0, 0];
        return { vertex, gap: Math.hypot(px - x, py - y) };
      });
    return gaps.sort((a, b) => a.gap - b.gap).at(0)?.vertex;
  }

  edge(index: number): EdgeReport {
    return { ...this.draft.edge(index), load: this.solution?.load(index) };
  }

  metric(index: number): MetricReport | undefined {
    return this.solution?.metric(index);
  }

  pair(from: number, to: number): PairReport | undefined {
    return this.solution?.pair(from, to);
  }

  exportPicture(subject: Subject): Blob {
    return new Blob([this.render(subject, {}).svg], { type: 'image/svg+xml' });
  }

  exportJson(what: 'packing' | 'instance'): Blob {
    const json = what === 'packing' ? this.solution?.solved.json : JSON.stringify(this.draft.instance);
    if (json === undefined) throw new Error('There is no packing to export yet.');
    return new Blob([json, '\n'], { type: 'application/json' });
  }

  private get draft(): Draft {
    if (this.graph instanceof Draft) return this.graph;
    throw new Error('That needs a planar graph.');
  }

  private edit(change: (draft: Draft) => void): GraphReport {
    change(this.draft);
    this.forgetSolution();
    return this.draft.report;
  }

  private forgetSolution(): void {
    this.cancel();
    this.solution = undefined;
  }

  /** A subject may still refer to a packing that an edit has just discarded. */
  private render({ metric, ends = [], edge, step }: Subject, options: PictureOptions): Picture {
    const { graph, solution } = this;
    if (graph && !(graph instanceof Draft)) return graph.figure.draw(options);
    const { figure, culprits } = this.draft;
    const marks = { vertices: [...ends, ...culprits], edges: edge === undefined ? [] : [edge] };
    if (!solution) return figure.draw({ ...options, highlight: marks });
    if (step !== undefined) return (solution.after(step) ?? figure).draw(options);
    const highlight = ends.length === 2 ? solution.highlight(ends[0], ends[1]) : marks;
    return solution.figure.draw({ ...options, metric, highlight });
  }
}
