import { embed } from '@cutpack/instance';
import { describe, expect, test } from 'vitest';
import { drawSvg, Figure } from '../src/index.js';
import { COLOURS, DEMAND_COLOURS } from '../src/svg/palette.js';
import { graphOf, grid, k23 } from './instances.js';
import { refused, routed } from './routings.js';
import { crossings, layer, linesOf } from './svg.js';

const strokesOf = (svg, colour) =>
  layer(svg, 'paths')
    .split('\n')
    .filter((path) => path.includes(colour))
    .join('');
const widthOf = (markup) => Number(markup.match(/stroke-width="(.*?)"/)[1]);
const ladder = { ...grid(4, 3, []), edges: grid(4, 3, []).edges.map((edge) => ({ ...edge, capacity: 4 })) };

describe('paths', () => {
  test('are as wide as they are heavy, and full edges have walls', () => {
    const svg = drawSvg(
      ...routed(
        ladder,
        [
          [1, [4, 5, 6]],
          [3, [5, 6, 7]],
        ],
        { full: [6] },
      ),
    );
    const [thin, thick] = DEMAND_COLOURS.slice(0, 2).map((colour) => widthOf(strokesOf(svg, colour)));
    expect(thick / thin).toBeCloseTo(3, 1);
    expect(linesOf(layer(svg, 'full'))).toHaveLength(1);
    expect(layer(svg, 'terminals').match(/<circle/g)).toHaveLength(4);
    expect(svg).toContain('5 – 7: 3');
  });

  test.each([
    ['do not cross if they part to the sides that they came from', [1, 5, 6, 2], [9, 5, 6, 10], 0],
    ['do not cross if they run against each other', [10, 6, 5, 9], [1, 5, 6, 2], 0],
    ['cross once if they must', [1, 5, 6, 10], [9, 5, 6, 2], 1],
  ])('%s', (_, first, second, count) => {
    const svg = drawSvg(
      ...routed(ladder, [
        [1, first],
        [2, second],
      ]),
    );
    const [one, other] = DEMAND_COLOURS.slice(0, 2).map((colour) => linesOf(strokesOf(svg, colour)));
    expect(crossings(one, other)).toBe(count);
  });

  test('take no more room by the thousand than by the dozen', () => {
    const walks = (count) => Array.from({ length: count }, (_, i) => [1, [4, 5, 6, 7].slice(i % 3)]);
    const [few, many] = [24, 6000].map((count) => drawSvg(...routed(ladder, walks(count))));
    expect(many.length).toBeLessThan(1.1 * few.length);
    expect(many).toContain('5,992 other demands');
  });

  test('turn grey unless their demand is highlighted', () => {
    const svg = drawSvg(
      ...routed(ladder, [
        [1, [4, 5]],
        [1, [6, 7]],
      ]),
      { highlight: { demands: [1] } },
    );
    expect([...DEMAND_COLOURS.slice(0, 2), COLOURS.others].map((colour) => strokesOf(svg, colour) !== '')).toEqual([
      false,
      true,
      true,
    ]);
  });

  test.each([
    ['no coordinates, a loop and parallel edges', graphOf('ab ab bc cc ca cd')],
    ['coordinates that cross', graphOf('ab bc cd da', [], { a: [0, 0], b: [1, 1], c: [1, 0], d: [0, 1] })],
  ])('are drawn in a network with %s', (_, instance) => {
    const svg = drawSvg(...routed(instance, [[1, 'abcd']]));
    expect(svg).not.toMatch(/NaN|Infinity|undefined/);
    // Three lanes, two turns and two ends.
    expect(linesOf(layer(svg, 'paths'))).toHaveLength(7);
  });
});

