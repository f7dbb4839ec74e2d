import { describe, expect, it } from 'vitest';
import { orientation } from '../src/geometry/exact.js';
import { faceAt, fromCells, fromCoordinates, outerFace } from '../src/index.js';
import { complete, endsOf, grid, range, roughen, seeded, sidesOf, triangulatedGrid } from './graphs.js';
import { faultOf, naiveTurn, validateEmbedding } from './validate.js';

function build({ n, ends, x, y }) {
  const graph = fromCoordinates(n, ends, x, y);
  validateEmbedding(graph, { n, ends });
  return graph;
}
const cornerSet = (graph, face) => [...new Set(graph.corners(face))].sort((a, b) => a - b);
const faceSizes = (graph) => range(graph.faceCount).map((face) => graph.boundary(face).length);
const SCALES = [1, 2 ** -1074, 2 ** -530, 2 ** 520, 2 ** 1021];

describe('orientation', () => {
  it('is exact for nearly collinear points of any magnitude', () => {
    const random = seeded(1);
    const signs = range(3000).map(() => {
      const scale = [1, 1e-320, 1e-160, 1e155, 4e307][random.below(5)];
      const points = range(3).map(() => {
        const along = (random.below(9) - 4) * scale * (random.below(6) ? 1 : 1e-200);
        return [along * (1 + random.below(3) * 2 ** -52), along * 0.3];
      });
      const sign = orientation(...points.flat());
      expect(sign).toBe(naiveTurn(...points));
      return sign;
    });
    expect(new Set(signs).size).toBe(3);
  });
});

describe('fromCoordinates', () => {
  it.each(SCALES)('finds the cells of a mesh at scale %d', (scale) => {
    const mesh = triangulatedGrid(9, 7, seeded(2));
    const { graph } = fromCells(mesh.n, mesh.cells, mesh.ends);
    const [x, y] = [mesh.x, mesh.y].map((values) => values.map((value) => (value - 4) * scale));
    expect(build({ ...mesh, x, y }).next).toEqual(graph.next);
    expect(graph.boundary(outerFace(graph, x, y))).toHaveLength(28);
  });

  it('tells apart directions that differ in the last bit', () => {
    const leaves = seeded(3).shuffle(range(40));
    const x = [-0.1, ...leaves.map(() => 2 ** 53)];
    const y = [-0.1, ...leaves.map((leaf) => 2 ** 53 - 40 + leaf)];
    const graph = build({ n: 41, ends: range(40).flatMap((edge) => [0, edge + 1]), x, y });
    const order = Array.from(graph.dartsFrom(0), (dart) => leaves[dart >> 1]);
    expect(order).toEqual(range(40).map((slot) => (leaves[0] + slot) % 40));
  });

  it('nests parallel edges and places loops', () => {
    for (const seed of range(300)) {
      const mesh = triangulatedGrid(5, 4, seeded(seed));
      expect(build({ ...mesh, ...roughen(mesh, seeded(seed)) }).vertexCount).toBe(20);
    }
  });

  it('is undefined where the angles give no planar embedding', () => {
    expect(fromCoordinates(4, complete(4).ends, [0, 1, 1, 0], [0, 0, 1, 1])).toBeUndefined();
    expect(fromCoordinates(5, complete(5).ends, Array(5).fill(0), Array(5).fill(0))).toBeUndefined();
  });

  it('bends an edge around the vertices that lie on it', () => {
    const ends = [0, 1, 1, 2, 0, 2, 0, 3, 1, 3, 2, 3];
    expect(faceSizes(build({ n: 4, ends, x: [0, 1, 2, 1], y: [0, 0, 0, -1] }))).toEqual([3, 3, 3, 3]);
  });

  it('keeps the cells when an edge of a mesh has no extent', () => {
    const mesh = grid(5);
    const cells = mesh.cells.flatMap(([a, b, c, d]) => [
      [a, b, c],
      [a, c, d],
    ]);
    const ends = endsOf(cells);
    const { graph } = fromCells(mesh.n, cells, ends);
    for (const other of [6, 7, 11, 13, 17, 18]) {
      const [x, y] = [mesh.x, mesh.y].map((values) => {
        const middle = (values[12] + values[other]) / 2;
        return values.with(12, middle).with(other, middle);
      });
      expect(build({ n: mesh.n, ends, x, y }).next).toEqual(graph.next);
    }
  });

  it('opens a crack whose two lips have the same coordinates', () => {
    //  0───1,2───3
    //    ╲  ║  ╱
    //       4
    for (const seed of range(20)) {
      const ends = seeded(seed)
        .shuffle([...sidesOf([0, 1, 4]), ...sidesOf([2, 3, 4])])
        .flat();
      const graph = build({ n: 5, ends, x: [-1, 0, 0, 1, 0], y: [1, 1, 1, 1, 0] });
      expect(faceSizes(graph).sort()).toEqual([3, 3, 6]);
    }
  });

  it('refuses coordinates that are missing or not finite', () => {
    const fault = faultOf(() => fromCoordinates(2, [0, 1], [0, NaN], [0, 0]));
    expect(fault).toMatchObject({ code: 'bad-coordinate', vertices: [1] });
    expect(faultOf(() => fromCoordinates(2, [0, 1], [0], [0, 0])).code).toBe('bad-argument');
  });
});

