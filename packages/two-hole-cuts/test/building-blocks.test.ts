import { fromRotation } from '@cutpack/planar-embedding';
import { describe, expect, it } from 'vitest';
import { range } from '../../../test/support/random.js';
import { CutList, lastHarmless, normalize } from '../src/index.js';

const stretches = ({ edge, from, to }) => Array.from(edge, (e, i) => [e, from[i], to[i]]);

describe('CutList', () => {
  function sample() {
    const cuts = new CutList();
    cuts.cross(0, 0, 6);
    cuts.cross(1, 0, 2);
    cuts.cross(2, 2, 6);
    return cuts;
  }

  it('copies pieces to other levels and edges', () => {
    const copy = new CutList();
    copy.copy(
      sample(),
      [
        { from: 1, to: 3, target: 1 },
        { from: 5, to: 6, target: 0 },
      ],
      [7, 8, -1],
    );
    expect(stretches(copy)).toEqual([
      [7, 1, 3],
      [7, 0, 1],
      [8, 1, 2],
    ]);
  });

  it('gives loads back from a level on, and drops those levels', () => {
    const cuts = sample();
    expect([...cuts.addLoads(Float64Array.of(10, 10, 10), 1, 3)]).toEqual([13, 10, 13]);
    cuts.truncate(2);
    expect([cuts.width, stretches(cuts)]).toEqual([
      2,
      [
        [0, 0, 2],
        [1, 0, 2],
      ],
    ]);
  });
});

describe('lastHarmless', () => {
  it('finds the level in a few calls, even if the harm soon stops growing', () => {
    const marks = range(1000).map((i) => i * 1e9);
    const onset = 617e9 - 5;
    let calls = 0;
    const harm = (level) => (calls++, 2 * Math.max(0, Math.min(level, 617e9) - onset));
    expect(lastHarmless(0, 1e12, () => marks, harm)).toBe(onset);
    expect(calls).toBeLessThan(26);
  });

  it('returns the limit if there is no harm', () => {
    expect(
      lastHarmless(
        3,
        9,
        () => [],
        () => 0,
      ),
    ).toBe(9);
  });
});

describe('normalize', () => {
  // Three nested loops at one vertex, with a hole inside the first and outside the last.
  const graph = fromRotation(1, [0, 0, 0, 0, 0, 0], [[2, 1, 0, 0, 1, 2]]);
  const holes = range(4).filter((face) => graph.boundary(face).length === 1);

  it('drops a hole whose rim is a loop', () => {
    expect(normalize({ graph, lengths: Float64Array.of(2, 2, 2), holes })).toEqual([]);
  });

  // Two digons 0–1 and 0–2, one inside a loop at vertex 0 and one outside.
  const digons = fromRotation(
    3,
    [0, 1, 0, 1, 0, 0, 0, 2, 0, 2],
    [
      [0, 1, 2, 3, 4, 2],
      [1, 0],
      [4, 3],
    ],
  );
  const parts = (loop) =>
    normalize({ graph: digons, lengths: Float64Array.of(1, 5, loop, 3, 3), holes: [digons.face[0], digons.face[6]] });

  it('splits the problem at a zero loop, and tightens the rims', () => {
    expect(parts(0).map(({ lengths }) => [...lengths])).toEqual([
      [1, 1],
      [3, 3],
    ]);
  });

  it('keeps the length of a loop that is on no rim', () => {
    expect(parts(4).map(({ lengths }) => [...lengths])).toEqual([[1, 1, 4, 3, 3]]);
  });
});
