import { expect, test } from 'vitest';
import { findVertices } from '../src/workers/find.js';

const namesOf = ({ vertices }) => vertices.map(({ name }) => name);

test('the vertex with just that name comes first, then those that start with it', () => {
  const found = findVertices(['Old Mill', 'Millbrook', 'mill', 'Mill', 'Quay'], 'Mill', 10);
  expect(namesOf(found)).toEqual(['Mill', 'mill', 'Millbrook', 'Old Mill']);
});

test('of 10,000 vertices a few are listed, and all are counted', () => {
  const ids = Array.from({ length: 10_000 }, (_, index) => 9999 - index);
  expect(findVertices(ids, '', 1)).toEqual({ vertices: [{ index: 0, name: '9999' }], count: 10_000 });
  expect(namesOf(findVertices(ids, ' 7 ', 2))).toEqual(['7', '7999']);
});

test('a search is plain text', () => {
  expect(namesOf(findVertices(['a.c', 'abc', '<b>('], '.', 9))).toEqual(['a.c']);
});