describe('outerFace and faceAt', () => {
  // A small triangle inside a square that has a diagonal, a loop and a doubled side; and a lone vertex.
  const x = [5, 8, 8, 0, 10, 10, 0, -5];
  const y = [1, 1, 4, 0, 0, 10, 10, -5];
  const ends = [...sidesOf([0, 1, 2]), ...sidesOf([3, 4, 5, 6]), [3, 5], [3, 3], [4, 3]].flat();
  const graph = build({ n: 8, ends, x, y });

  it('take the largest component unless told another', () => {
    expect(cornerSet(graph, outerFace(graph, x, y))).toEqual([3, 4, 5, 6]);
    expect(outerFace(graph, x, y, 1)).toBe(graph.face[1]);
  });

  it('find the innermost face around a point', () => {
    expect(faceAt(graph, x, y, [7, 2])).toBe(graph.face[0]);
    expect(cornerSet(graph, faceAt(graph, x, y, [3, 1]))).toEqual([3, 4, 5]);
    expect(cornerSet(graph, faceAt(graph, x, y, [1, 4]))).toEqual([3, 5, 6]);
    expect(faceAt(graph, x, y, [-3, 0])).toBe(outerFace(graph, x, y));
  });

  it('find every cell of a mesh, and of its mirror image', () => {
    const mesh = triangulatedGrid(5, 5, seeded(4));
    for (const cells of [mesh.cells, mesh.cells.map((cell) => cell.toReversed())]) {
      const { graph, cellFace, boundaries } = fromCells(mesh.n, cells);
      const centre = (cell) => [mesh.x, mesh.y].map((values) => cell.reduce((sum, v) => sum + values[v] / 3, 0));
      expect(cells.map((cell) => faceAt(graph, mesh.x, mesh.y, centre(cell)))).toEqual([...cellFace]);
      expect([outerFace(graph, mesh.x, mesh.y)]).toEqual(boundaries);
    }
  });

  it('refuse what has no one answer', () => {
    expect(faultOf(() => faceAt(graph, x, y, [2, 2]))).toMatchObject({ code: 'point-on-edge', edges: [7] });
    expect(faultOf(() => faceAt(graph, x, y, [5, 10])).code).toBe('point-on-edge');
    expect(faultOf(() => faceAt(graph, x, y, [NaN, 1])).code).toBe('bad-argument');
    expect(faultOf(() => outerFace(graph, x, y, 7))).toMatchObject({ code: 'bad-argument', vertices: [7] });
    expect(faultOf(() => outerFace(graph, x, y, 8)).code).toBe('vertex-out-of-range');
    expect(faultOf(() => outerFace(fromCoordinates(0, [], [], []), [], [])).code).toBe('bad-argument');
  });
});
