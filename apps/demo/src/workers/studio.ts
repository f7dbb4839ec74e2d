import type { Picture, PictureOptions, Point } from '@cutpack/drawing';
import { exampleOf } from '../gallery/examples.js';
import { attach, withTerminalsOf } from './attach.js';
import { Draft, type Edit } from './draft.js';
import { findVertices } from './find.js';
import { open, type Refusal } from './open.js';
import { Packed } from './packed.js';
import type {
  Activity,
  EdgeReport,
  Found,
  Frame,
  GraphReport,
  MetricReport,
  Mode,
  Named,
  PairReport,
  Settings,
  SolutionReport,
  Source,
  StepDetails,
  Subject,
  Upload,
} from './reports.js';
import { Routed } from './routed.js';
import { Connection, Stopped } from './rpc.js';
import type { Given, Solver } from './solver.js';
import { readSorted, type Sorted, sortFiles, withGraph } from './uploads.js';
import { worded } from './wording.js';

/** How far from a curve, and from an edge, a click may land, in pixels. */
const [CURVE_REACH, EDGE_REACH] = [22, 60];
/** How long a picture waits for an answer that is on its way. Without that, the bare graph would flash at each edit. */
const PATIENCE_MS = 400;

/**
 * Holds one graph, draws it and answers questions on it, in a worker, so that the page only ever handles text. It
 * leaves solving to a second worker, and so can draw meanwhile. Points refer to the picture that was drawn last.
 */
export class Studio {
  private graph?: Draft | Refusal;
  private solution?: Packed | Routed;
  /** An answer from a file, which the next call of `solve` only verifies. */
  private given?: Given;
  private solver?: Connection<Solver, Activity>;
  /** While the solver is at work: settles when it is done, or has had its time. */
  private solving?: Promise<unknown>;
  private picture?: Picture;

  constructor(private readonly tell: (activity: Activity) => void) {}

  /** `usual` is the mode for a graph that does not tell its own. */
  async open(source: Source, usual: Mode): Promise<GraphReport> {
    if ('example' in source) {
      const { build, mode } = exampleOf(source.example);
      return (this.graph = open({ instance: build(), notes: [], explain: (error) => error }, mode)).report;
    }
    const upload = worded(source);
    const sorted = await sortFiles(upload, usual);
    const { file, mode } = readSorted(sorted, upload.options, usual);
    this.tell({ stage: 'Laying out the graph' });
    const loaded = { ...file, instance: withTerminalsOf(file.instance, sorted.result) };
    const graph = (this.graph = open(loaded, mode, { missingLength: upload.options.missingLength }));
    if (graph instanceof Draft) {
      attach(graph, sorted, upload.demandOptions);
      graph.settle();
    }
    this.given = sorted.result;
    return graph.report;
  }

  /** Takes files that belong to this graph. It gives nothing if they hold a graph of their own. */
  async attach(given: Upload, mode: Mode): Promise<GraphReport | undefined> {
    const upload = worded(given);
    const sorted = await sortFiles(upload, mode);
    if (sorted.graph.length > 0) return undefined;
    const graph = mode === 'packing' ? this.reopenedFor(sorted.result) : this.graph;
    attach(asDraft(graph), sorted, upload.demandOptions);
    this.graph = graph;
    this.forgetSolution();
    this.given = sorted.result;
    return this.draft.report;
  }

  /** Gives nothing if it is cancelled, or overtaken by an edit or by another call. */
  async solve(settings: Settings): Promise<SolutionReport | undefined> {
    const { given } = this;
    this.forgetSolution();
    const { draft } = this;
    const { mode, task: instance, figure } = draft;
    const nameOf = (edge: number): string => draft.edge(edge).name;
    const { api } = (this.solver ??= new Connection<Solver, Activity>(
      new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module' }),
      this.tell,
    ));
    const answer =
      mode === 'packing'
        ? api.pack(instance, settings, given).then((solved) => (this.solution = new Packed(instance, figure, solved)))
        : api
            .route(instance, settings, given)
            .then((solved) => (this.solution = new Routed(instance, figure, solved, nameOf)));
    const solving = (this.solving = Promise.race([
      Promise.allSettled([answer]),
      new Promise((wake) => setTimeout(wake, PATIENCE_MS)),
    ]));
    try {
      return (await answer).report;
    } catch (error) {
      if (error instanceof Stopped) return undefined;
      // A worker that has failed may be beyond use.
      this.cancel();
      throw error;
    } finally {
      if (this.solving === solving) this.solving = undefined;
    }
  }

