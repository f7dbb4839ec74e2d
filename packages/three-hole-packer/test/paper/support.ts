import { moored, ponds, scribbled } from '../../../../test/support/graphs.js';
import { range } from '../../../../test/support/random.js';
import { pack } from '../../src/index.js';
import { dome } from './instances.js';

/** Some graphs of each family. */
export const samples = (count) =>
  range(count).flatMap((seed) => [scribbled(seed, 3), moored(seed), dome(seed), ...(seed % 4 ? [] : [ponds(seed, 7)])]);

/** The steps of the paper strategy, with their snapshots taken. */
export function stepsOf(instance) {
  const steps = [];
  const onStep = ({ name, summary, snapshot }) => steps.push({ name, summary, ...snapshot() });
  pack(instance, { strategy: 'paper', onStep });
  return steps;
}

export const namesOf = (instance) => stepsOf(instance).map(({ name }) => name);

/** All ordered pairs of vertices of one hole. */
export function terminalPairs({ graph, holes }) {
  return holes.flatMap((hole) => {
    const rim = [...graph.corners(hole)];
    return rim.flatMap((s) => rim.map((t) => [s, t]));
  });
}

/** For each vertex, its side of the cut with these edges. Throws if they are no cut. */
export function sidesOf(graph, isCrossed) {
  const side = new Map();
  for (const root of range(graph.vertexCount)) {
    const reached = side.has(root) ? [] : [root];
    if (!side.has(root)) side.set(root, false);
    for (const vertex of reached) {
      for (const dart of graph.dartsFrom(vertex)) {
        const [other, wanted] = [graph.head[dart], side.get(vertex) !== isCrossed(dart >> 1)];
        if (side.get(other) === !wanted) throw new Error('These edges are no cut.');
        if (!side.has(other)) reached.push(other);
        side.set(other, wanted);
      }
    }
  }
  return side;
}

/** Lengths are cyclically even just if the odd edges form a cut. */
export function isCyclicallyEven({ graph, lengths }) {
  try {
    return sidesOf(graph, (edge) => lengths[edge] % 2 === 1).size === graph.vertexCount;
  } catch {
    return false;
  }
}
