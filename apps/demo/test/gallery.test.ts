import { embed, verify } from '@cutpack/packing';
import { pack } from '@cutpack/three-hole-packer';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/gallery/examples.js';

const build = (name) => EXAMPLES.find(({ key }) => key === name).build();
const weightsOf = (packing) =>
  Array.from({ length: packing.metricCount }, (_, metric) => packing.weight(metric) / packing.scale);

test.each([
  ['three-holes', 3, true],
  ['one-hole', 1, false],
  ['two-holes', 2, false],
  ['k23', 3, true],
  ['theta', 3, true],
  ['grid', 3, false],
  ['mesh', 3, true],
  ['zip', 3, true],
])('%s has %i holes and is packed', (key, holes, needsK23) => {
  const packing = pack(build(key));
  expect(packing.problem.holes).toHaveLength(holes);
  expect(packing.problem.embedding.coordinates).toBeDefined();
  expect(verify(packing.problem, packing).valid).toBe(true);
  if (needsK23) expect(packing.metricCount).toBeGreaterThan(packing.cutCount);
});

test('every curve of the opening example has weight 1, as its caption says', () => {
  expect(new Set(weightsOf(pack(EXAMPLES[0].build())))).toEqual(new Set([1]));
});

test('the case for the zip takes that step', () => {
  const names = [];
  pack(build('zip'), { onStep: ({ name }) => names.push(name) });
  expect(names).toContain('Zip');
});

test('the large grid has as many vertices as its title says', () => {
  expect(build('large').nodes).toHaveLength(10_000);
});

test('the Petersen graph is refused', () => {
  expect(() => embed(build('petersen'))).toThrow('not planar');
});
