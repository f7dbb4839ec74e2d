import type { Strategy } from '@cutpack/three-hole-packer';
import type { Session } from '../session.js';
import { byId, say } from '../ui/dom.js';
import { counted, rough } from '../words.js';
import type { Subject } from '../workers/reports.js';
import { Panel } from './panel.js';

/** The paper's strategy takes long beyond so many vertices. */
const PAPER_COMFORT = 300;
/** Playing takes about this long, within limits on the time for one step. */
const [PLAY_MS, LEAST_STEP_MS, MOST_STEP_MS] = [20_000, 250, 1800];

/** Steps through the reductions. Position 0 is the graph before the first. */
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
    byId('strategy').onchange = ({ target }) => {
      session.strategy = (target as HTMLInputElement).value as Strategy;
      void session.solve();
    };
  }

  subject(): Subject {
    return { step: this.position - 1 };
  }

  refresh(): void {
    const { solution, graph, strategy } = this.session;
    for (const choice of byId('strategy').querySelectorAll('input')) choice.checked = choice.value === strategy;
    byId('slow').hidden = (graph?.vertexCount ?? 0) <= PAPER_COMFORT;
    byId<HTMLFieldSetElement>('step-controls').disabled = !solution;
    byId('step-story').hidden = !solution;
    const { steps = [], stepCount = 0 } = solution ?? {};
    const omission = `${steps.length} of ${counted(stepCount, 'step')} were recorded: the first of each kind, and others evenly spaced.`;
    say('omitted', steps.length < stepCount ? omission : undefined);
    this.slider.max = String(steps.length);
    this.pause();
    this.show(0);
  }

  private get last(): number {
    return this.session.solution?.steps.length ?? 0;
  }

  private show(position: number): void {
    this.position = this.slider.valueAsNumber = Math.max(0, Math.min(this.last, position));
    this.redraw();
    const { solution, graph } = this.session;
    if (!solution) return;
    const step = this.position > 0 ? solution.steps[this.position - 1] : undefined;
    const heading = step ? `Step ${step.number} of ${solution.stepCount}: ${step.name}` : 'Before the first step';
    this.slider.ariaValueText = heading;
    say('step-name', heading);
    say('step-summary', step?.summary ?? 'Nothing is packed yet, and every edge has its whole length.');
    const all = graph?.vertexCount ?? 0;
    say('step-size', `Vertices left: ${[step?.vertexCount ?? all, all].map(rough).join(' of ')}.`);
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
