import { embed } from '@cutpack/packing';
import { pack } from '@cutpack/three-hole-packer';
import { describe, expect, test } from 'vitest';
import { placesOfHoles } from '../src/hole-places.js';
import { drawSvg, Figure } from '../src/index.js';
import { COLOURS } from '../src/svg/palette.js';
import { graphOf, grid, k23, maze } from './instances.js';
import { oddGraphs } from './odd-graphs.js';
import { crossings, layer, linesOf } from './svg.js';

/** Asserts that the edges lie within the picture and do not cross, and returns them. */
function checkEdges(svg) {
  expect(svg).not.toMatch(/NaN|Infinity|undefined/);
  const [, width, height] = svg.match(/viewBox="0 0 (\S+) (\S+)"/).map(Number);
  const edges = linesOf(layer(svg, 'edges'));
  expect(edges.flat().filter(([x, y]) => !(x > 0 && x < width && y > 0 && y < height))).toEqual([]);
  expect(crossings(edges, edges)).toBe(0);
  return edges;
}

describe('layout', () => {
  test.each(Object.entries(oddGraphs))('copes with %s', (_, instance) => {
    const edges = checkEdges(drawSvg(instance));
    const middles = edges.map((line) => line.reduce((sum, [x, y]) => sum + x + Math.PI * y, 0).toFixed(1));
    expect(new Set(middles).size).toBe(instance.edges.length);
    const packing = pack(instance);
    for (let metric = 0; metric < packing.metricCount; metric++) {
      const svg = drawSvg(instance, packing, { metric });
      expect(svg).not.toMatch(/NaN|Infinity|undefined/);
      expect(layer(svg, 'selected')).toContain('<path');
    }
  });

  test('keeps coordinates, with y upwards', () => {
    const { position } = Figure.of(embed(grid(3, 2, []))).draw({ width: 692 });
    expect([0, 2, 3].map(position)).toEqual([
      [46, 346],
      [646, 346],
      [46, 46],
    ]);
  });

  test('shows more than three holes without a packing', () => {
    const svg = drawSvg(
      grid(3, 3, [
        [0, 4],
        [2, 4],
        [6, 4],
        [8, 4],
        [0, 8],
      ]),
    );
    expect(layer(svg, 'hole-names').match(/hole \d/g)).toHaveLength(5);
  });

  test.each([1, 2, 3, 4, 5])('draws every step without crossings (seed %i)', (seed) => {
    const steps = [];
    const packing = pack(maze(seed), { onStep: ({ snapshot }) => steps.push(snapshot()) });
    expect(steps.length).toBeGreaterThan(1);
    for (const step of steps) checkEdges(drawSvg(maze(seed), packing, { step, width: 9000 }));
  });

  test('keeps the numbers of the holes down to the last three paths', () => {
    let step;
    pack(k23, { onStep: ({ snapshot }) => (step = snapshot()) });
    const expected = k23.holes.map((hole) => hole.map((id) => step.vertexMap[embed(k23).vertexOf(id)]));
    const places = placesOfHoles(embed(k23).graph, embed(k23).holes, step);
    step.holes.forEach((hole, i) =>
      expect([...step.graph.corners(hole)]).toEqual(expect.arrayContaining(expected[places[i]])),
    );
    expect(
      layer(drawSvg(k23, undefined, { step }), 'hole-names')
        .match(/hole \d/g)
        .sort(),
    ).toEqual(['hole 1', 'hole 2', 'hole 3']);
  });

  test('ties merged vertices together during a step, and moves none', () => {
    const packing = pack(k23);
    const figure = Figure.of(packing.problem.embedding);
    const during = figure
      .during({ packing, lengths: Float64Array.of(0, 1, 2, 0, 4, 5), vertexMap: Int32Array.of(0, 0, 1, 2, 3) })
      .draw({ lengths: true });
    expect([0, 1, 2, 3, 4].map(during.position)).toEqual([0, 1, 2, 3, 4].map(figure.draw().position));
    expect(linesOf(layer(during.svg, 'contracted'))).toHaveLength(1);
    // An edge that is used up has no number, whether or not its ends have merged.
    expect(layer(during.svg, 'lengths').match(/(?<=>)\d/g)).toEqual([...'1245']);
  });

  test('shows a graph that has shrunk to a point as one', () => {
    const instance = grid(3, 3, [[0, 2, 8]]);
    let step;
    pack(instance, { onStep: ({ snapshot }) => (step = snapshot()) });
    expect(layer(drawSvg(instance, undefined, { step }), 'merged').match(/<circle/g)).toHaveLength(1);
  });

  test.each([
    ['K₅', 'ab ac ad ae bc bd be cd ce dx xe xy yy ab', 11],
    ['K₃,₃', 'ad ae af bd be bf cd ce cx xf xy', 10],
  ])('highlights a subdivided %s', (_, edges, count) => {
    const instance = graphOf(edges);
    expect.assertions(2);
    try {
      embed(instance);
    } catch ({ witness }) {
      const { svg } = Figure.ofNonPlanar(instance, witness).draw();
      expect(svg).not.toMatch(/NaN|undefined/);
      expect(linesOf(layer(svg, 'highlight').split('\n')[1])).toHaveLength(count);
    }
  });

  test('gives the lengths of a step in the units of the instance', () => {
    const instance = { ...k23, edges: k23.edges.map((edge) => ({ ...edge, length: 0.25 })) };
    let step;
    pack(instance, { onStep: ({ snapshot }) => (step = snapshot()) });
    expect(layer(drawSvg(instance, undefined, { step, lengths: true }), 'lengths').match(/>0\.25</g)).toHaveLength(6);
  });
});

