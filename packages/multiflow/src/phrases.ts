import type { Network } from '@cutpack/instance';
import { show } from '@cutpack/internal';

/** What a program must do to get the general solver. */
export const PASS_SOLVER = 'pass `await loadSolver()` of @cutpack/general-solver as `solver`';

/** Ends the message for a network that is outside the planar method. */
export const NEEDS_SOLVER = `This needs the general solver: ${PASS_SOLVER}.`;

/** A demand's ends, for a message. */
export function describeDemand({ ids, sources, targets }: Network, demand: number): string {
  return `${show(ids[sources[demand]])} to ${show(ids[targets[demand]])}`;
}

/** An edge, to open a sentence. */
export function describeEdge({ ids, ends }: Network, edge: number): string {
  return `Edge ${edge}, from ${show(ids[ends[2 * edge]])} to ${show(ids[ends[2 * edge + 1]])},`;
}
