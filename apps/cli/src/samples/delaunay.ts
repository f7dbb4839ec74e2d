import type { Instance } from '@cutpack/packing';
import Delaunator from 'delaunator';
import type { Random } from './random.js';

/** The outer rim and the two inner ones, as circles in the unit disc. */
const CIRCLES = [
  { x: 0, y: 0, radius: 1 },
  { x: -0.42, y: 0.15, radius: 0.24 },
  { x: 0.42, y: -0.15, radius: 0.2 },
];

/** A Delaunay mesh of random points in a disc, with round holes. */
export function delaunay(size: number, holeCount: number, random: Random): Instance {
  const circles = CIRCLES.slice(0, Math.max(1, holeCount));
  const spacing = Math.sqrt(Math.PI / size);
  const points: [number, number][] = [];
  // Edges come out about 10 long, and coordinates have three decimals.
  const add = (x: number, y: number): number =>
    points.push([Math.round((1e4 * x) / spacing) / 1e3, Math.round((1e4 * y) / spacing) / 1e3]) - 1;

  const rims = circles.map(({ x, y, radius }) => {
    const count = Math.max(4, Math.round((2 * Math.PI * radius) / spacing));
    const angles = Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
    return angles.map((angle) => add(x + radius * Math.cos(angle), y + radius * Math.sin(angle)));
  });
  while (points.length < size) {
    const [x, y] = [2 * random() - 1, 2 * random() - 1];
    const clearances = circles.map(
      (circle, i) => (Math.hypot(x - circle.x, y - circle.y) - circle.radius) * (i ? 1 : -1),
    );
    if (Math.min(...clearances) > spacing / 2) add(x, y);
  }

  // No point lies inside an inner circle, so just the triangles with all corners on it fill that hole.
  const windows = rims.slice(1).map((rim) => new Set(rim));
  const { triangles } = Delaunator.from(points);
  const cells = Array.from({ length: triangles.length / 3 }, (_, t) =>
    Array.from(triangles.subarray(3 * t, 3 * t + 3)),
  );
  return {
    nodes: points.map(([x, y], id) => ({ id, x, y })),
    cells: cells.filter((cell) => !windows.some((rim) => cell.every((corner) => rim.has(corner)))),
    holes: rims.slice(0, holeCount),
  };
}
