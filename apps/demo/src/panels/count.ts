import { type Trial, TRIALS } from '../gallery/count.js';
import type { Change, Session } from '../session.js';
import { byId, create } from '../ui/dom.js';
import type { Subject } from '../workers/reports.js';
import { Panel } from './panel.js';

/** Tries each kind of cut on K₂,₃, and sets the edges that it crosses beside the pairs that it separates. */
export class CountPanel extends Panel {
  private trial = TRIALS[0];
  private readonly rows = new Map(TRIALS.map((trial) => [trial, this.row(trial)]));

  constructor(session: Session, redraw: () => void) {
    super(session, redraw);
    byId('trials').append(...this.rows.values());
  }

  subject(): Subject {
    return { cut: this.trial.side };
  }

  refresh(change: Change): void {
    if (change === 'opened') this.select(TRIALS[0]);
  }

  private row(trial: Trial): HTMLTableRowElement {
    const { side, edgeCount, pairs } = trial;
    const choice = create('input', { type: 'radio', name: 'trial' });
    return create('tr', { onclick: () => this.select(trial) }, [
      create('th', { scope: 'row' }, [create('label', { className: 'check' }, [choice, side.join(' and ')])]),
      create('td', {}, [create('b', {}, [String(edgeCount)])]),
      create('td', {}, [create('b', {}, [String(pairs.length)]), ` ${pairs.join(', ')}`]),
    ]);
  }

  private select(trial: Trial): void {
    this.trial = trial;
    const choice = this.rows.get(trial)?.querySelector('input');
    if (choice) choice.checked = true;
    this.redraw();
  }
}
