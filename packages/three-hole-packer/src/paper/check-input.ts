import { MAX_TOTAL_LENGTH, type HoledGraph } from '@cutpack/packing';
import { lengthUnit } from './unit.js';

/** Throws a `RangeError` unless a graph that did not come from `prepare` is as good as one that did. */
export function checkInput(holed: HoledGraph): void {
  const fault = findFault(holed);
  if (fault) throw new RangeError(fault);
}

function findFault(holed: HoledGraph): string | undefined {
  const { graph, lengths, holes } = holed;
  if (!graph) return 'This is not an embedded graph with lengths and holes: pass the instance through prepare() first.';
  if (holes.length > 3) return `There are ${holes.length} holes, and the procedure serves at most three.`;
  for (const [i, hole] of holes.entries()) {
    if (!Number.isInteger(hole) || hole < 0 || hole >= graph.faceCount) return `The hole ${hole} is not a face.`;
    if (holes.indexOf(hole) < i) return `The hole ${hole} is named twice.`;
  }
  if (lengths.length !== graph.edgeCount) return `There are ${lengths.length} lengths for ${graph.edgeCount} edges.`;
  const bad = lengths.findIndex((length) => !Number.isInteger(length) || length < 0);
  if (bad >= 0) return `Edge ${bad} has the length ${lengths[bad]}, which is not an integer of 0 or more.`;
  if (lengths.reduce((sum, length) => sum + length, 0) > 8 * MAX_TOTAL_LENGTH) {
    return 'The lengths add up to more than 2⁵³, so their sums would not be exact.';
  }
  if (!Number.isInteger(lengthUnit(holed))) return 'Some cycle has odd length: double all lengths, as prepare() does.';
  return undefined;
}
