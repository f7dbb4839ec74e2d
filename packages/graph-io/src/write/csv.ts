import type { Packing, VertexId } from '@cutpack/packing';
import { faceVertices } from '../holes/faces.js';
import { FORMULA } from '../table/ids.js';

/**
 * The distance between each two vertices of each hole, as lines of CSV with the columns `hole`, `source`, `target` and
 * `distance`. Holes are numbered from 1.
 */
export function* writeDistances(packing: Packing): IterableIterator<string> {
  const { problem } = packing;
  yield 'hole,source,target,distance\n';
  for (const [hole, face] of problem.holes.entries()) {
    const ids = faceVertices(problem, face);
    const cells = ids.map(idCell);
    for (let i = 0; i < ids.length; i++) {
      for (let j = i + 1; j < ids.length; j++) {
        yield `${hole + 1},${cells[i]},${cells[j]},${packing.distance(ids[i], ids[j])}\n`;
      }
    }
  }
}

/** An id that a spreadsheet will not run as a formula, and that the readers turn back into itself. */
function idCell(id: VertexId): string {
  if (typeof id === 'number') return String(id);
  const text = FORMULA.test(id) ? `'${id}` : id;
  return /^[\p{L}\p{N}_.-]+$/u.test(text) ? text : `"${text.replaceAll('"', '""')}"`;
}
