import type { Point } from '@cutpack/drawing';
import type { Change, Session } from '../session.js';
import { byId, say } from '../ui/dom.js';
import { exact } from '../words.js';
import type { EdgeReport, Subject } from '../workers/reports.js';
import { Panel } from './panel.js';

/** Shows how full one edge is, and changes its length. */
export class LengthsPanel extends Panel {
  private edge?: number;
  private readonly number = byId<HTMLInputElement>('edge-number');
  private readonly length = byId<HTMLInputElement>('edge-length');

  constructor(session: Session, redraw: () => void) {
    super(session, redraw);
    this.number.oninput = () => this.number.validity.valid && this.select(this.number.valueAsNumber);
    byId('length-form').onsubmit = (event) => {
      event.preventDefault();
      const [edge, length] = [this.edge, this.length.valueAsNumber];
      if (edge !== undefined) void session.edit((studio) => studio.setLength(edge, length));
    };
  }

  subject(): Subject {
    return { edge: this.edge };
  }

  refresh(change: Change): void {
    const { isPlanar, edgeCount = 0 } = this.session.graph ?? {};
    const hasEdges = isPlanar && edgeCount > 0;
    byId<HTMLFieldSetElement>('length-controls').disabled = !hasEdges;
    this.number.max = String(edgeCount - 1);
    // A packing that arrives must not overwrite what the user is typing.
    if (change === 'opened') void this.select(hasEdges ? 0 : undefined);
    else void this.describe();
  }

  override async pick(point: Point): Promise<void> {
    if (this.edge === undefined) return;
    const edge = await this.session.ask((studio) => studio.edgeAt(point));
    if (edge !== undefined) await this.select(edge);
  }

  private async select(edge: number | undefined): Promise<void> {
    this.edge = edge;
    this.number.value = String(edge ?? '');
    this.redraw();
    const report = await this.describe();
    if (edge === this.edge) this.length.value = String(report?.length ?? '');
  }

  private async describe(): Promise<EdgeReport | undefined> {
    const { edge } = this;
    const report = edge === undefined ? undefined : await this.session.ask((studio) => studio.edge(edge));
    if (edge === this.edge) say('edge-story', report && story(report));
    return report;
  }
}

function story({ name, length, load }: EdgeReport): string {
  return `The edge ${name} has length ${exact(length)}.${load === undefined ? '' : ` The metrics put ${exact(load)} on it.`}`;
}
