import { drawSvg } from '@cutpack/drawing';
import { loadSolver } from '@cutpack/general-solver';
import { maxConcurrentFlow, route } from '@cutpack/multiflow';
import { embed, verify } from '@cutpack/packing';
import { pack } from '@cutpack/three-hole-packer';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/gallery/examples.js';

const build = (name) => EXAMPLES.find(({ key }) => key === name).build();
const weightsOf = (packing) =>
  Array.from({ length: packing.metricCount }, (_, metric) => packing.weight(metric) / packing.scale);

/** The least ratio of capacity to demand, over all sets of vertices. */
function tightestCut({ nodes, edges, demands }) {
  const ratios = Array.from({ length: 2 ** nodes.length }, (_, set) => {
    const side = (id) => (set >> nodes.findIndex((node) => node.id === id)) & 1;
    const across = (links, size) =>
      links.reduce((sum, link) => sum + (side(link.source) ^ side(link.target)) * link[size], 0);
    return across(edges, 'capacity') / across(demands, 'amount');
  });
  return Math.min(...ratios.filter((ratio) => !Number.isNaN(ratio)));
}

test.each([
  ['three-holes', 3, true],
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

test('every curve of the three holes has weight 1, as its caption says', () => {
  expect(new Set(weightsOf(pack(build('three-holes'))))).toEqual(new Set([1]));
});

test('each (2,3)-metric of the three holes has six curves, as its caption says', () => {
  const instance = build('three-holes');
  const curves = drawSvg(instance, pack(instance)).match(/<path data-metric[^>]*#d55e00[^>]*>/g);
  expect(curves.map((path) => path.match(/M/g).length)).toEqual([6, 6]);
});

test.each(['district', 'ring', 'switchbox'])('the demands of %s fit', (key) => {
  expect(route(build(key)).routable).toBe(true);
});

test('each wire of the switchbox is one path, as its caption says', () => {
  expect(route(build('switchbox')).paths.map(({ demand }) => demand)).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
});

test('in K₂,₃ every cut has room, and the demands do not fit', () => {
  const network = build('k23-routing');
  expect(tightestCut(network)).toBeGreaterThanOrEqual(1);
  expect(route(network).bottleneck).toMatchObject({ kind: 'k23', capacity: 6, demand: 8 });
});

test('the backbone is not planar, and tolls limit it before any cut does, as its caption says', async () => {
  const network = build('backbone');
  expect(() => embed(network)).toThrow('not planar');
  const { share, bottleneck } = maxConcurrentFlow(network, { solver: await loadSolver() });
  expect([share, bottleneck.kind]).toEqual([[58, 51], 'tolls']);
  expect(tightestCut(network)).toBeGreaterThan(58 / 51);
});

test('the case for the zip takes that step', () => {
  const names = [];
  pack(build('zip'), { onStep: ({ name }) => names.push(name) });
  expect(names).toContain('Zip');
});

test('the large grid has as many vertices as its title says', () => {
  expect(build('large').nodes).toHaveLength(10_000);
});

test('the graph of the five terminals is not planar, as its title says', () => {
  expect(() => embed(build('five-terminals'))).toThrow('not planar');
});

test('the Petersen graph is refused', () => {
  expect(() => embed(build('petersen'))).toThrow('not planar');
});