describe('a bottleneck', () => {
  test('crosses its edges, and shows its two numbers and the demands that must cross', () => {
    const bottleneck = { kind: 'cut', side: [0, 4, 8], capacity: 12, demand: 13, edges: [0, 4, 11], demands: [1] };
    const svg = drawSvg(
      ...refused(
        ladder,
        [
          [0, 8],
          [4, 7],
        ],
        bottleneck,
      ),
    );
    const curve = linesOf(layer(svg, 'bottleneck').split('\n')[1]);
    expect(['edges', 'blamed'].map((name) => crossings(curve, linesOf(layer(svg, name))))).toEqual([3, 3]);
    expect(layer(svg, 'numbers')).toContain('capacity 12 &lt; demand 13');
    expect(linesOf(layer(svg, 'demands'))).toHaveLength(1);
    expect(layer(svg, 'paths')).toBe('');
  });

  test('may be a (2,3)-metric, with five named parts', () => {
    const parts = { kind: 'k23', s: [['a'], ['b']], t: [['c'], ['d'], ['e']] };
    const bottleneck = { ...parts, capacity: 6, demand: 8, edges: [0, 1, 2, 3, 4, 5], demands: [0, 1, 2, 3] };
    const svg = drawSvg(...refused({ ...k23, holes: undefined }, ['ab', 'cd', 'de', 'ce'], bottleneck));
    expect(layer(svg, 'region-names').match(/[ST][₁₂₃]/g)).toHaveLength(5);
    expect(svg).toContain('a (2,3)-metric across 6 edges');
  });
});

test('a routing of another network is refused', () => {
  const [network, routing] = routed(ladder, [[1, [4, 5, 6]]]);
  expect(() => drawSvg(k23, routing)).toThrow('loads for 17 edges, but the network has 6');
  expect(() => drawSvg(ladder, routing)).toThrow('names demand 0');
  expect(() => drawSvg({ ...network, demands: [{ source: 4, target: 7 }] }, routing)).toThrow('Path 0');
  expect(() => drawSvg(ladder, { ...routing, demands: [{ source: 4, target: 'z' }] })).toThrow('names vertex "z"');
  expect(() => drawSvg(network, { ...routing, full: [17] })).toThrow('names edge 17');
  expect(() => Figure.of(embed(k23)).routed(network, routing)).toThrow("not on this figure's graph");
});

describe('capacities', () => {
  const edges = [
    { source: 'a', target: 'b', lanes: 7 },
    { source: 'b', target: 'c', lanes: 9 },
  ];
  const [network, routing] = routed({ nodes: [...'abc'].map((id) => ({ id })), edges }, [[5, 'ab']]);
  const exported = {
    attributes: { demands: network.demands },
    nodes: network.nodes.map(({ id }) => ({ key: id })),
    edges: edges.map(({ lanes, ...ends }) => ({ ...ends, attributes: { capacity: lanes } })),
  };
  test.each([
    ['the option', network, routing, { capacity: 'lanes' }],
    ['the routing', network, { ...routing, capacityFrom: 'lanes' }, {}],
    ["graphology's attributes", exported, routing, {}],
  ])('are found through %s', (_, instance, result, options) => {
    expect(layer(drawSvg(instance, result, options), 'lengths').match(/(?<=>)[\d/]+(?=<)/g)).toEqual(['5/7', '9']);
  });
});

test('the dark theme changes colours, but not a name that looks like one', () => {
  const instance = { nodes: [{ id: '"#ffffff"' }, { id: 'b' }], edges: [{ source: '"#ffffff"', target: 'b' }] };
  const svg = drawSvg(...routed(instance, [[1, ['"#ffffff"', 'b']]]), { theme: 'dark' });
  expect(svg).not.toContain(`"${COLOURS.paper}"`);
  expect(svg).toContain('&quot;#ffffff&quot;');
});

test('the tightest place of demands that fit is dashed, and is no bottleneck', () => {
  const tightest = { kind: 'cut', side: [0, 4, 8], capacity: 12, demand: 1, edges: [0, 7, 14], demands: [0] };
  const svg = drawSvg(...routed(ladder, [[1, [4, 5, 6]]], { limit: { bottleneck: tightest } }));
  expect(layer(svg, 'bottleneck')).toContain('stroke-dasharray');
  expect(svg).toContain('tightest place: a cut across 3 edges');
  expect([layer(svg, 'blamed'), layer(svg, 'parts')]).toEqual(['', '']);
});
