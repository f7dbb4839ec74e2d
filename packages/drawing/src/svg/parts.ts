/* The parts of a metric where there are no faces to fill: a broad tint round their vertices, and along their edges. */
import type { Sheet } from '../layout/sheet.js';
import { routeOf } from '../layout/simplify.js';
import { cheapest, distance, moved, type Point } from '../plane.js';
import { group, path, stroke } from './markup.js';
import { nameParts } from './metrics.js';
import type { Pen } from './pen.js';

/** `parts` has the part of each vertex, and `fills` the colour of each part that is to show. */
export function tintParts(sheet: Sheet, pen: Pen, parts: Uint8Array, fills: readonly (string | undefined)[]): string {
  const { head } = sheet.original;
  const layers = fills.map((fill, part) => {
    if (!fill) return ['', ''];
    const vertices = Array.from(parts.keys()).filter((vertex) => parts[vertex] === part);
    const edges = Array.from(sheet.middle.keys()).filter(
      (e) => parts[head[2 * e]] === part && parts[head[2 * e + 1]] === part,
    );
    const isLoop = (edge: number): boolean => head[2 * edge] === head[2 * edge + 1];
    const lines = edges
      .filter((edge) => !isLoop(edge))
      .map((edge) => pen.through(routeOf(sheet, edge).filter((vertex) => vertex < sheet.sharpCount)));
    const style = stroke(fill, pen.size(0.7, 12, 1.1 * pen.margin));
    return [path(lines.join(''), style), path(pen.dots(vertices), style)];
  });
  // Every vertex keeps its own tint, although an edge of another part may pass it.
  return group('tints', {}, [...layers.map(([lines]) => lines), ...layers.map(([, dots]) => dots)]);
}

/** Names each part of a (2,3)-metric, beside its most central vertex. */
export function nameTintedParts(pen: Pen, parts: Uint8Array): string {
  return nameParts(pen, (part) => {
    const places = Array.from(parts.keys()).flatMap((vertex) => (parts[vertex] === part ? [pen.vertex(vertex)] : []));
    const centre = places.reduce<Point>((sum, place) => moved(sum, place, 1 / places.length), [0, 0]);
    return moved(cheapest(places, (place) => distance(place, centre)) ?? centre, [-1, -1], 19);
  });
}
