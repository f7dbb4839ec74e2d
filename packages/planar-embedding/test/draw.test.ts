import { describe, expect, it } from 'vitest';
import { gridLayout } from '../src/draw/grid-layout.js';
import { findPieces } from '../src/draw/pieces.js';
import { buildScaffold } from '../src/draw/scaffold.js';
import { drawPlanar, dual, fromCoordinates, outerFace, testPlanarity } from '../src/index.js';
import * as graphs from './graphs.js';
import { faultOf, tailsOf, validateDrawing } from './validate.js';

const { keyOf, pairsOf, range, seeded } = graphs;
const embed = ({ n, ends }) => testPlanarity(n, ends).graph;

function simple({ n, ends }) {
  const pairs = pairsOf(ends).filter(([a, b]) => a !== b);
  return { n, ends: [...new Map(pairs.map((pair) => [keyOf(pair), pair])).values()].flat() };
}

/** Draws a simple graph, and checks that the drawing has no crossing and gives the embedding back. */
function draw(input, outer) {
  const graph = embed(input);
  const { x, y } = drawPlanar(graph, outer);
  validateDrawing(input, { x, y });
  expect(fromCoordinates(input.n, input.ends, x, y).next).toEqual(graph.next);
  if (outer !== undefined) expect(outerFace(graph, x, y, graph.corners(outer)[0])).toBe(outer);
  return pairsOf(input.ends).map(([a, b]) => Math.hypot(x[a] - x[b], y[a] - y[b]));
}

describe('drawPlanar', () => {
  it('draws graphs with bridges, cut vertices and several components, with any face outside', () => {
    for (const seed of range(120)) {
      const random = seeded(seed);
      const input = simple(graphs.randomPlanar(random));
      draw(input, input.ends.length > 0 ? random.below(embed(input).faceCount) : undefined);
    }
  });

  it('draws the smallest graphs', () => {
    for (const n of range(5)) for (const input of [graphs.complete(n), { n, ends: [] }]) draw(input);
  });

  it('sets aside loops and parallel edges, wherever they lie', () => {
    for (const seed of range(60)) {
      const random = seeded(seed);
      const graph = dual(embed(graphs.randomPlanar(random)));
      const layout = drawPlanar(graph, random.below(graph.faceCount));
      validateDrawing({ n: graph.vertexCount, ends: tailsOf(graph) }, layout);
    }
  });

  it('keeps the edges of a grid about equally long', () => {
    const lengths = draw(graphs.grid(12));
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(1.6);
  });

  it('draws a hundred nested triangles', () => {
    const input = graphs.tube(3, 100);
    const graph = embed(input);
    const outer = range(graph.faceCount).find((face) => graph.boundary(face).length === 3);
    expect(Math.min(...draw(input, outer))).toBeGreaterThan(0.001);
  });

  it('opens up nested cycles that springs alone collapse', () => {
    const input = graphs.tube(6, 25);
    const lengths = draw(input);
    expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(100);
  });

  it('lays a long graph level', () => {
    const { y } = drawPlanar(embed(graphs.path(9)));
    expect(Math.max(...y) - Math.min(...y)).toBeLessThan(0.01);
  });

  it('can start from a grid for any graph', () => {
    for (const seed of range(40)) {
      const pieces = findPieces(embed(graphs.randomPlanar(seeded(seed))));
      for (const { vertices, faces, outer } of pieces.filter(({ vertices }) => vertices.length > 2)) {
        const scaffold = buildScaffold(vertices.length, faces, outer);
        const { mesh } = scaffold;
        const layout = gridLayout(scaffold);
        validateDrawing({ n: mesh.vertexCount, ends: tailsOf(mesh) }, layout);
        expect(fromCoordinates(mesh.vertexCount, tailsOf(mesh), layout.x, layout.y).next).toEqual(mesh.next);
      }
    }
  });

  it('refuses a face that does not exist', () => {
    expect(faultOf(() => drawPlanar(embed(graphs.complete(3)), 2)).code).toBe('bad-argument');
  });
});
