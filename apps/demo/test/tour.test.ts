import { drawSvg } from '@cutpack/drawing';
import { verify } from '@cutpack/packing';
import { pack } from '@cutpack/three-hole-packer';
import { expect, test } from 'vitest';
import { trialOf, TRIALS } from '../src/gallery/count.js';
import { exampleOf } from '../src/gallery/examples.js';

test.each([
  ['one-hole', 1, 4, 0, 3],
  ['two-holes', 2, 6, 0, 4],
  ['k23', 3, 0, 1, 2],
  ['small-holes', 3, 3, 1, 3],
])('%s has %i holes, %i cuts and %i (2,3)-metrics, all of weight 1', (key, holes, cuts, k23s, distance) => {
  const { build, pair } = exampleOf(key);
  const packing = pack(build());
  const { problem, cutCount, metricCount, scale } = packing;
  expect(verify(problem, packing).valid).toBe(true);
  expect([problem.holes.length, cutCount, metricCount - cutCount]).toEqual([holes, cuts, k23s]);
  for (let metric = 0; metric < metricCount; metric++) expect(packing.weight(metric)).toBe(scale);
  expect(packing.distance(...pair)).toBe(distance);
  // The vertices have letters, and no length is written.
  expect(drawSvg(build(), packing, { legend: false })).not.toMatch(/>\d+<\/text>/);
});

test('the table stands for every cut of K₂,₃, and none separates more pairs than it crosses edges', () => {
  const shapeOf = (side) => ['st', 'abc'].map((kind) => side.filter((id) => kind.includes(id)).length);
  const countsOf = ({ edgeCount, pairs }) => [edgeCount, pairs.length];
  for (let set = 1; set < 31; set++) {
    const sides = [1, 0].map((bit) => [...'stabc'].filter((_, slot) => ((set >> slot) & 1) === bit));
    const row = TRIALS.find(({ side }) => sides.some((own) => String(shapeOf(own)) === String(shapeOf(side))));
    expect(countsOf(trialOf(sides[0]))).toEqual(countsOf(row));
  }
  expect(TRIALS.map(countsOf).join(' ')).toBe('3,3 2,2 3,1 4,2 6,0');
});

test('the (2,3)-metric puts each of the four pairs 2 apart', () => {
  const packing = pack(exampleOf('k23').build());
  expect(['st', 'ab', 'bc', 'ca'].map((pair) => packing.distance(...pair))).toEqual([2, 2, 2, 2]);
});