  /** An idle solver is kept, since starting one takes longer than most answers. */
  cancel(): void {
    if (this.solving) this.rest();
  }

  /** Lets go of the solver, at work or not, while another graph is on show. */
  rest(): void {
    this.solver?.stop();
    this.solver = this.solving = undefined;
  }

  edit([name, ...parameters]: Edit): GraphReport {
    Reflect.apply(this.draft[name], this.draft, parameters);
    this.forgetSolution();
    return this.draft.report;
  }

  async draw(subject: Subject, frame: Frame): Promise<Pick<Picture, 'svg' | 'legend'>> {
    await this.solving;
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

  /** The nearest vertex that may be an end of a pair or of a demand. */
  endAt([x, y]: Point): Named | undefined {
    const gaps = this.draft.candidates.map((vertex) => {
      const [px, py] = this.picture?.position(vertex) ?? [0, 0];
      return { vertex, gap: Math.hypot(px - x, py - y) };
    });
    const nearest = gaps.sort((a, b) => a.gap - b.gap).at(0);
    return nearest && { index: nearest.vertex, name: String(this.draft.graph.ids[nearest.vertex]) };
  }

  findVertices(text: string, most: number): Found {
    return findVertices(this.draft.graph.ids, text, most);
  }

  edge(index: number): EdgeReport {
    const toll = this.solution instanceof Routed ? this.solution.toll(index) : undefined;
    return { ...this.draft.edge(index), load: this.solution?.load(index), toll };
  }

  metric(index: number): MetricReport | undefined {
    return this.packed?.metric(index);
  }

  pair(from: number, to: number): PairReport | undefined {
    return this.packed?.pair(from, to);
  }

  step(index: number, insetFrame: Frame): StepDetails | undefined {
    return this.packed?.replay?.details(index, insetFrame);
  }

  exportPicture(subject: Subject): Blob {
    const { svg } = this.render(subject, {});
    return new Blob([this.graph instanceof Draft ? withGraph(svg, this.graph.task) : svg], {
      type: 'image/svg+xml',
    });
  }

  exportJson(what: 'solution' | 'instance'): Blob {
    const json = what === 'solution' ? this.solution?.solved.json : JSON.stringify(this.draft.task);
    if (json === undefined) throw new Error(`There is no ${this.draft.mode} to save yet.`);
    return new Blob([json, '\n'], { type: 'application/json' });
  }

  private get draft(): Draft {
    return asDraft(this.graph);
  }

  private get packed(): Packed | undefined {
    return this.solution instanceof Packed ? this.solution : undefined;
  }

  /** Other terminals are no edit: the graph is opened anew with them, as it stands. */
  private reopenedFor(result: Sorted['result']): Draft | Refusal | undefined {
    const { graph } = this;
    const instance = graph && withTerminalsOf(graph.instance, result);
    if (!instance || instance === graph.instance) return graph;
    return open({ instance, notes: graph.report.notes, explain: (error) => error }, 'packing');
  }

  private forgetSolution(): void {
    this.cancel();
    this.solution = this.given = undefined;
  }

  /** A subject may still refer to a solution that an edit has just discarded. */
  private render(subject: Subject, frame: PictureOptions): Picture {
    const { graph, solution } = this;
    if (graph && !(graph instanceof Draft)) return graph.figure.draw(frame);
    const { mode, instance, figure, culprits } = this.draft;
    const { ends = [], edge } = subject;
    const options = {
      ...frame,
      highlight: { vertices: [...ends, ...culprits], edges: edge === undefined ? [] : [edge] },
    };
    if (solution) return solution.draw(subject, options);
    return (mode === 'routing' ? figure.routed(instance) : figure).draw(options);
  }
}

function asDraft(graph: Draft | Refusal | undefined): Draft {
  if (graph instanceof Draft) return graph;
  throw new Error('That needs a planar graph.');
}
