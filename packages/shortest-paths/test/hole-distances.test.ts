import { fromRotation, insertEdge, minor } from '@cutpack/planar-embedding';
import { describe, expect, it } from 'vitest';
import { ponds, scribbled } from '../../../test/support/graphs.js';
import { range, seeded } from '../../../test/support/random.js';
import { allDistances } from '../../../test/support/reference.js';
import { HoleDistances } from '../src/index.js';

/** Compares d and Δ of all pairs with their definitions. */
function expectDefinitions(measured, holed) {
  const d = allDistances(holed);
  const pairs = holed.holes.flatMap((hole) => {
    const rim = [...holed.graph.corners(hole)];
    return rim.flatMap((s) => rim.map((t) => [s, t]));
  });
  const delta = (x, y) =>
    pairs.reduce((least, [s, t]) => Math.min(least, d[s][x] + d[x][y] + d[y][t] - d[s][t]), Infinity);
  const table = (entry) => d.map((row, x) => row.map((_, y) => entry(x, y)));
  expect(table((x, y) => measured.distance(x, y))).toEqual(d);
  expect(table((x, y) => measured.delta(x, y))).toEqual(table(delta));
  expect(table((x, y) => measured.isTight(x, y))).toEqual(table((x, y) => delta(x, y) === 0));
}

const measure = ({ graph, lengths, holes }) => new HoleDistances(graph, lengths, holes);

/** A random change that keeps all distances, or, for a shortened edge, those within holes. */
function change(random, holed, measured) {
  const { graph, lengths, holes } = holed;
  const dart = random.below(2 * graph.edgeCount);
  const [edge, x, y] = [dart >> 1, graph.tail(dart), graph.head[dart]];
  const carry = (surgery, newLength) => ({
    graph: surgery.graph,
    lengths: Float64Array.from(surgery.edgeOrigin, (origin) => lengths[origin] ?? newLength),
    holes: holes.map((hole) => surgery.faceMap[hole]),
    vertexMap: surgery.vertexMap,
  });
  const only = (fate) => carry(minor(graph, (other) => (other === edge ? fate : 'keep')));
  const without = lengths.with(edge, Infinity);
  if (lengths[edge] === 0 && x !== y) return only('contract');
  if (allDistances({ graph, lengths: without })[x][y] <= lengths[edge]) return only('delete');
  const to = random.pick(graph.boundary(graph.face[dart]));
  if (to !== dart && !holes.includes(graph.face[dart]) && random.real() < 0.5) {
    return carry(insertEdge(graph, dart, to), measured.distance(x, graph.tail(to)));
  }
  return { graph, holes, lengths: lengths.with(edge, Math.max(0, measured.distance(x, y) - measured.delta(x, y))) };
}

describe('HoleDistances', () => {
  it('agrees with Floyd and Warshall, also on rims with bridges and cut vertices', () => {
    const cases = [
      ...range(150).map((seed) => scribbled(seed, 1 + (seed % 3))),
      ...range(5).map((seed) => ponds(seed, 7)),
    ];
    for (const holed of cases) expectDefinitions(measure(holed), holed);
  });

  it('measures the detour through a vertex', () => {
    const holed = scribbled(7, 2);
    const [d, measured] = [allDistances(holed), measure(holed)];
    for (const x of range(holed.graph.vertexCount)) expect(measured.epsilon(x, 0, 1)).toBe(d[x][0] + d[x][1] - d[0][1]);
  });

  it('finds a vertex of a component without a hole infinitely far from tight', () => {
    const graph = fromRotation(4, [0, 1, 2, 3], [[0], [0], [1], [1]]);
    const measured = new HoleDistances(graph, Float64Array.of(3, 5), [graph.face[0]]);
    expect([measured.delta(0, 1), measured.delta(2), measured.delta(0, 2)]).toEqual([0, Infinity, Infinity]);
  });

  it('stays right after changes that keep the distances within holes, while holes gain vertices', () => {
    let grown = 0;
    for (const seed of range(60)) {
      const random = seeded(seed);
      let holed = scribbled(seed, 1 + (seed % 3), 30);
      let measured = measure(holed);
      for (let step = 0; step < 12; step++) {
        const next = change(random, holed, measured);
        if (next.holes.includes(-1) || new Set(next.holes).size < next.holes.length) break;
        grown += Number(next.graph.boundary(next.holes[0]).length > holed.graph.boundary(holed.holes[0]).length);
        [holed, measured] = [next, measured.after(next.graph, next.lengths, next.holes, next.vertexMap)];
        expectDefinitions(measured, holed);
      }
    }
    expect(grown).toBeGreaterThan(10);
  });

  it('refuses to carry on with another number of holes', () => {
    const holed = scribbled(1, 2);
    expect(() => measure(holed).after(holed.graph, holed.lengths, [])).toThrow('There were 2 holes');
  });
});
