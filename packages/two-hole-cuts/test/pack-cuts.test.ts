import { describe, expect, it } from 'vitest';
import { moored, ponds, scribbled, toInstance } from '../../../test/support/graphs.js';
import { range } from '../../../test/support/random.js';
import { faultsOf, minimumDualCut } from '../../../test/support/reference.js';
import { CutList, l1Coordinates, normalize, packCuts, packTwoHoles, peelCollar } from '../src/index.js';

function cases(holeCount, count) {
  return range(count).map((seed) => {
    const holed = [(s) => scribbled(s, 3, 60), moored, (s) => ponds(s, 8)][seed % 3](seed);
    return { ...holed, holes: holed.holes.slice(0, holeCount) };
  });
}

describe('packTwoHoles', () => {
  it.each([1, 2])('realizes every distance on %i holes with cuts alone', (holeCount) => {
    for (const holed of cases(holeCount, 240)) {
      const packing = packTwoHoles(toInstance(holed));
      expect(faultsOf(packing, holed)).toEqual([]);
      expect(packing.cutCount).toBe(packing.metricCount);
    }
  });

  it('packs a triangle with the cuts round its corners', () => {
    const edges = [
      ['a', 'b', 3],
      ['b', 'c', 5],
      ['c', 'a', 4],
    ].map(([source, target, length]) => ({ source, target, length }));
    const { metrics } = packTwoHoles({ nodes: [...'abc'].map((id) => ({ id })), edges, holes: [[...'abc']] }).expand();
    expect(metrics.map(({ side, weight }) => `${side}:${weight}`).sort()).toEqual(['a:1', 'b:2', 'c:3']);
  });

  it('points to the three-hole packer when cuts may not do', () => {
    const instance = toInstance(moored(1));
    expect(() => packTwoHoles(instance)).toThrow('three-hole-packer');
    expect(() => packTwoHoles(instance)).toThrow(
      expect.objectContaining({ code: 'too-many-holes', witness: { vertices: instance.holes } }),
    );
  });
});

describe('packCuts', () => {
  it("leaves the caller's lengths alone, and crosses no rim more than twice", () => {
    for (const holed of cases(2, 60)) {
      const before = holed.lengths.slice();
      const { edge, from, to } = packCuts(holed);
      expect(holed.lengths).toEqual(before);
      const crosses = (level, dart) => edge.some((e, i) => e === dart >> 1 && from[i] <= level && level < to[i]);
      for (const level of new Set(from)) {
        for (const hole of holed.holes) {
          expect([0, 2]).toContain(holed.graph.boundary(hole).filter((dart) => crosses(level, dart)).length);
        }
      }
    }
  });
});

describe('peelCollar', () => {
  it('keeps the girth, and brings the perimeter down to it', () => {
    for (const part of cases(2, 150)
      .flatMap(normalize)
      .filter(({ holes }) => holes.length === 2)) {
      const before = minimumDualCut(part, ...part.holes);
      peelCollar(part, part.holes[0], new CutList());
      const perimeter = [...part.graph.boundary(part.holes[0])].reduce((sum, dart) => sum + part.lengths[dart >> 1], 0);
      expect([minimumDualCut(part, ...part.holes), perimeter]).toEqual([before, before]);
    }
  });
});

describe('l1Coordinates', () => {
  it("gives the packing's distance between any two vertices, on no more axes than cuts", () => {
    for (const holed of cases(2, 45)) {
      const packing = packTwoHoles(toInstance(holed));
      const { axes, scale } = l1Coordinates(packing);
      const vertices = range(holed.graph.vertexCount);
      const apart = (u, v) => axes.reduce((sum, axis) => sum + Math.abs(axis[u] - axis[v]), 0) / scale;
      expect(vertices.flatMap((u) => range(u).filter((v) => apart(u, v) !== packing.distance(u, v)))).toEqual([]);
      expect(axes.length).toBeLessThanOrEqual(packing.cutCount);
    }
  });

  it('lays a path along one axis', () => {
    const edges = [2, 3, 4].map((length, source) => ({ source, target: source + 1, length }));
    const { axes } = l1Coordinates(packTwoHoles({ nodes: range(4).map((id) => ({ id })), edges, holes: [[0, 3]] }));
    expect(axes.map((axis) => [...axis].map((x) => Math.abs(x - axis[0])))).toEqual([[0, 2, 5, 9]]);
  });
});
