import type { Point } from '@cutpack/drawing';
import { counted } from '@cutpack/internal';
import { exampleOf } from '../gallery/examples.js';
import type { Change } from '../session.js';
import { byId, create, say } from '../ui/dom.js';
import { exact, kindName, rough } from '../words.js';
import type { Named, PairReport, Subject } from '../workers/reports.js';
import { metricRow } from './metric-row.js';
import { Panel } from './panel.js';

/** The most terms of a sum that are written out, and the most pieces of a bar. */
const [WRITTEN_TERMS, BAR_PIECES] = [12, 40];

interface Term {
  readonly amount: number;
  readonly kind: 'edge' | 'cut' | 'k23';
}

/** Sets a shortest path between two rim vertices or terminals beside the weights that separate them. */
export class DistancesPanel extends Panel {
  private ends: readonly number[] = [];
  private readonly menus = [byId<HTMLSelectElement>('from'), byId<HTMLSelectElement>('to')];

  subject(): Subject {
    return { ends: this.ends };
  }

  refresh(change: Change): void {
    const { rims = [], terminals } = this.session.graph ?? {};
    const groups = terminals ? [terminals] : this.session.isSolvable ? rims : [];
    const labelOf = (group: number): string => (terminals ? 'Terminals' : `Hole ${group + 1}`);
    if (change === 'solution') return void this.choose(this.ends);
    for (const menu of this.menus) {
      const options = groups.map((group) => group.map(({ index, name }) => new Option(name, String(index))));
      menu.replaceChildren(...options.map((own, group) => create('optgroup', { label: labelOf(group) }, own)));
      menu.onchange = () =>
        this.choose(this.menus.filter(({ value }) => value !== '').map(({ value }) => Number(value)));
    }
    const offered = new Set(groups.flat().map(({ index }) => index));
    const stays = change === 'edited' && this.ends.length > 0 && this.ends.every((end) => offered.has(end));
    void this.choose(stays ? this.ends : this.firstPair(groups[0]));
  }

  override async pick(point: Point): Promise<void> {
    const vertex = (await this.session.ask((studio) => studio.endAt(point)))?.index;
    if (vertex !== undefined) await this.choose(this.ends.length === 1 ? [...this.ends, vertex] : [vertex]);
  }

  override escape(): void {
    void this.choose([]);
  }

  /** The pair that an example is best seen by, or else two vertices that are far apart. */
  private firstPair(rim: readonly Named[] = []): number[] {
    const { source } = this.session;
    const names = source && 'example' in source ? exampleOf(source.example).pair : undefined;
    const named = rim.filter(({ name }) => names?.includes(name));
    const opposite = rim.length > 0 ? [0.1, 0.6].map((share) => rim[Math.floor(share * rim.length)]) : [];
    return (named.length === 2 ? named : opposite).map(({ index }) => index);
  }

  private async choose(ends: readonly number[]): Promise<void> {
    this.ends = ends;
    this.menus.forEach((menu, slot) => (menu.value = String(ends[slot] ?? '')));
    this.redraw();
    const pair = ends.length === 2 ? await this.session.ask((studio) => studio.pair(ends[0], ends[1])) : undefined;
    if (ends !== this.ends) return;
    byId('sums').hidden = !pair;
    const noun = this.session.graph?.terminals ? 'terminal' : 'vertex';
    say('pair-story', pair ? story(pair) : ends.length === 1 ? `Now pick a second ${noun}.` : undefined);
    if (pair) showSums(pair);
  }
}

function story({ bond, path, total }: PairReport): string {
  if (!path) return 'No path joins these two: they lie in different components.';
  const bonded = bond === 'hole' ? 'vertices of one hole' : 'terminals';
  if (bond && total === path.total) return `The sums agree, as they do for every two ${bonded}.`;
  if (bond) return 'The sums differ, so this packing is wrong.';
  const outcome = total === path.total ? 'Here they happen to reach it.' : 'Here they fall short.';
  return `These two lie on different holes, so the weights only promise not to exceed their distance. ${outcome}`;
}

function showSums({ path, terms, total }: PairReport): void {
  const whole = Math.max(path?.total ?? 0, total);
  const lengths = path?.lengths ?? [];
  showSum(
    'path',
    lengths.map((amount) => ({ amount, kind: 'edge' })),
    path?.total,
    whole,
  );
  showSum(
    'weights',
    terms.map(({ weight, steps, isCut }) => ({ amount: steps * weight, kind: isCut ? 'cut' : 'k23' })),
    total,
    whole,
  );

  const written = lengths.slice(0, WRITTEN_TERMS).map(rough);
  say(
    'path-terms',
    [...written, ...(written.length < lengths.length ? [`… (${counted(lengths.length, 'edge')})`] : [])].join(' + '),
  );
  const listed =
    terms.length > WRITTEN_TERMS ? terms.toSorted((a, b) => b.weight - a.weight).slice(0, WRITTEN_TERMS / 2) : terms;
  const rows = listed.map((term) => {
    const words = `${kindName(term.isCut)} of weight ${rough(term.weight)}${term.steps > 1 ? ', crossed twice' : ''}`;
    return metricRow('li', term, words, rough(term.steps * term.weight));
  });
  byId('weights-terms').replaceChildren(...rows);
  const rest = terms.length - listed.length;
  say('weights-rest', rest > 0 ? `and ${counted(rest, 'lighter metric')}` : undefined);
}

function showSum(id: string, terms: readonly Term[], total: number | undefined, whole: number): void {
  say(`${id}-total`, total === undefined ? 'none' : exact(total));
  const pieces = (terms.length > BAR_PIECES ? totalsByKind(terms) : terms).map(({ amount, kind }) => {
    const piece = create('span', { className: kind });
    piece.style.width = `${(100 * amount) / (whole || 1)}%`;
    return piece;
  });
  byId(`${id}-bar`).replaceChildren(...pieces);
}

function totalsByKind(terms: readonly Term[]): Term[] {
  const totals = new Map<Term['kind'], number>();
  for (const { kind, amount } of terms) totals.set(kind, (totals.get(kind) ?? 0) + amount);
  return Array.from(totals, ([kind, amount]) => ({ kind, amount }));
}
