import { embed } from '@cutpack/packing';
import { describe, expect, test } from 'vitest';
import { chooseHoles, completeInstance, listFaces } from '../src/index.js';
import { OFF } from './samples.js';
import { file, read, thrown } from './support.js';

/*   f---e---d
 *   |   |   | \
 *   a---b---c--g
 */
const EDGES = 'a b\nb c\nc d\nd e\ne f\nf a\nb e\nc g\ng d\n';
const PLACES = 'a 0 0\nb 1 0\nc 2 0\nd 2 1\ne 1 1\nf 0 1\ng 3 0\n';
const bare = read('a.txt', EDGES).instance;
const drawn = read('a.txt', EDGES, { coordinates: file('b.txt', PLACES) }).instance;

const word = (ids) => ids.toSorted().join('');
const holesOf = (instance) => completeInstance(instance, embed(instance)).holes.map(word);
const choose = (instance, choice) => holesOf(chooseHoles(instance, choice).instance);

test('faces are numbered by size', () => {
  const rows = listFaces(drawn).faces.map(({ number, vertices, perimeter, outer }) => [
    number,
    word(vertices),
    perimeter,
    outer,
  ]);
  expect(rows).toEqual([
    [1, 'abcdefg', 7, true],
    [2, 'abef', 4, false],
    [3, 'bcde', 4, false],
    [4, 'cdg', 3, false],
  ]);
});

test.each([
  [{ vertices: [['a', 'e', 'b', 'f']] }, ['abef']],
  [{ faces: [4, 2, 4] }, ['cdg', 'abef']],
  [{ points: [[2.2, 0.1]] }, ['cdg']],
  [{ points: [[9, 9]] }, ['abcdefg']],
  [{ outer: true, largest: 2 }, ['abcdefg', 'abef', 'bcde']],
  [{ outer: true, vertices: [['c', 'd', 'g']] }, ['cdg', 'abcdefg']],
  [{}, []],
])('%j', (choice, holes) => expect(choose(drawn, choice)).toEqual(holes));

test('a tie among the largest is pointed out', () => {
  expect(chooseHoles(drawn, { largest: 2 }).notes).toEqual([
    'Face 3 has as many vertices as face 2, but was not taken.',
  ]);
});

test('a numbered face stays that face, though the graph has other embeddings', () => {
  // Five paths between two poles can stand in any order, and the pendant edges in any face.
  const { instance } = read('a.txt', 's 1\n1 t\ns 2\n2 t\ns 3\n3 t\ns 4\n4 t\ns t\ns 5\nt 6\n1 7\n');
  const { faces } = listFaces(instance);
  for (const { number, vertices } of faces) {
    const chosen = chooseHoles(instance, { faces: [number] }).instance;
    const converted = read('a.json', JSON.stringify(completeInstance(chosen, embed(chosen)))).instance;
    expect(converted.holes).toEqual([vertices]);
    expect(listFaces(converted).faces).toEqual(faces.map((face) => ({ ...face, hole: face.number === number })));
  }
});

test('holes given by vertices alone may shape the embedding', () => {
  const { instance } = read('a.txt', 's 1\n1 t\ns 2\n2 t\ns 3\n3 t\ns 4\n4 t\n');
  for (const other of [2, 3, 4]) expect(choose(instance, { vertices: [['1', other]] })).toEqual([`1${other}st`]);
});

test('a mesh has its boundary as a hole, until another is chosen', () => {
  const { instance } = read('a.off', OFF);
  expect(listFaces(instance).faces[0]).toMatchObject({
    sides: 4,
    perimeter: 14,
    hole: true,
    boundary: true,
    outer: true,
  });
  expect(choose(instance, { points: [[2, 1]] })).toEqual(['012']);
});

test('bad holes in the file do not stand in the way of good ones', () => {
  const spoiled = { ...drawn, holes: [['nowhere']] };
  expect(listFaces(spoiled).embedding.notes[0]).toMatch(/own holes were set aside/);
  expect(choose(spoiled, { faces: [4] })).toEqual(['cdg']);
});

describe('a choice that does not fit', () => {
  test.each([
    [drawn, { faces: [5] }, 'bad-option', 'has 4 faces'],
    [drawn, { largest: 5 }, 'bad-option', '5 largest'],
    [drawn, { points: [[1, 0.5]] }, 'bad-option', 'on an edge'],
    [drawn, { vertices: [['a', 'z']] }, 'unknown-vertex', '"z"'],
    [bare, { outer: true }, 'bad-option', 'needs coordinates'],
    [bare, { points: [[0, 0]] }, 'bad-option', 'needs coordinates'],
  ])('%#', (instance, choice, code, words) => {
    expect(thrown(() => chooseHoles(instance, choice))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });
});
