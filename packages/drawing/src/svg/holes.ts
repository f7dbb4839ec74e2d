import { middleOf } from '../layout/locate.js';
import { cheapest, moved, type Point } from '../plane.js';
import type { Scene } from '../scene.js';
import { group, path, stroke, text } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';
import { measure, spotAt } from './space.js';

/** The width of the band that stands for a hole outside the graph, as a share of the margin. */
const BAND = 0.86;

/** Tints the holes. One that is an outer face becomes a band around its component. */
export function drawHoles({ sheet, holes }: Scene, pen: Pen): string {
  // Large before small, since a component may lie inside another's hole.
  const faces = holes.map((hole) => sheet.faceMap[hole]);
  const size = (face: number): number => Math.abs(sheet.areas[face]) * (sheet.outerFaces.has(face) ? 1.001 : 1);
  const shapes = faces
    .toSorted((a, b) => size(b) - size(a))
    .flatMap((face) => {
      const outline = pen.around(face);
      if (!sheet.outerFaces.has(face)) return [path(outline, { fill: COLOURS.hole })];
      return [path(outline, stroke(COLOURS.hole, 2 * BAND * pen.margin)), path(outline, { fill: COLOURS.paper })];
    });
  return group('holes', {}, shapes);
}

/** Names the holes that have room for it. They are numbered as in the instance. */
export function nameHoles({ sheet, holes, holePlaces }: Scene, pen: Pen): string {
  const size = Math.min(14, 0.4 * pen.margin);
  const write = (name: string, places: readonly Point[]): string => {
    const { width, height } = measure(name, size);
    const spot = pen.space.claim(places.map((place) => spotAt(place, width, height)));
    return spot ? text(name, spot.x, spot.y) : '';
  };
  const names = holes.map((hole, index) => {
    const face = sheet.faceMap[hole];
    const number = (holePlaces?.[index] ?? index) + 1;
    const name = `hole ${number}`;
    if (sheet.outerFaces.has(face)) {
      const corners = Array.from(sheet.graph.corners(face), (corner) => pen.vertex(corner));
      const [x, y] = cheapest(corners, ([left, top]) => top + 0.01 * Math.abs(left - pen.width / 2)) ?? corners[0];
      return write(
        name,
        [0, -3, 3].map((ems) => moved([x, y - 0.62 * pen.margin], [size, 0], ems)),
      );
    }
    const { point, depth } = middleOf(sheet, face);
    const room = depth * pen.scale;
    if (room < 8) return '';
    const places = [0, -0.5, 0.5].map((share) => moved(pen.pixel(point), [0, room], share));
    return write(room < 1.7 * size ? String(number) : name, places);
  });
  const style = { fill: COLOURS.holeInk, 'font-size': size, 'font-style': 'italic' };
  return group('hole-names', { ...style, 'text-anchor': 'middle' }, names);
}
