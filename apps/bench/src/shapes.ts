// The benchmarks' instances: a region with rectangular holes, filled with a grid or a Delaunay triangulation.
import type { Instance } from '@cutpack/packing';
import { fromCells } from '@cutpack/planar-embedding';
import Delaunator from 'delaunator';

type Box = readonly [left: number, bottom: number, right: number, top: number];

/** Which faces are holes: the outer one or not, and some boxes in the unit square. */
export const LAYOUTS = {
  'one hole': { outer: true, boxes: [] },
  'two holes': { outer: true, boxes: [[0.35, 0.3, 0.65, 0.6]] },
  'outer and two': {
    outer: true,
    boxes: [
      [0.14, 0.35, 0.42, 0.65],
      [0.58, 0.3, 0.86, 0.6],
    ],
  },
  'three inner': {
    outer: false,
    boxes: [
      [0.1, 0.56, 0.46, 0.9],
      [0.54, 0.53, 0.9, 0.88],
      [0.32, 0.1, 0.68, 0.45],
    ],
  },
} satisfies Record<string, { outer: boolean; boxes: Box[] }>;

export type LayoutName = keyof typeof LAYOUTS;
export type Family = 'unit grid' | 'random grid' | 'Delaunay' | 'corridor';

export interface Shape {
  readonly family: Family;
  readonly layout: LayoutName;
  /** The number of vertices before the holes are cut out. */
  readonly size: number;
}

const CORRIDOR_ROWS = 12;

/** A seeded stream of numbers in [0, 1): Park and Miller's generator. */
export function randomStream(seed: number): () => number {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

export function makeInstance({ family, layout, size }: Shape): Instance {
  const random = randomStream(20201);
  const rows = family === 'corridor' ? CORRIDOR_ROWS : Math.round(Math.sqrt(size));
  const columns = Math.round(size / rows);
  const scale = (box: Box): number[] => box.map((c, i) => Math.round(c * ((i % 2 ? rows : columns) - 1)));
  const boxes = LAYOUTS[layout].boxes.map(scale);
  const isInBox = (x: number, y: number, margin: number): boolean =>
    boxes.some(([left, bottom, right, top]) => Math.min(x - left, right - x, y - bottom, top - y) > -margin);

  const points: [number, number][] = [];
  for (let x = 0; x < columns; x++) {
    for (let y = 0; y < rows; y++) {
      const isOnRim = x % (columns - 1) === 0 || y % (rows - 1) === 0 || isInBox(x, y, 0.5);
      const jitter = (): number => (family === 'Delaunay' && !isOnRim ? 0.9 * (random() - 0.5) : 0);
      points.push([x + jitter(), y + jitter()]);
    }
  }
  const mean = (cell: number[], axis: number): number =>
    cell.reduce((sum, v) => sum + points[v][axis], 0) / cell.length;
  const cells = family === 'Delaunay' ? triangles(points) : squares(columns, rows);
  const kept = cells.filter((cell) => !isInBox(mean(cell, 0), mean(cell, 1), 0));
  const { graph, boundaries } = fromCells(points.length, kept);

  const lengthOf = ([x, y]: number[], [x2, y2]: number[]): number => {
    if (family === 'Delaunay') return Math.round(1e6 * Math.hypot(x - x2, y - y2));
    return family === 'unit grid' ? 1 : 1000 + 2 * Math.floor(500 * random());
  };
  return {
    nodes: points.flatMap(([x, y], id) => (graph.dartsFrom(id).length > 0 ? [{ id, x, y }] : [])),
    edges: Array.from({ length: graph.edgeCount }, (_, edge) => {
      const [source, target] = [graph.tail(2 * edge), graph.head[2 * edge]];
      return { source, target, length: lengthOf(points[source], points[target]) };
    }),
    holes: boundaries
      .map((face) => Array.from(graph.corners(face)))
      .filter((rim) => LAYOUTS[layout].outer || !rim.includes(0)),
  };
}

export function triangles(points: [number, number][]): number[][] {
  const corners = Delaunator.from(points).triangles;
  return Array.from({ length: corners.length / 3 }, (_, i) => Array.from(corners.subarray(3 * i, 3 * i + 3)));
}

function squares(columns: number, rows: number): number[][] {
  const cells: number[][] = [];
  for (let x = 0; x < columns - 1; x++) {
    for (let v = x * rows; v < (x + 1) * rows - 1; v++) cells.push([v, v + rows, v + rows + 1, v + 1]);
  }
  return cells;
}
