import { exampleOf, EXAMPLES } from './gallery/examples.js';
import { MAX_HOLES } from './words.js';
import type { Edit } from './workers/draft.js';
import type {
  Activity,
  GraphReport,
  Mode,
  PackingReport,
  RoutingReport,
  Settings,
  SolutionReport,
  Source,
  Upload,
} from './workers/reports.js';
import { Connection, messageOf, type Remote, Stopped } from './workers/rpc.js';
import type { Studio } from './workers/studio.js';

/** What has changed: all of the graph, some of it, the packing or routing, or only the state of the work. */
export type Change = 'opened' | 'edited' | 'solution' | 'status';

/** A graph that is open, with its worker. */
interface Desk {
  /** Its name in the page's address. */
  readonly key: string;
  readonly source: Source;
  readonly connection: Connection<Studio, Activity>;
  graph: GraphReport;
  settings: Settings;
  solution?: SolutionReport;
  solving?: { activity: Activity };
  /** Whether the user has edited it or added files to it, even if all that is undone. */
  isTouched?: boolean;
}

/** The slow strategy is a choice for one graph: the next may be far larger. */
const USUAL: Settings = { strategy: 'batched', largestShare: false };

/**
 * The state of the page. Each graph gets a fresh worker, so one that fails to open leaves the last one on show. Files
 * and edited examples stay open when another graph takes their place.
 */
export class Session {
  mode: Mode = 'packing';
  /** Why the last thing that the user asked for failed. */
  error?: string;
  private readonly byKey = new Map<string, Desk>();
  /** The graph that each mode has shown last. */
  private readonly byMode = new Map<Mode, Desk>();
  private fileCount = 0;
  private opening?: { connection: Connection<Studio, Activity>; activity: Activity };
  private editCount = 0;
  private readonly listeners: ((change: Change) => void)[] = [];

  /** The graphs that are open. */
  get desks(): ReadonlyMap<string, Readonly<Pick<Desk, 'key' | 'source' | 'graph'>>> {
    return this.byKey;
  }

  /** Whether leaving the page would lose edits or files. */
  get holdsWork(): boolean {
    return [...this.byKey.values()].some(isWork);
  }

  get key(): string | undefined {
    return this.desk?.key;
  }

  get source(): Source | undefined {
    return this.desk?.source;
  }

  get graph(): GraphReport | undefined {
    return this.desk?.graph;
  }

  get settings(): Settings {
    return this.desk?.settings ?? USUAL;
  }

  get solution(): SolutionReport | undefined {
    return this.desk?.solution;
  }

  get packing(): PackingReport | undefined {
    return this.solution?.mode === 'packing' ? this.solution : undefined;
  }

  get routing(): RoutingReport | undefined {
    return this.solution?.mode === 'routing' ? this.solution : undefined;
  }

  get activity(): Activity | undefined {
    return (this.opening ?? this.desk?.solving)?.activity;
  }

  get isSolvable(): boolean {
    const { rims = [], terminals, demands = [] } = this.graph ?? {};
    if (this.mode === 'routing') return demands.length > 0;
    return terminals !== undefined || (rims.length > 0 && rims.length <= MAX_HOLES);
  }

