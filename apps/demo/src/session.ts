import type { Strategy } from '@cutpack/three-hole-packer';
import { MAX_HOLES } from './words.js';
import type { Activity, GraphReport, SolutionReport, Source } from './workers/reports.js';
import { Connection, messageOf, type Remote, Stopped } from './workers/rpc.js';
import type { Studio } from './workers/studio.js';

/** What has changed: all of the graph, its holes or lengths, the packing, or only the state of the work. */
export type Change = 'opened' | 'edited' | 'solution' | 'status';

/** The state of the page. Each graph gets a fresh worker, so one that fails to open leaves the last one on show. */
export class Session {
  source?: Source;
  graph?: GraphReport;
  solution?: SolutionReport;
  strategy: Strategy = 'batched';
  /** Why the last thing that the user asked for failed. */
  error?: string;
  private current?: Connection<Studio, Activity>;
  private opening?: { connection: Connection<Studio, Activity>; activity: Activity };
  private solving?: { activity: Activity };
  private readonly listeners: ((change: Change) => void)[] = [];

  get activity(): Activity | undefined {
    return (this.opening ?? this.solving)?.activity;
  }

  get isSolvable(): boolean {
    const holeCount = this.graph?.rims.length ?? 0;
    return holeCount > 0 && holeCount <= MAX_HOLES;
  }

  listen(listener: (change: Change) => void): void {
    this.listeners.push(listener);
  }

  /**
   * Asks the worker. A failure is shown to the user; then, or if another graph has opened meanwhile, there is no
   * answer.
   */
  async ask<Answer>(question: (studio: Remote<Studio>) => Promise<Answer>): Promise<Answer | undefined> {
    try {
      return this.current && (await question(this.current.api));
    } catch (error) {
      this.fail(error);
      return undefined;
    }
  }

  /** Tells whether the graph is now on show. */
  async open(source: Source): Promise<boolean> {
    this.opening?.connection.stop();
    const worker = new Worker(new URL('./workers/studio.worker.ts', import.meta.url), { type: 'module' });
    const connection = new Connection<Studio, Activity>(worker, (activity) => {
      const job = connection === this.current ? this.solving : this.opening;
      if (job) job.activity = activity;
      this.announce('status');
    });
    this.opening = { connection, activity: { stage: 'Reading' } };
    this.error = undefined;
    this.announce('status');
    const graph = await connection.api.open(source).catch((error: unknown) => this.fail(error));
    if (this.opening?.connection === connection) this.opening = undefined;
    if (!graph) {
      connection.stop();
      this.announce('status');
      return false;
    }
    this.current?.stop();
    this.current = connection;
    this.source = source;
    // The slow strategy is a choice for one graph: the next may be far larger.
    this.strategy = 'batched';
    this.show(graph, 'opened');
    return true;
  }

  async edit(change: (studio: Remote<Studio>) => Promise<GraphReport>): Promise<void> {
    const graph = await this.ask(change);
    if (graph) this.show(graph, 'edited');
  }

  async solve(): Promise<void> {
    if (!this.isSolvable) return;
    const job = (this.solving = { activity: { stage: 'Packing' } });
    this.solution = this.error = undefined;
    const answer = this.ask((studio) => studio.solve(this.strategy));
    this.announce('solution');
    const solution = await answer;
    if (this.solving !== job) return;
    this.solving = undefined;
    this.solution = solution;
    this.announce('solution');
  }

  cancel(): void {
    if (this.opening) this.opening.connection.stop();
    else void this.ask((studio) => studio.cancel());
  }

  dismissError(): void {
    this.error = undefined;
    this.announce('status');
  }

  private show(graph: GraphReport, change: Change): void {
    this.graph = graph;
    this.solution = this.solving = this.error = undefined;
    this.announce(change);
    void this.solve();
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
