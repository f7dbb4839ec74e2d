import { describe, expect, it } from 'vitest';
import {
  checkStructure,
  components,
  dual,
  fromRotation,
  PlanarGraph,
  testPlanarity,
  toRotation,
  spanningForest,
} from '../src/index.js';
import { complete, randomPlanar, range, seeded } from './graphs.js';
import { faultOf, naiveComponents, tailsOf, validateEmbedding } from './validate.js';

const samples = range(200).map((seed) => {
  const { n, ends } = randomPlanar(seeded(seed));
  return testPlanarity(n, ends).graph;
});
const raw = (n, head, next) => new PlanarGraph(n, Int32Array.from(head), Int32Array.from(next));
const roundTrip = (graph) => fromRotation(graph.vertexCount, tailsOf(graph), toRotation(graph));

describe('components', () => {
  it('agrees with a plain search', () => {
    for (const graph of samples) {
      const least = naiveComponents(graph.vertexCount, tailsOf(graph));
      const roots = [...new Set(least)];
      const component = Int32Array.from(least, (root) => roots.indexOf(root));
      expect(components(graph)).toEqual({ count: roots.length, component });
    }
  });
});

describe('spanningForest', () => {
  it('uses only the edges that it is given', () => {
    // 0 -- 1 -- 2 -- 3, without the middle edge
    const path = fromRotation(4, [0, 1, 1, 2, 2, 3], [[0], [0, 1], [1, 2], [2]]);
    const { count, component, order, up } = spanningForest(path, (edge) => edge !== 1);
    expect([count, [...component], [...order], [...up]]).toEqual([2, [0, 0, 1, 1], [0, 1, 2, 3], [-1, 1, -1, 5]]);
  });
});

describe('dual', () => {
  it('is planar, and has one face around each vertex with edges', () => {
    for (const graph of samples) {
      const other = dual(graph);
      const tails = tailsOf(graph);
      validateEmbedding(other, { n: graph.faceCount, ends: tails.map((_, dart) => graph.face[dart ^ 1]) });
      expect(Array.from(other.next, (dart) => tails[dart])).toEqual(tails);
      expect(other.faceCount).toBe(new Set(tails).size);
    }
  });
});

describe('checkStructure', () => {
  it('accepts planar embeddings', () => {
    for (const graph of samples) expect(() => checkStructure(graph)).not.toThrow();
  });

  it.each([
    ['vertex-out-of-range', 2, [2, 0], [1, 0]],
    ['bad-argument', 2, [1, 0, 1], [1, 0, 2]],
    ['bad-structure', 2, [1, 0], [1]],
    ['bad-structure', 2, [1, 0], [1, 7]],
    ['bad-structure', 2, [1, 0], [0, 1]],
    ['bad-structure', 1, [0, 0], [0, 0]],
    ['non-manifold-vertex', 3, [1, 0, 2, 0], [1, 0, 3, 2]],
    ['handle', 1, [0, 0, 0, 0], [2, 3, 1, 0]],
  ])('reports %s for %j, %j, %j', (code, n, head, next) => {
    expect(faultOf(() => checkStructure(raw(n, head, next))).code).toBe(code);
  });
});

describe('rotations', () => {
  it('are counterclockwise, with faces on the left', () => {
    //    2
    //   ╱3╲    3 is joined to all others
    //  0───1
    const rotation = [
      [0, 3, 1],
      [2, 4, 0],
      [1, 5, 2],
      [3, 4, 5],
    ];
    const graph = fromRotation(4, complete(4).ends, rotation);
    expect([...graph.corners(graph.face[0])]).toEqual([0, 1, 3]);
  });

  it('survive a round trip', () => {
    const nested = fromRotation(2, [0, 1, 0, 0, 0, 0], [[2, 1, 0, 1, 2], [0]]);
    for (const graph of [nested, ...samples]) expect(roundTrip(graph).next).toEqual(graph.next);
  });

  it('keep the faces whatever the directions of loops', () => {
    const faces = (graph) =>
      range(graph.faceCount).map((face) =>
        String(
          graph
            .boundary(face)
            .map((dart) => dart >> 1)
            .sort(),
        ),
      );
    for (const graph of samples.map(dual)) expect(faces(roundTrip(graph)).sort()).toEqual(faces(graph).sort());
  });

  it.each([
    [[[0], [0, 1]], '2 lists for 3 vertices'],
    [[[0], [0], [1]], 'leaves out an end of an edge (vertex 1; edge 1)'],
    [[[0, 0], [0, 1], [1]], 'lists an edge too often (vertex 0; edge 0)'],
    [[[1], [0, 1], [1]], 'does not end there (vertex 0; edge 1)'],
    [[[9], [0, 1], [1]], 'lists 9, which is no edge (vertex 0)'],
  ])('refuse %j', (rotation, words) => {
    const fault = faultOf(() => fromRotation(3, [0, 1, 1, 2], rotation));
    expect(fault).toMatchObject({ code: 'bad-rotation', message: expect.stringContaining(words) });
  });

  it('name a cycle when they are not planar', () => {
    const { code, vertices, edges } = faultOf(() => fromRotation(2, [0, 1, 0, 1, 0, 1], [range(3), range(3)]));
    expect([code, vertices.toSorted(), new Set(edges).size]).toEqual(['handle', [0, 1], 2]);
  });
});
