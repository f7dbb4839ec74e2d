import type { Point } from '@cutpack/drawing';
import type { Change, Session } from '../session.js';
import type { Subject } from '../workers/reports.js';

/** One tab's controls. While it is open, it decides what the picture is of and what a click on it means. */
export abstract class Panel {
  constructor(
    protected readonly session: Session,
    protected readonly redraw: () => void,
  ) {}

  abstract subject(): Subject;

  /** Follows a change of the graph or of its packing. */
  abstract refresh(change: Change): void;

  pick?(point: Point): Promise<void>;

  /** Drops what is picked or selected. */
  escape?(): void;
}
