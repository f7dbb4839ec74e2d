import type { Point } from '@cutpack/drawing';
import type { Change, Session } from '../session.js';
import { byId, say } from '../ui/dom.js';
import { Stepper } from '../ui/stepper.js';
import { exact, precise } from '../words.js';
import type { EdgeReport, Subject } from '../workers/reports.js';
import { Panel } from './panel.js';

const WORDS = {
  packing: { size: 'length', users: 'metrics', write: exact },
  routing: { size: 'capacity', users: 'paths', write: precise },
};

/** Shows how full one edge is, and changes its length or its capacity. */
export class EdgesPanel extends Panel {
  private edge?: number;
  private readonly number = byId<HTMLInputElement>('edge-number');
  private readonly stepper = new Stepper(
    (size) => this.edge === undefined || this.session.edit('setSize', this.edge, size),
  );

  constructor(session: Session, redraw: () => void) {
    super(session, redraw);
    this.number.oninput = () => this.number.validity.valid && this.select(this.number.valueAsNumber);
    byId('edge-size').append(this.stepper.element);
  }

  subject(): Subject {
    return { edge: this.edge };
  }

  refresh(change: Change): void {
    const { isEditable, edgeCount = 0 } = this.session.graph ?? {};
    const hasEdges = isEditable && edgeCount > 0;
    byId<HTMLFieldSetElement>('edge-controls').disabled = !hasEdges;
    this.number.max = String(edgeCount - 1);
    // A solution that arrives must not overwrite what the user is typing.
    if (change === 'solution') void this.describe();
    else void this.select(change === 'edited' ? this.edge : hasEdges ? 0 : undefined);
  }

  override async pick(point: Point): Promise<void> {
    if (byId<HTMLFieldSetElement>('edge-controls').disabled) return;
    const edge = await this.session.ask((studio) => studio.edgeAt(point));
    if (edge !== undefined) await this.select(edge);
  }

  override escape(): void {
    void this.select(undefined);
  }

  private async select(edge: number | undefined): Promise<void> {
    this.edge = edge;
    this.number.value = String(edge ?? '');
    byId<HTMLFieldSetElement>('edge-size').disabled = edge === undefined;
    this.redraw();
    const report = await this.describe();
    if (edge === this.edge) this.stepper.show(report?.size ?? NaN, `the ${WORDS[this.session.mode].size}`);
  }

  private async describe(): Promise<EdgeReport | undefined> {
    const { edge } = this;
    const report = edge === undefined ? undefined : await this.session.ask((studio) => studio.edge(edge));
    if (edge === this.edge) say('edge-story', report && this.story(report));
    return report;
  }

  private story({ name, size, load, toll }: EdgeReport): string {
    const words = WORDS[this.session.mode];
    return [
      `The edge ${name} has ${words.size} ${exact(size)}.`,
      ...(load === undefined ? [] : [`The ${words.users} put ${words.write(load)} on it.`]),
      ...(toll === undefined ? [] : [`Its toll is ${precise(toll)}.`]),
    ].join(' ');
  }
}
