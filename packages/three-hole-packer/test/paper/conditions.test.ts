import { prepare } from '@cutpack/packing';
import { reverseWalk, walkLength } from '@cutpack/shortest-paths';
import { describe, expect, it } from 'vitest';
import { range } from '../../../../test/support/random.js';
import { allDistances, separates } from '../../../../test/support/reference.js';
import * as paper from '../../src/paper/index.js';
import { dome, instanceOf, NAMED, problem } from './instances.js';

const { check67, checkC1, checkC2, checkC3, checkC4, checkC5, necklace, preprocess, reductionI, reductionII } = paper;
const spelled = ({ ids }, vertices) =>
  Array.from(vertices, (vertex) => ids[vertex])
    .sort()
    .join('');
const endsOf = ({ graph }, edge) => graph.head.subarray(2 * edge, 2 * edge + 2);
const small = [...Object.keys(NAMED).map(problem), ...range(60).map(dome)].filter(
  ({ graph }) => graph.vertexCount < 20,
);
const after = (stage) => small.map((holed) => stage(holed)).filter(({ holes }) => holes.length === 3);

/** Every geodesic of a hole, listed one by one, with the arc that follows the rim's darts between the same ends. */
function pairsOf(holed, hole) {
  const { graph, lengths, holes } = holed;
  const d = allDistances(holed);
  const rim = [...graph.boundary(hole)];
  const paths = (from, to) =>
    from === to
      ? [[]]
      : [...graph.dartsFrom(from)]
          .filter((dart) => lengths[dart >> 1] + d[graph.head[dart]][to] === d[from][to])
          .flatMap((dart) => paths(graph.head[dart], to).map((rest) => [dart, ...rest]));
  return rim.flatMap((_, i) =>
    range(rim.length - 1).flatMap((last) => {
      const arc = [...rim, ...rim].slice(i, i + last + 1);
      return paths(graph.tail(arc[0]), graph.head[arc[last]]).map((path) => {
        const type = holes.filter((other) => separates(graph, [...path, ...reverseWalk(arc)], hole, other)).length;
        return { hole, path, arc, type };
      });
    }),
  );
}

describe('the predicates', () => {
  it.each([
    ['disconnected', 'ab2 bc2 ac2 pq1', 'ap'],
    ['loop', 'ab2 bc2 ac2 cc2', 'cc'],
    ['bridge', 'ab2 bc2 ac2 cd1', 'cd'],
    ['cut vertex', 'ab2 bc2 ac2 cd2 de2 ce2', 'c'],
    ['parallel edges', 'ab2 bc2 ac2 ab4', 'ab'],
  ])('(C1) names the fault: %s', (kind, edges, vertices) => {
    const holed = prepare(instanceOf(edges, 'abc'));
    const { witness } = checkC1(holed);
    expect([witness.kind, spelled(holed, witness.vertices)]).toEqual([kind, vertices]);
  });

  it('(C2) names a pair that no geodesic passes', () => {
    const holed = problem('odd shortcut');
    const { face, pair, delta } = checkC2(holed).witness;
    expect([spelled(holed, holed.graph.corners(face)), spelled(holed, pair), delta]).toEqual(['acde', 'de', 2]);
  });

  it('(C3) names a dominating edge', () => {
    const holed = problem('short middle');
    expect(spelled(holed, endsOf(holed, checkC3(holed).witness.edge))).toBe('ab');
  });

  it('(C4) agrees with a list of all geodesics', () => {
    for (const holed of [...after(preprocess), ...after(reductionI)]) {
      const excessive = holed.holes
        .flatMap((hole) => pairsOf(holed, hole))
        .filter(({ path, arc, type }) => type < 2 && walkLength(holed.lengths, arc) > walkLength(holed.lengths, path));
      const verdict = checkC4(holed);
      expect(verdict.holds).toBe(excessive.length === 0);
      if (!verdict.holds) expect(excessive).toContainEqual(verdict.witness);
    }
  });

  it('(C5) names a vertex that geodesics of type 0 pass in both directions', () => {
    const holed = problem('two-way street');
    const { hole, vertex } = checkC5(holed).witness;
    const darts = pairsOf(holed, hole).flatMap(({ path, type }) => (type === 0 ? path : []));
    expect(darts.some((dart) => holed.graph.head[dart] === vertex && darts.includes(dart ^ 1))).toBe(true);
    expect(() => necklace(holed, hole)).toThrow('no cyclic potential');
  });

  it('(6.7) allows a triangle between the three holes, and no other inner face', () => {
    expect(check67(problem('tetrahedron'))).toEqual({ holds: true });
    const holed = problem('odd shortcut');
    expect(spelled(holed, holed.graph.corners(check67(holed).witness.face))).toBe('acde');
  });

  it('(C4) and (C5) ask for preprocessing where types are not defined', () => {
    const zero = prepare(instanceOf('ax0 ay1 az1 bx2 by1 bz1', 'axby aybz azbx'));
    for (const holed of [problem('theta with a tail'), zero]) {
      for (const predicate of [checkC4, checkC5]) expect(() => predicate(holed)).toThrow('preprocess()');
    }
  });
});

describe('a necklace', () => {
  it('is the union of the geodesics of type 0, and each of its darts adds its length to the potential', () => {
    let nontrivial = 0;
    for (const holed of after(reductionII)) {
      const { graph, lengths } = holed;
      for (const hole of holed.holes) {
        const { darts, perimeter, potential } = necklace(holed, hole);
        expect(new Set(darts)).toEqual(new Set(pairsOf(holed, hole).flatMap(({ path, type }) => (type ? [] : path))));
        expect(perimeter).toBe(walkLength(lengths, graph.boundary(hole)));
        expect(darts.map((dart) => (potential.get(graph.tail(dart)) + lengths[dart >> 1]) % perimeter)).toEqual(
          darts.map((dart) => potential.get(graph.head[dart])),
        );
        nontrivial += Number(darts.length > graph.boundary(hole).length);
      }
    }
    expect(nontrivial).toBeGreaterThan(0);
  });

  it('belongs to a hole', () => {
    expect(() => necklace(problem('theta'), 7)).toThrow('Face 7 is not a hole');
  });
});
