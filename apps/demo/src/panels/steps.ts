import { counted } from '@cutpack/internal';
import type { Strategy } from '@cutpack/three-hole-packer';
import type { Session } from '../session.js';
import { byId, create, say } from '../ui/dom.js';
import { currentTheme } from '../ui/theme.js';
import { MAX_HOLES, rough } from '../words.js';
import type { GraphReport, StepDetails, StepReport, Subject } from '../workers/reports.js';
import { termsIn } from './glossary.js';
import { Panel } from './panel.js';

/** What the paper's strategy takes on 1,000 vertices, which grows with their square, and what is worth a warning. */
const [PAPER_SECONDS, NOTICEABLE_SECONDS] = [15, 4];
const INSET = { width: 280, height: 200 };
/** Playing takes about this long, within limits on the time for one step. */
const [PLAY_MS, LEAST_STEP_MS, MOST_STEP_MS] = [25_000, 250, 4000];

/** What is marked in the picture of a step. */
const MARKED: Record<string, string | undefined> = {
  'Separating geodesic': 'the separating geodesic',
  'Reduction I': 'the geodesic',
  'Reduction III': 'the geodesic',
  Contact: 'the two geodesics, and the point where they touch',
  Zip: 'the point of contact, and the way that the rim moves along. The wedge that it closes has merged',
  OP2: 'the vertex',
  OP3: 'the edge',
  OP4: 'the two vertices',
  OP5: 'the ends of the edge',
};

/** Steps through the reductions. */
export class StepsPanel extends Panel {
  private position = 0;
  private player?: number;
  private readonly slider = byId<HTMLInputElement>('step-slider');

  constructor(session: Session, redraw: () => void) {
    super(session, redraw);
    const seek = (position: number): void => {
      this.pause();
      this.show(position);
    };
    this.slider.oninput = () => seek(this.slider.valueAsNumber);
    byId('previous-step').onclick = () => seek(this.position - 1);
    byId('next-step').onclick = () => seek(this.position + 1);
    byId('play').onclick = () => (this.player === undefined ? this.play() : this.pause());
    byId('strategy').onchange = ({ target }) =>
      session.solve({ strategy: (target as HTMLInputElement).value as Strategy });
  }

  subject(): Subject {
    return { step: this.position };
  }

  refresh(): void {
    const { packing, graph, settings } = this.session;
    for (const choice of byId('strategy').querySelectorAll('input')) {
      choice.checked = choice.value === settings.strategy && !packing?.file;
    }
    say('slow', graph && warning(graph));
    const { steps = [], stepCount = 0, file } = packing ?? {};
    byId<HTMLFieldSetElement>('step-controls').disabled = steps.length === 0;
    byId('step-story').hidden = steps.length === 0;
    const omission = `${steps.length} of ${counted(stepCount, 'step')} were recorded: the first of each kind, and others evenly spaced.`;
    const unseen = file && `${file} holds no steps. Choose a strategy to pack the graph again and watch.`;
    say('omitted', steps.length < stepCount ? omission : unseen);
    this.slider.max = String(this.last);
    this.pause();
    this.show(0);
  }

  override escape(): void {
    this.pause();
  }

  /** Tells of the step on show. */
  async describe(): Promise<void> {
    const { position } = this;
    const { packing, graph } = this.session;
    const step = packing?.steps[position];
    if (!packing || !step) return;
    const frame = { ...INSET, theme: currentTheme() };
    const details = await this.session.ask((studio) => studio.step(position, frame));
    if (!details || position !== this.position) return;
    const heading = `Step ${step.number} of ${packing.stepCount}: ${step.name}`;
    this.slider.ariaValueText = heading;
    say('step-name', step.hole === undefined ? heading : `${heading} (hole ${step.hole + 1})`);
    say('step-summary', `${step.summary} ${details.account}`);
    say('step-picture', pictureOf(step, details, graph?.vertexCount ?? 0));
    // The drawing package escapes all that a file can contribute.
    byId('step-inset').innerHTML = details.inset ?? '';
    showTerms(step, packing.steps.slice(0, position));
  }

  private get last(): number {
    return Math.max(0, (this.session.packing?.steps.length ?? 0) - 1);
  }

  private show(position: number): void {
    this.position = this.slider.valueAsNumber = Math.max(0, Math.min(this.last, position));
    this.redraw();
    void this.describe();
  }

  private play(): void {
    this.show(this.position === this.last ? 0 : this.position + 1);
    if (this.position === this.last) return;
    const advance = (): void => {
      this.show(this.position + 1);
      if (this.position === this.last) this.pause();
    };
    this.player = window.setInterval(advance, Math.max(LEAST_STEP_MS, Math.min(MOST_STEP_MS, PLAY_MS / this.last)));
    say('play', 'Pause');
  }

  private pause(): void {
    clearInterval(this.player);
    this.player = undefined;
    say('play', 'Play');
  }
}

/** Terms that are new stand in the open, and the others are folded away. */
function showTerms(step: StepReport, earlier: readonly StepReport[]): void {
  const known = new Set(earlier.flatMap(termsIn));
  const [fresh, old] = [false, true].map((isKnown) =>
    termsIn(step)
      .filter((term) => known.has(term) === isKnown)
      .map(([name, , meaning]) => create('p', {}, [create('dfn', {}, [`${name}:`]), ` ${meaning}`])),
  );
  const folded = create('details', { hidden: old.length === 0 }, [
    create('summary', {}, ['Terms from earlier steps']),
    ...old,
  ]);
  byId('step-terms').replaceChildren(...fresh, folded);
}

function pictureOf(
  { name }: StepReport,
  { cutCount, metricCount, hasMarks, vertexCount }: StepDetails,
  whole: number,
): string {
  const marked = MARKED[name] ?? 'the path that the cuts keep clear of';
  return [
    hasMarks && `Yellow: ${marked}.`,
    cutCount > 0 && `Blue: ${counted(cutCount, 'cut')}, just peeled.`,
    metricCount > cutCount && `Orange: ${counted(metricCount - cutCount, '(2,3)-metric')}.`,
    metricCount > 0 && `${rough(vertexCount)} of ${rough(whole)} vertices ${vertexCount === 1 ? 'is' : 'are'} left.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** With fewer than three holes the two strategies are the same. */
function warning({ vertexCount, rims }: GraphReport): string | undefined {
  const seconds = PAPER_SECONDS * (vertexCount / 1000) ** 2;
  if (seconds < NOTICEABLE_SECONDS || rims.length < MAX_HOLES) return undefined;
  const [unit, size] = seconds > 5400 ? ['hour', 3600] : seconds > 90 ? ['minute', 60] : ['second', 1];
  const time = counted(Number((seconds / size).toPrecision(1)), unit);
  return `On a graph of this size the paper's strategy takes roughly ${time}. You can cancel it.`;
}
