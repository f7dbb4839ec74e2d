/* Numbers on curves. They show which curves are one metric. */
import type { Weave } from '../curves/weave.js';
import { between, distance, type Point } from '../plane.js';
import { group, tag, text } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';
import { spotAt } from './space.js';

/** More tags would hide the curves. */
const MOST_TAGS = 40;
const RADIUS = 9;
/** How many places along a curve are tried. */
const PLACES = 30;

/** Puts on each curve of some metrics its number, from 1, as far from vertices and other tags as it can. */
export function tagCurves(weave: Weave, pen: Pen, metrics: readonly number[]): string {
  const wanted = new Set(metrics);
  const curves = weave.threads
    .filter(({ metric }) => wanted.has(metric))
    .flatMap((thread) => thread.curves.map((ports) => ({ thread, ports })));
  if (curves.length > MOST_TAGS) return '';
  const { gate, mesh } = weave.strands;
  const taken: Point[] = [];
  const tags = curves
    .sort((a, b) => a.ports.length - b.ports.length)
    .map(({ thread, ports }) => {
      const places = placesOn(weave, ports)
        .filter((_, i, all) => i % Math.ceil(all.length / PLACES) === 0)
        .map((place) => pen.pixel(place));
      const corners = ports.flatMap((port) => [0, 1].map((end) => pen.vertex(mesh.head[2 * gate[port >> 1] + end])));
      const crowding = (place: Point): number =>
        [...taken, ...corners].reduce((sum, other) => sum + 1 / distance(place, other) ** 4, 0);
      const label = String(thread.metric + 1);
      const width = Math.max(2 * RADIUS, 8 * label.length + 2);
      const ranked = places.map((place) => ({ place, cost: crowding(place) })).sort((a, b) => a.cost - b.cost);
      const spot = pen.space.claim(ranked.map(({ place }) => spotAt(place, width, 2 * RADIUS)));
      if (!spot) return '';
      const { x, y } = spot;
      taken.push([x, y]);
      const plate = { x: x - width / 2, y: y - RADIUS, width, height: 2 * RADIUS, rx: 4 };
      const markup = tag('rect', { ...plate, fill: thread.isCut ? COLOURS.cut : COLOURS.k23 }) + text(label, x, y);
      return tag('g', { 'data-tag': thread.metric }, markup);
    });
  return group('tags', { 'font-size': 11, 'font-weight': 600, 'text-anchor': 'middle', fill: COLOURS.paper }, tags);
}

/** The points of a curve that lie within faces: where it crosses a diagonal, or else the middles of its arcs. */
function placesOn(weave: Weave, ports: readonly number[]): Point[] {
  const { gate, link, mesh } = weave.strands;
  const onDiagonals = ports.filter((port) => gate[port >> 1] >= mesh.edgeCount).map((port) => weave.points[port >> 1]);
  if (onDiagonals.length > 0) return onDiagonals;
  return ports.map((port) => {
    const start = weave.points[port >> 1];
    if (link[port] < 0) return start;
    const [first, second, end] = weave.arc(port);
    return between(between(start, end, 0.5), between(first, second, 0.5), 0.75);
  });
}
