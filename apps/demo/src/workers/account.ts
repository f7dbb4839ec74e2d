/* A step's summary is that of its kind, which may come up a hundred times. This tells what it did on this occasion. */
import type { Highlight } from '@cutpack/drawing';
import { counted, list } from '@cutpack/internal';
import type { Problem } from '@cutpack/packing';
import { precise } from '../words.js';
import type { RecordedStep } from './recorder.js';

const NAMED_VERTICES = 3;

/** Each step adds to the weight that is packed, or changes what is left, so no two of a kind have the same account. */
export function accountOf(problem: Problem, step: RecordedStep, marks: Highlight): string {
  const { name, level, subject, snapshot } = step;
  const amount = (scaled: number): string => precise(scaled / problem.scale);
  const reached = Array.from(subject.packed.cuts.to).reduce((most, to) => Math.max(most, to), level);
  if (reached > level) {
    const sum = level > 0 ? `, which makes ${amount(reached)} so far` : '';
    return `Here the cuts weigh ${amount(reached - level)}${sum}.`;
  }
  if (name === 'Collar') return 'Here there is no such cut, so nothing changes.';
  // These come once, and their snapshots are of graphs that the packer has made for itself.
  if (name === 'Separating geodesic' || name === 'Final decomposition') return '';
  const place = placeOf(problem, marks);
  const total = amount(snapshot.lengths.reduce((sum, length) => sum + length, 0));
  const { vertexCount, edgeCount } = snapshot.graph;
  const left = `${counted(vertexCount, 'vertex', 'vertices')} and ${counted(edgeCount, 'edge')} of total length ${total}`;
  return place ? `Here it works at ${place}, and leaves ${left}.` : `Here it leaves ${left}.`;
}

function placeOf({ graph, ids }: Problem, { vertices = [], edges = [] }: Highlight): string | undefined {
  const name = (vertex: number): string => String(ids[vertex]);
  if (vertices.length > 0)
    return `the ${vertices.length > 1 ? 'vertices' : 'vertex'} ${list(vertices, NAMED_VERTICES, name)}`;
  if (edges.length === 1) return `the edge ${name(graph.tail(2 * edges[0]))} – ${name(graph.head[2 * edges[0]])}`;
  return undefined;
}
