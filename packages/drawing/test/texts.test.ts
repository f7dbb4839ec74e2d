import { readFileSync } from 'node:fs';
import { parseGraph } from '@cutpack/instance';
import { pack } from '@cutpack/three-hole-packer';
import { describe, expect, test } from 'vitest';
import { drawSvg, Figure } from '../src/index.js';
import { graphOf, grid } from './instances.js';
import { routed } from './routings.js';
import { layer } from './svg.js';

const LAYERS = ['ids', 'lengths', 'tags', 'tolls', 'numbers', 'hole-names', 'region-names'];
const SIZES = [300, 360, 390, 430, 560, 900].map((width) => ({ width, height: 0.76 * width, legend: false }));

const example = (name) => JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), 'utf8'));

/** The box of each text, in a narrow font. */
function boxesOf(svg) {
  return LAYERS.flatMap((name) => {
    const [, size, markup = ''] = svg.match(new RegExp(`<g class="${name}"[^>]*font-size="(.*?)"([^]*?)\n</g>`)) ?? [];
    return Array.from(markup.matchAll(/<text x="(.*?)" y="(.*?)"[^>]*>(.*?)</g), ([, x, y, text]) => {
      return { text, x: Number(x), y: Number(y), width: 0.5 * size * text.length, height: Number(size) };
    });
  });
}

function overprints(svg) {
  const meet = (a, b) => 2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height;
  return boxesOf(svg).flatMap((a, i, all) => all.slice(0, i).flatMap((b) => (meet(a, b) ? `${a.text} ${b.text}` : [])));
}

describe('no text covers another', () => {
  test.each(['backbone', 'district', 'ring', 'switchbox'])('in %s, with tolls', (name) => {
    const network = example(name);
    const edges = network.edges.map((_, edge) => edge).filter((edge) => edge % 3 === 0);
    const bottleneck = { kind: 'tolls', edges, tolls: edges.map((e) => e + 1), capacity: 1, demand: 2, demands: [0] };
    const [, routing] = routed(network, [], { loads: network.edges.map(({ capacity }) => capacity), bottleneck });
    const figure = Figure.ofNetwork(network, routing);
    for (const size of SIZES) expect(overprints(figure.draw(size).svg)).toEqual([]);
  });

  test('in a packing, with the numbers of its curves or the names of its parts', () => {
    const instance = example('courtyards');
    const packing = pack(instance);
    const metric = packing.cutCount;
    const highlight = { vertices: [0, 1, 2, 3], metrics: [0, 1, 2, metric] };
    for (const size of SIZES) {
      expect(overprints(drawSvg(instance, packing, { ...size, highlight }))).toEqual([]);
      expect(overprints(drawSvg(instance, packing, { ...size, metric }))).toEqual([]);
    }
  });

  test('among marked vertices that lie close together', () => {
    const svg = drawSvg(grid(9, 9, []), undefined, { width: 100, highlight: { vertices: [10, 11, 12, 13] } });
    expect([overprints(svg), boxesOf(svg).length > 0]).toEqual([[], true]);
  });
});

test('on a phone, the backbone keeps all its names and capacities', () => {
  const network = example('backbone');
  const texts = boxesOf(Figure.ofNetwork(network).draw(SIZES[1]).svg).map(({ text }) => text);
  expect(texts).toHaveLength(network.nodes.length + network.edges.length);
});

test('ids that are asked for are all written, even without room', () => {
  const graph = parseGraph(graphOf('ab bc ca', [], { a: [0, 0], b: [0.001, 0], c: [1, 1] }));
  expect(layer(Figure.ofGraph(graph).draw({ ids: true }).svg, 'ids').match(/<text/g)).toHaveLength(3);
});
