import { describe, expect, it } from 'vitest';
import { moored, scribbled } from '../../../test/support/graphs.js';
import { range } from '../../../test/support/random.js';
import { allDistances, separates } from '../../../test/support/reference.js';
import { separatingGeodesic, tightVertices, walkLength } from '../src/index.js';

const cases = range(300).map((seed) => (seed % 2 ? moored(seed, 12) : scribbled(seed, 3, 20)));

describe('tightVertices', () => {
  it('finds the vertices with ε(v|st) = 0 for some s and t of the hole', () => {
    for (const holed of cases) {
      const { graph, lengths, holes } = holed;
      const distance = allDistances(holed);
      const rim = [...graph.corners(holes[0])];
      const isBetween = (v, s, t) => distance[s][v] + distance[v][t] === distance[s][t];
      const tight = tightVertices(graph, lengths, holes[0]);
      const expected = range(graph.vertexCount).filter((v) => rim.some((s) => rim.some((t) => isBetween(v, s, t))));
      expect(new Set(tight.keys())).toEqual(new Set(expected));
      expect([...tight].filter(([v, [s, t]]) => !isBetween(v, s, t))).toEqual([]);
    }
  });
});

describe('separatingGeodesic', () => {
  /** Every shortest path between two vertices; the lengths are positive. */
  function geodesics(graph, lengths, distance, source, target) {
    if (source === target) return [[]];
    return [...graph.dartsFrom(source)]
      .filter((dart) => lengths[dart >> 1] + distance[graph.head[dart]][target] === distance[source][target])
      .flatMap((dart) => geodesics(graph, lengths, distance, graph.head[dart], target).map((rest) => [dart, ...rest]));
  }

  it('finds one exactly when a search of all geodesics does', () => {
    const outcomes = new Set();
    for (const { graph, lengths: drawn, holes } of cases) {
      const lengths = drawn.map((length) => length || 2);
      const distance = allDistances({ graph, lengths });
      const [boundary, corners] = [[...graph.boundary(holes[0])], graph.corners(holes[0])];
      const splits = (from, to, darts) => separates(graph, [...darts, ...boundary.slice(from, to)], holes[1], holes[2]);
      const exists = range(corners.length).some((to) =>
        range(to).some((from) =>
          geodesics(graph, lengths, distance, corners[from], corners[to]).some((darts) => splits(from, to, darts)),
        ),
      );

      const found = separatingGeodesic(graph, lengths, holes[0], [holes[1], holes[2]]);
      expect(found !== undefined).toBe(exists);
      outcomes.add(exists);
      if (!found) continue;
      expect(walkLength(lengths, found.darts)).toBe(distance[corners[found.from]][corners[found.to]]);
      expect(splits(found.from, found.to, found.darts)).toBe(true);
    }
    expect(outcomes.size).toBe(2);
  });
});
