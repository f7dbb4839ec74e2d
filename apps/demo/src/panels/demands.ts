import type { Point } from '@cutpack/drawing';
import { counted } from '@cutpack/internal';
import type { Change, Session } from '../session.js';
import { byId, create, say } from '../ui/dom.js';
import { Stepper } from '../ui/stepper.js';
import { VertexList } from '../ui/vertex-list.js';
import type { DemandReport, Named, Subject } from '../workers/reports.js';
import { Panel } from './panel.js';

/** The most demands that are listed: the last ones, since a new one comes last. */
const LISTED = 100;

/** The controls of one demand. They outlive edits, so that they keep the focus. */
class Row {
  readonly element: HTMLElement;
  index = 0;
  private readonly name = create('button', { className: 'name' });
  private readonly remove = create('button', { className: 'remove' }, ['×']);
  private readonly stepper: Stepper;

  constructor(session: Session, select: (index: number) => void) {
    this.stepper = new Stepper((amount) => session.edit('setAmount', this.index, amount));
    this.name.onclick = () => select(this.index);
    this.remove.onclick = () => session.edit('removeDemand', this.index);
    this.element = create('li', {}, [this.name, this.stepper.element, this.remove]);
  }

  show(index: number, { name, amount }: DemandReport): void {
    this.index = index;
    this.name.textContent = name;
    this.remove.ariaLabel = `Remove the demand ${name}`;
    this.stepper.show(amount, `the demand ${name}`);
  }

  mark(colour: string | undefined, mustCross: boolean, isSelected: boolean): void {
    this.element.style.setProperty('--colour', colour ?? null);
    this.element.classList.toggle('blamed', mustCross);
    this.name.title = `${mustCross ? 'It must cross the bottleneck. ' : ''}Click to bring it forward.`;
    this.name.ariaPressed = String(isSelected);
  }
}

/** Adds demands by clicks on their ends or from two lists, and changes their amounts. */
export class DemandsPanel extends Panel {
  /** The ends of a new demand. */
  private readonly ends = ['source', 'target'].map((id) => new VertexList(id, this.session, () => this.showEnds()));
  private selected?: number;
  private readonly rows: Row[] = [];

  constructor(session: Session, redraw: () => void) {
    super(session, redraw);
    byId('new-demand').onsubmit = (event) => {
      event.preventDefault();
      void this.add(this.ends[1].value);
    };
    byId('all-pairs').onclick = () => session.edit('joinAllPairs');
    byId('clear-demands').onclick = () => session.edit('setDemands', []);
  }

  subject(): Subject {
    return { ends: this.ends.flatMap(({ value }) => value ?? []), demand: this.selected };
  }

  refresh(change: Change): void {
    const { demands = [], isEditable } = this.session.graph ?? {};
    if (change !== 'solution') {
      const listed = Math.min(demands.length, LISTED);
      if (change === 'opened' || listed !== this.rows.length) this.selected = undefined;
      while (this.rows.length < listed) {
        const row = new Row(this.session, (index) => this.select(index));
        byId('demands').append(row.element);
        this.rows.push(row);
      }
      for (const { element } of this.rows.splice(listed)) element.remove();
      const first = demands.length - listed;
      this.rows.forEach((row, slot) => row.show(first + slot, demands[first + slot]));
      say('unlisted', first > 0 ? `These are the last ${listed} of ${counted(demands.length, 'demand')}.` : undefined);
      byId<HTMLFieldSetElement>('demand-controls').disabled = !isEditable;
      byId<HTMLButtonElement>('clear-demands').disabled = demands.length === 0;
      if (change === 'opened') for (const list of this.ends) list.refresh();
      this.showEnds();
    }
    if (!this.session.activity) this.mark();
  }

  override async pick(point: Point): Promise<void> {
    const end = await this.session.ask((studio) => studio.endAt(point));
    if (!end) return;
    if (this.ends[0].value === undefined) this.begin(end);
    else await this.add(end.index);
  }

  override escape(): void {
    if (this.ends.some(({ value }) => value !== undefined) || this.selected === undefined) this.begin();
    else this.select(this.selected);
  }

  private async add(target: number | undefined): Promise<void> {
    const source = this.ends[0].value;
    if (source === undefined || target === undefined) return;
    // Add is about to be disabled, and would take the focus with it.
    if (document.activeElement === byId('add-demand'))
      byId('new-demand').querySelector<HTMLElement>('input:not([hidden]), select')?.focus();
    this.begin();
    if (source !== target) await this.session.edit('addDemand', source, target);
  }

  private begin(source?: Named): void {
    this.ends[0].choose(source);
    this.ends[1].choose();
    this.showEnds();
  }

  private showEnds(): void {
    const [source, target] = this.ends.map(({ value }) => value);
    byId<HTMLButtonElement>('add-demand').disabled = source === undefined || target === undefined || source === target;
    say('demand-prompt', promptFor(source, target));
    this.redraw();
  }

  private select(index: number): void {
    this.selected = index === this.selected ? undefined : index;
    this.mark();
    this.redraw();
  }

  private mark(): void {
    const { colours, isBlamed, tightest } = this.session.routing ?? {};
    const crossing = new Set(isBlamed ? tightest?.demands : []);
    for (const row of this.rows)
      row.mark(colours?.get(row.index), crossing.has(row.index), row.index === this.selected);
  }
}

function promptFor(source?: number, target?: number): string {
  if (source === undefined) return 'Click or choose two vertices to add a demand.';
  if (target === undefined) return 'Now click or choose its other end.';
  return source === target ? 'The two ends must differ.' : 'Now add it.';
}
