import { describe, expect, it } from 'vitest';
import { scribble } from '../../../test/support/graphs.js';
import { range, seeded } from '../../../test/support/random.js';
import {
  checkStructure,
  fromRotation,
  insertEdge,
  lineFace,
  minor,
  mirror,
  slit,
  splitAlong,
  subdivide,
} from '../src/index.js';

//   3 --- 2
//   | \   |     edges 0..3 run round the square, counterclockwise; edge 4 is the diagonal 1–3
//   |   \ |
//   0 --- 1
const square = fromRotation(
  4,
  [0, 1, 1, 2, 2, 3, 3, 0, 1, 3],
  [
    [0, 3],
    [1, 4, 0],
    [2, 1],
    [3, 4, 2],
  ],
);
const outside = square.face[1];
const sizes = (graph) => [graph.vertexCount, graph.edgeCount, graph.faceCount];

function forScribbles(check) {
  for (const seed of range(200)) {
    const random = seeded(seed);
    check(scribble(random, 4 + random.below(25)), random);
  }
}

/** Checks Euler's formula, and that the maps agree with one another on each dart that is left. */
function validate(before, { graph, vertexMap, dartMap, edgeOrigin }) {
  checkStructure(graph);
  dartMap.forEach((image, dart) => {
    if (image < 0) return;
    expect([graph.head[image], edgeOrigin[image >> 1]]).toEqual([vertexMap[before.head[dart]], dart >> 1]);
  });
}

describe('minor', () => {
  it('keeps the embedding planar under any mix of fates', () => {
    forScribbles((graph, random) =>
      validate(
        graph,
        minor(graph, () => random.pick(['keep', 'keep', 'contract', 'delete'])),
      ),
    );
  });

  it('merges the ends of a contracted edge, and the faces of a deleted one', () => {
    const contracted = minor(square, (edge) => (edge === 4 ? 'contract' : 'keep'));
    expect(sizes(contracted.graph)).toEqual([3, 4, 3]);
    expect([...contracted.vertexMap]).toEqual([0, 1, 2, 1]);
    const deleted = minor(square, (edge) => (edge === 4 ? 'delete' : 'keep'));
    expect(deleted.faceMap[square.face[8]]).toBe(deleted.faceMap[square.face[9]]);
  });

  it('drops vertices that are left without edges', () => {
    expect([...minor(square, (edge) => (edge === 1 ? 'keep' : 'delete')).vertexMap]).toEqual([-1, 0, 1, -1]);
  });
});

describe('subdivide', () => {
  it('splits a piece again, and remembers its origin', () => {
    const { graph, edgeOrigin } = subdivide(square, [9, 10]);
    checkStructure(graph);
    expect([9, 10, 12].map((dart) => [graph.tail(dart), graph.head[dart]])).toEqual([
      [3, 4],
      [4, 5],
      [5, 1],
    ]);
    expect([...edgeOrigin]).toEqual([0, 1, 2, 3, 4, 4, 4]);
  });

  it('names a dart that does not exist', () => {
    expect(() => subdivide(square, [10])).toThrow('There is no dart 10');
  });
});

describe('insertEdge', () => {
  it('splits one face in two', () => {
    const surgery = insertEdge(square, 7, 3);
    validate(square, surgery);
    expect(sizes(surgery.graph)).toEqual([4, 6, 4]);
    expect(surgery.graph.face[10]).toBe(surgery.graph.face[3]);
  });

  it('refuses darts of two faces', () => {
    expect(() => insertEdge(square, 0, 1)).toThrow('one face');
  });
});

describe('lineFace', () => {
  it('gives any face a simple boundary of new vertices', () => {
    forScribbles((graph, random) => {
      const face = random.below(graph.faceCount);
      const surgery = lineFace(graph, face);
      validate(graph, surgery);
      const ring = range(graph.boundary(face).length).map((i) => graph.vertexCount + i);
      expect([...surgery.graph.corners(surgery.faceMap[face])]).toEqual(ring);
    });
  });
});

describe('slit', () => {
  it('adds both banks to the face', () => {
    const { graph, faceMap } = slit(square, 1, [8]);
    checkStructure(graph);
    expect([...graph.corners(faceMap[outside])]).toEqual([4, 0, 3, 2, 1, 3]);
    expect([...graph.corners(faceMap[square.face[8]])].sort()).toEqual([0, 3, 4]);
  });

  it('refuses a path that starts elsewhere, or runs along the face', () => {
    expect(() => slit(square, 7, [8])).toThrow('must start');
    expect(() => slit(square, 1, [2])).toThrow('lies on the face');
  });
});

describe('splitAlong', () => {
  it('gives each side its own faces', () => {
    const [left, right] = splitAlong(square, [0, 8, 6]);
    for (const part of [left, right]) validate(square, part);
    expect([sizes(left.graph), sizes(right.graph)]).toEqual([[3, 3, 2], sizes(square)]);
    expect(left.faceMap.filter((face) => face >= 0)).toHaveLength(1);
    expect(right.faceMap[square.face[0]]).toBe(-1);
  });

  it('refuses a walk that is no simple cycle', () => {
    expect(() => splitAlong(square, [0, 8])).toThrow('close up');
    expect(() => splitAlong(square, [0, 4])).toThrow('does not start');
    expect(() => splitAlong(square, [0, 1])).toThrow('twice');
  });
});

describe('mirror', () => {
  it('moves each face to the other side of its darts', () => {
    forScribbles((graph) => {
      const surgery = mirror(graph);
      validate(graph, surgery);
      expect(graph.face.map((face) => surgery.faceMap[face])).toEqual(
        graph.face.map((_, dart) => surgery.graph.face[dart ^ 1]),
      );
    });
  });
});
