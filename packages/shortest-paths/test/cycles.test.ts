import { fromRotation } from '@cutpack/planar-embedding';
import { describe, expect, it } from 'vitest';
import { moored, ponds, scribbled } from '../../../test/support/graphs.js';
import { range } from '../../../test/support/random.js';
import { minimumDualCut, separates } from '../../../test/support/reference.js';
import { Annulus, circleMap, girth, walkLength } from '../src/index.js';

const cases = range(300).map((seed) => [ponds, moored, (s) => scribbled(s, 2, 60)][seed % 3](seed));

describe('girth', () => {
  it('is a separating cycle as short as a minimum cut in the dual', () => {
    for (const { graph, lengths, holes } of cases) {
      const { length, darts } = girth(graph, lengths, holes[0], holes[1]);
      expect(length).toBe(minimumDualCut({ graph, lengths }, holes[0], holes[1]));
      expect(walkLength(lengths, darts)).toBe(length);
      expect(darts.map((dart) => graph.head[dart])).toEqual(
        [...darts.slice(1), darts[0]].map((dart) => graph.tail(dart)),
      );
      expect(separates(graph, darts, holes[0], holes[1])).toBe(true);
    }
  });

  it('refuses one face twice, an unknown face, and faces of two components', () => {
    const loops = fromRotation(
      2,
      [0, 0, 1, 1],
      [
        [0, 0],
        [1, 1],
      ],
    );
    const lengths = Float64Array.of(2, 2);
    expect(() => girth(loops, lengths, 0, 0)).toThrow('named twice');
    expect(() => girth(loops, lengths, 0, 4)).toThrow('There is no face 4');
    expect(() => girth(loops, lengths, 0, 2)).toThrow('different components');
  });
});

describe('Annulus', () => {
  it('finds the girth through a vertex of a shortest cycle, and nothing shorter through any', () => {
    for (const { graph, lengths, holes } of cases.slice(0, 100)) {
      const annulus = new Annulus(graph, holes[0], holes[1]);
      const { length, darts } = girth(graph, lengths, holes[0], holes[1]);
      const found = annulus.shortestThrough(lengths, graph.head[darts[0]]);
      expect([found.length, walkLength(lengths, found.darts)]).toEqual([length, length]);
      expect(separates(graph, found.darts, holes[0], holes[1])).toBe(true);
      expect(range(graph.vertexCount).filter((v) => annulus.shortestThrough(lengths, v, length))).toEqual([]);
    }
  });

  it('says that only the two faces themselves are separated by their own boundary', () => {
    for (const { graph, holes } of cases.slice(0, 50)) {
      const annulus = new Annulus(graph, holes[0], holes[1]);
      const separating = range(graph.faceCount).filter((face) => annulus.separates([...graph.boundary(face)]));
      expect(new Set(separating)).toEqual(new Set(holes.slice(0, 2)));
    }
  });
});

describe('circleMap', () => {
  it('stretches no edge, and lays a shortest cycle once round the circle', () => {
    for (const { graph, lengths, holes } of cases) {
      const { girth: circle, position } = circleMap(graph, lengths, holes[0], holes[1]);
      const turn = (dart) => (position[graph.head[dart]] - position[graph.tail(dart)] + circle) % (circle || 1);
      expect(range(graph.edgeCount).filter((e) => Math.min(turn(2 * e), turn(2 * e + 1)) > lengths[e])).toEqual([]);
      const { length, darts } = girth(graph, lengths, holes[0], holes[1]);
      expect(circle).toBe(length);
      expect(darts.map(turn)).toEqual(darts.map((dart) => lengths[dart >> 1] % (circle || 1)));
    }
  });
});