describe('a picture', () => {
  test('finds faces and edges, under a view too', () => {
    const embedding = embed(
      grid(3, 2, [
        [0, 4, 3],
        [0, 2, 5],
      ]),
    );
    const picture = Figure.of(embedding).draw({ view: { zoom: 3, x: -70, y: 20 } });
    const [[left, bottom], [right, top]] = [0, 4].map(picture.position);
    expect(picture.faceAt([(left + right) / 2, (bottom + top) / 2])).toBe(embedding.holes[0]);
    expect(picture.faceAt([left - 5, bottom])).toBe(embedding.holes[1]);
    expect(picture.edgeAt([(left + right) / 2, bottom - 3], 5)).toBe(0);
    expect(picture.edgeAt([(left + right) / 2, bottom - 6], 5)).toBeUndefined();
  });

  test('darkens an edge for the share that is used', () => {
    const places = { a: [0, 0], b: [1, 0], c: [1, 1], d: [0, 1] };
    const instance = graphOf('ab bc cd da ac8', ['abcd'], places);
    const edges = layer(drawSvg(instance, pack(instance)), 'edges').split('\n');
    const [whole, used] = [COLOURS.slack, COLOURS.edge].map((colour) => {
      const [[from, to]] = linesOf(edges.find((line) => line.includes(colour)));
      return to[0] - from[0];
    });
    expect(used / whole).toBeCloseTo(2 / 8);
  });

  test('darkens a bent edge along its own line', () => {
    const instance = graphOf('ab2 ab8 ab2', ['ab']);
    expect(layer(drawSvg(instance, pack(instance)), 'edges')).toMatch(/stroke-dasharray="25 100"[^>]*Q/);
  });

  test('writes a length that all edges have just once, in the legend', () => {
    const { svg, legend } = Figure.of(embed(k23)).draw();
    expect(layer(svg, 'lengths')).toBe('');
    expect(legend).toContain('all lengths are 1');
  });

  test('keeps ids as text', () => {
    const ids = ['<script>"&', 'bell\u0007\u0000', 'half\ud800\uffff', ']]>\u202e'];
    const instance = { nodes: ids.map((id) => ({ id })), edges: [] };
    const written = [...layer(drawSvg(instance, undefined, { ids: true }), 'ids').matchAll(/>([^<\n]+)<\/text>/g)];
    expect(written.map(([, id]) => id)).toEqual([
      '&lt;script&gt;&quot;&amp;',
      'bell\\u0007\\u0000',
      'half\\ud800\\uffff',
      ']]&gt;\\u202e',
    ]);
  });

  test('is the same from a packing and from its file', () => {
    const packing = pack(maze(1));
    expect(drawSvg(maze(1), JSON.parse(JSON.stringify(packing)))).toBe(drawSvg(maze(1), packing));
  });

  test('refuses what it cannot draw', () => {
    expect(() => drawSvg(k23, undefined, { width: NaN })).toThrow('The width must be a positive number');
    expect(() => drawSvg(k23, undefined, { maxMetrics: -1 })).toThrow('maxMetrics must be a whole number');
    expect(() => drawSvg(k23, undefined, { metric: 0 })).toThrow('without a packing');
    expect(() => drawSvg(k23, pack(k23), { metric: 1 })).toThrow('There is no metric 1');
    expect(() => Figure.of(embed(maze(1))).packed(pack(k23))).toThrow("not on this figure's embedded graph");
  });
});