  listen(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  /**
   * Asks the worker. A failure is shown to the user; then, or if another graph has come on show meanwhile, there is no
   * answer.
   */
  async ask<Answer>(question: (studio: Remote<Studio>) => Promise<Answer>): Promise<Answer | undefined> {
    const { desk } = this;
    const answer = desk && (await question(desk.connection.api).catch((error: unknown) => this.fail(error)));
    return desk === this.desk ? answer : undefined;
  }

  /** Shows the graph with a key as it was left. If none is open, it opens that example, or else the first. */
  show(key: string): void {
    const { key: example } = exampleOf(key);
    const desk = this.byKey.get(key) ?? this.byKey.get(example);
    if (desk) this.resume(desk);
    else void this.open({ example });
  }

  /** Goes back to the graph that a mode has shown last, or opens its first example. */
  switchTo(mode: Mode): void {
    const last = this.byMode.get(mode) ?? EXAMPLES.find((example) => example.mode === mode);
    if (last && mode !== this.mode) this.show(last.key);
  }

  /** Adds files to the graph on show, or opens them if they hold a graph. */
  async upload(upload: Upload): Promise<void> {
    const { desk } = this;
    try {
      const graph = await desk?.connection.api.attach(upload, this.mode);
      if (!desk || !graph) return await this.open(upload);
      desk.isTouched = true;
      this.revise(desk, graph);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Of a burst of edits only the last is shown and solved, so the controls never jump back. */
  async edit(...edit: Edit): Promise<void> {
    const { desk } = this;
    if (!desk) return;
    desk.isTouched = true;
    const ticket = ++this.editCount;
    const before = desk.graph;
    const graph = await desk.connection.api.edit(edit).catch((error: unknown) => this.fail(error));
    if (graph) desk.graph = graph;
    if (ticket === this.editCount && desk.graph !== before) this.revise(desk, desk.graph);
  }

  async solve(change: Partial<Settings> = {}): Promise<void> {
    const { desk } = this;
    if (!desk) return;
    desk.settings = { ...desk.settings, ...change };
    if (!this.isSolvable) return;
    const job = (desk.solving = { activity: { stage: this.mode === 'packing' ? 'Packing' : 'Routing' } });
    desk.solution = this.error = undefined;
    const answer = desk.connection.api.solve(desk.settings).catch((error: unknown) => this.fail(error));
    this.announce('solution');
    const solution = await answer;
    if (desk.solving !== job) return;
    desk.solving = undefined;
    desk.solution = solution;
    if (desk === this.desk) this.announce('solution');
  }

  cancel(): void {
    if (this.opening) this.opening.connection.stop();
    else void this.ask((studio) => studio.cancel());
  }

  dismissError(): void {
    this.error = undefined;
    this.announce('status');
  }

  private get desk(): Desk | undefined {
    return this.byMode.get(this.mode);
  }

  private async open(source: Source): Promise<void> {
    this.opening?.connection.stop();
    const worker = new Worker(new URL('./workers/studio.worker.ts', import.meta.url), { type: 'module' });
    const connection = new Connection<Studio, Activity>(worker, (activity) => {
      const job =
        connection === this.opening?.connection
          ? this.opening
          : connection === this.desk?.connection && this.desk.solving;
      if (job) job.activity = activity;
      this.announce('status');
    });
    this.opening = { connection, activity: { stage: 'Reading' } };
    this.dismissError();
    const graph = await connection.api.open(source, this.mode).catch((error: unknown) => this.fail(error));
    if (this.opening?.connection === connection) this.opening = undefined;
    if (!graph) {
      connection.stop();
      return this.announce('status');
    }
    const key = this.keyFor(source, graph.mode);
    const desk = { key, source, connection, graph, settings: USUAL };
    this.byKey.get(key)?.connection.stop();
    this.byKey.set(key, desk);
    this.resume(desk);
  }

  /** Files that are read again take their old place, unless that would lose edits. */
  private keyFor(source: Source, mode: Mode): string {
    if ('example' in source) return source.example;
    const desk = this.byMode.get(mode);
    const isSame = desk && 'files' in desk.source && desk.source.files[0] === source.files[0];
    return isSame && !desk.isTouched ? desk.key : `file-${++this.fileCount}`;
  }

  private resume(desk: Desk): void {
    this.opening?.connection.stop();
    this.mode = desk.graph.mode;
    if (this.desk && this.desk.key !== desk.key) this.putAside(this.desk);
    this.byMode.set(this.mode, desk);
    this.error = undefined;
    this.announce('opened');
    if (desk.solution) this.announce('solution');
    else if (!desk.solving) void this.solve();
  }

  /** An example that is as it came can be opened again. */
  private putAside(desk: Desk): void {
    desk.solving = undefined;
    if (isWork(desk)) return void desk.connection.api.rest().catch((error: unknown) => this.fail(error));
    desk.connection.stop();
    this.byKey.delete(desk.key);
  }

  private revise(desk: Desk, graph: GraphReport): void {
    desk.graph = graph;
    desk.solution = desk.solving = this.error = undefined;
    if (desk !== this.desk) return;
    void this.solve();
    this.announce('edited');
  }

  private fail(error: unknown): undefined {
    if (error instanceof Stopped) return;
    this.error = messageOf(error);
    this.announce('status');
  }

  private announce(change: Change): void {
    for (const listener of this.listeners) listener(change);
  }
}

function isWork({ source, isTouched = false }: Desk): boolean {
  return isTouched || 'files' in source;
}
