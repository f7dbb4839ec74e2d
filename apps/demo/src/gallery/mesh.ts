import type { Instance } from '@cutpack/packing';
import Delaunator from 'delaunator';
import { seeded } from './shapes.js';

type Ellipse = readonly [x: number, y: number, across: number, up: number];

const PLATE: Ellipse = [0, 0, 100, 66];
const OPENINGS: Ellipse[] = [
  [-44, 0, 17, 24],
  [44, 0, 17, 24],
];
const SPACING = 11;
const ATTEMPTS = 3000;

/** Less than 1 inside an ellipse, and more outside. */
function level([x, y, across, up]: Ellipse, [px, py]: readonly number[]): number {
  return Math.hypot((px - x) / across, (py - y) / up);
}

function rim([x, y, across, up]: Ellipse): number[][] {
  const count = Math.round((Math.PI * (across + up)) / SPACING);
  const angles = Array.from({ length: count }, (_, slot) => (2 * Math.PI * slot) / count);
  return angles.map((angle) => [x + across * Math.cos(angle), y + up * Math.sin(angle)]);
}

/** The Delaunay triangulation of an oval plate with two openings. As a mesh, it has Euclidean lengths. */
export function plate(): Instance {
  const random = seeded(1);
  const isSolid = (point: number[]): boolean =>
    level(PLATE, point) < 1 && OPENINGS.every((opening) => level(opening, point) > 1);
  const points = [PLATE, ...OPENINGS].flatMap(rim);
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const [x, y] = [PLATE[2], PLATE[3]].map((reach) => reach * (2 * random() - 1));
    if (isSolid([x, y]) && points.every(([px, py]) => Math.hypot(px - x, py - y) > SPACING)) points.push([x, y]);
  }
  const { triangles } = new Delaunator(Float64Array.from(points.flat()));
  const cells = Array.from({ length: triangles.length / 3 }, (_, i) =>
    Array.from(triangles.subarray(3 * i, 3 * i + 3)),
  );
  const centre = (cell: number[]): number[] =>
    [0, 1].map((axis) => cell.reduce((sum, v) => sum + points[v][axis] / 3, 0));
  return { nodes: points.map(([x, y], id) => ({ id, x, y })), cells: cells.filter((cell) => isSolid(centre(cell))) };
}
