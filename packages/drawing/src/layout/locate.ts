/* Questions about the faces of a sheet. */
import { boxOf, cheapest, distanceToSegment, type Point, pointOf } from '../plane.js';
import type { Sheet } from './sheet.js';

/** How many places along each axis are tried for the middle of a face. */
const SAMPLES = 9;

/** The distance from a point to the boundary of a face: positive if the boundary winds around it, else negative. */
function depthIn(sheet: Sheet, face: number, point: Point): number {
  let [nearest, sign] = [Infinity, -1];
  for (const dart of sheet.graph.boundary(face)) {
    const [from, to] = [pointOf(sheet, sheet.graph.tail(dart)), pointOf(sheet, sheet.graph.head[dart])];
    nearest = Math.min(nearest, distanceToSegment(from, to, point));
    if (from[1] > point[1] === to[1] > point[1]) continue;
    if (point[0] < from[0] + ((point[1] - from[1]) * (to[0] - from[0])) / (to[1] - from[1])) sign = -sign;
  }
  return sign * nearest;
}

/** The original face at a point: the smallest around it, or else the nearest outer face. */
export function faceAround(sheet: Sheet, point: Point): number | undefined {
  const { areas, outerFaces, faceMap } = sheet;
  const face =
    cheapest(areas.keys(), (f) => (!outerFaces.has(f) && depthIn(sheet, f, point) >= 0 ? areas[f] : Infinity)) ??
    cheapest(outerFaces, (f) => Math.abs(depthIn(sheet, f, point)));
  return face === undefined ? undefined : faceMap.indexOf(face);
}

/** A point deep inside a bounded face of the sheet's graph, and how far it is from the boundary. */
export function middleOf(sheet: Sheet, face: number): { point: Point; depth: number } {
  const { left, right, bottom, top } = boxOf(sheet, sheet.graph.corners(face));
  let point: Point = [(left + right) / 2, (bottom + top) / 2];
  for (const step of [1 / SAMPLES, 1 / SAMPLES ** 2]) {
    const [x, y] = point;
    const offsets = Array.from({ length: SAMPLES }, (_, i) => (i - (SAMPLES - 1) / 2) * step);
    const tried = offsets.flatMap((dx) =>
      offsets.map((dy): Point => [x + dx * (right - left), y + dy * (top - bottom)]),
    );
    // Of the places that are about as deep, the most central wins.
    point = cheapest(tried, (p) => 0.05 * Math.hypot(p[0] - x, p[1] - y) - depthIn(sheet, face, p)) ?? point;
  }
  return { point, depth: depthIn(sheet, face, point) };
}
