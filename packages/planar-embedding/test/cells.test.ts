import { describe, expect, it } from 'vitest';
import { fromCells, fromCoordinates } from '../src/index.js';
import { grid, keyOf, randomMesh, range, roughen, seeded, sidesOf, stacked } from './graphs.js';
import { faultOf, tailsOf, validateEmbedding } from './validate.js';

const outline = (corners) =>
  String(
    sidesOf([...corners])
      .map(keyOf)
      .sort(),
  );
const cellsOf = (text) => text.split(' ').map((cell) => [...cell].map((digit) => parseInt(digit, 36)));

/** Builds a mesh, and checks that the cells are faces and that the boundaries are the rest. */
function build(n, cells, ends = []) {
  const { graph, cellFace, boundaries } = fromCells(n, cells, ends);
  validateEmbedding(graph, { n, ends: [...ends, ...tailsOf(graph).slice(ends.length)] });
  const withoutLoops = (face) => graph.boundary(face).filter((dart) => graph.head[dart] !== graph.tail(dart));
  const found = Array.from(cellFace, (face) => outline(withoutLoops(face).map((dart) => graph.head[dart])));
  expect(found).toEqual(cells.map(outline));
  expect([...cellFace, ...boundaries].sort((a, b) => a - b)).toEqual(range(graph.faceCount));
  return { graph, cellFace, rims: boundaries.map((face) => graph.boundary(face).length).sort((a, b) => a - b) };
}

describe('fromCells', () => {
  it('keeps given edges and appends the other sides', () => {
    expect(tailsOf(build(5, cellsOf('012 023'), [2, 0]).graph)).toEqual([2, 0, 0, 1, 1, 2, 2, 3, 3, 0]);
  });

  it('follows the direction of most cells', () => {
    const { graph, cellFace } = build(5, cellsOf('210 023 034'));
    expect(graph.face[1]).toBe(cellFace[0]);
  });

  it('finds no boundary on a closed surface, and one in each open component', () => {
    expect(build(12, stacked(12, seeded(1)).cells).rims).toEqual([]);
    expect(build(9, cellsOf('012 4567')).rims).toEqual([3, 4]);
    expect(build(2, []).rims).toEqual([]);
  });

  it('counts a repeated corner once', () => {
    expect(fromCells(3, cellsOf('0122')).graph.edgeCount).toBe(3);
  });

  it('keeps holes apart that share a vertex', () => {
    const { n, cells } = grid(5);
    expect(build(n, cells.toSpliced(10, 1).toSpliced(5, 1)).rims).toEqual([4, 4, 16]);
  });

  it('finds the true holes of a chessboard, whose cells touch only at corners', () => {
    const { n, cells, x, y } = grid(8);
    const { graph } = build(n, seeded(1).shuffle(cells.filter(([v]) => (x[v] + y[v]) % 2 === 0)));
    expect(graph.next).toEqual(fromCoordinates(n, tailsOf(graph), x, y).next);
  });

  it('embeds any subset of the cells of a planar mesh, in any directions, with or without other edges', () => {
    for (const seed of range(1500)) {
      const random = seeded(seed);
      const mesh = randomMesh(random);
      const keep = 2 + random.below(8);
      const cells = random.shuffle(mesh.cells.filter(() => random.below(10) < keep));
      const turned = cells.map((cell) => (seed % 3 && random.below(2) ? cell.toReversed() : cell));
      build(mesh.n, turned, seed % 2 ? roughen(mesh, random).ends : []);
    }
  });

  it.each([
    ['012 013 104', { code: 'non-manifold-edge', vertices: [0, 1], edges: [0], cells: [0, 1, 2] }],
    ['012 123 234 340 401', { code: 'non-orientable' }],
    ['012 023 031 045', { code: 'non-manifold-vertex', vertices: [0] }],
    ['012 023 031 045 056 064', { code: 'non-manifold-vertex', vertices: [0] }],
    ['012 344', { code: 'bad-cell', cells: [1] }],
    ['012 01z', { code: 'vertex-out-of-range', cells: [1] }],
  ])('refuses %s', (text, fault) => {
    expect(faultOf(() => fromCells(10, cellsOf(text)))).toMatchObject(fault);
  });

  it('names the pinch that joins the two rims of a ring, among harmless ones', () => {
    const cells = cellsOf('0143 1254 2035 167 089 8ab 6c4');
    const { code, vertices } = faultOf(() => fromCells(13, cells));
    expect(code).toBe('non-manifold-vertex');
    expect([[1], [4], [6]]).toContainEqual(vertices);
  });

  it('names a cycle around a handle, with or without pinches', () => {
    const { n, cells, ends } = grid(6, 6, true);
    const sides = new Set(cells.flatMap(sidesOf).map(keyOf));
    for (const kept of [cells, cells.toSpliced(7, 1).slice(1)]) {
      const { code, vertices, edges } = faultOf(() => fromCells(n, kept, ends));
      expect(code).toBe('handle');
      expect(vertices.length).toBeGreaterThanOrEqual(6);
      expect(sidesOf(vertices).every((side) => sides.has(keyOf(side)))).toBe(true);
      expect(edges.map((edge) => keyOf(ends.slice(2 * edge)))).toEqual(sidesOf(vertices).map(keyOf));
    }
  });
});
