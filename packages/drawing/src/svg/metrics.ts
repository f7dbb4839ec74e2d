/* The metrics as curves, and one of them as regions. */
import type { Selection } from '../curves/selection.js';
import type { Thread, Weave } from '../curves/weave.js';
import { cheapest, clamp, distance, GOLDEN_ANGLE, moved, type Point, quantile } from '../plane.js';
import type { Scene } from '../scene.js';
import { group, path, stroke, tag, text } from './markup.js';
import { COLOURS, partStyles } from './palette.js';
import type { Pen } from './pen.js';
import { spotAt } from './space.js';

/** Widths in pixels. The (2,3)-metrics are often light, and must not get lost among the cuts. */
const [THINNEST, THINNEST_K23, THICKEST] = [0.8, 1.2, 9];
/** The share of a crowded edge that the curves across it may cover. */
const COVER = 0.3;
/** The radius in pixels of the disc under a part's name, and how many places it tries. */
const [NAME_RADIUS, NAME_PLACES] = [13, 60];

/** How far a curve reaches into a hole or the outside, in pixels. */
function overhang(pen: Pen): number {
  return Math.min(pen.size(1 / 6, 4, 18), 0.4 * pen.margin);
}

/** Draws each metric as one path, as wide as it is heavy. If some are `forward`, the others fade. */
export function drawCurves(weave: Weave, pen: Pen, forward?: ReadonlySet<number>): string {
  const unit = widthOfUnitWeight(weave, pen);
  const paths = weave.threads.map((thread) =>
    path(curveData(weave, thread, pen), {
      'data-metric': thread.metric,
      stroke: thread.isCut ? COLOURS.cut : COLOURS.k23,
      'stroke-width': clamp(unit * thread.weight, thread.isCut ? THINNEST : THINNEST_K23, THICKEST),
      'stroke-opacity': forward && !forward.has(thread.metric) ? 0.12 : undefined,
    }),
  );
  return group('metrics', { fill: 'none', 'stroke-opacity': 0.8 }, paths);
}

function widthOfUnitWeight({ rows, weights, threads, strands: { mesh } }: Weave, pen: Pen): number {
  const rooms = Array.from(rows, ([gate, row]) => {
    const length = distance(pen.vertex(mesh.head[2 * gate]), pen.vertex(mesh.head[2 * gate + 1]));
    return length / row.reduce((sum, crossing) => sum + weights[crossing], 0);
  });
  const heaviest = threads.reduce((most, { weight }) => Math.max(most, weight), 0);
  const lightest = threads.reduce((least, { weight }) => Math.min(least, weight), Infinity);
  return Math.min(COVER * (quantile(rooms, 0.2) ?? 0), THICKEST / heaviest, pen.size(1 / 20, 1.5, 4) / lightest);
}

export function curveData(weave: Weave, { curves }: Thread, pen: Pen): string {
  const { link } = weave.strands;
  const tip = (port: number): Point => moved(weave.points[port >> 1], weave.heading(port), overhang(pen) / pen.scale);
  const data = curves.map((ports) => {
    const [first, start] = [ports[0], weave.points[ports[0] >> 1]];
    const lead = link[first ^ 1] < 0 ? `M${pen.at(tip(first ^ 1))}${pen.onTo(start)}` : `M${pen.at(start)}`;
    return lead + ports.map((port) => pen.onTo(link[port] < 0 ? tip(port) : weave.arc(port))).join('');
  });
  return data.join('');
}

/** Fills the parts of a metric. Where an edge or a vertex has no face to fill beside it, they spill around it. */
export function drawRegions({ sheet }: Scene, pen: Pen, { weave, thread, regions }: Selection): string {
  const { next } = weave.strands.mesh;
  const exposed = Array.from(next.keys()).filter((dart) => next[dart] < 0 && next[dart ^ 1] < 0);
  const stretches = exposed.flatMap((dart) => (dart & 1 ? [] : regions.stretches(dart)));
  const loners = Array.from(sheet.owner.keys()).filter((vertex) => sheet.graph.dartsFrom(vertex).length === 0);
  const corners = [...new Set(exposed.map((dart) => sheet.graph.head[dart])), ...loners];
  const outlines = regions.outlines();
  const layers = partStyles(thread.isCut).map(({ fill }, part) => {
    const spill = stroke(fill, 2 * overhang(pen));
    const lines = stretches
      .filter((stretch) => stretch.part === part)
      .map(({ from, to }) => `M${pen.at(regions.point(from))}${pen.onTo(regions.point(to))}`);
    const areas = outlines[part].map(
      ({ start, pieces }) => `M${pen.at(start)}${pieces.map((piece) => pen.onTo(piece)).join('')}Z`,
    );
    return [
      path(pen.dots(corners.filter((vertex) => regions.parts[vertex] === part)), spill),
      path(lines.join(''), { ...spill, 'stroke-linecap': 'butt' }),
      path(areas.join(''), { class: 'region', fill }),
    ];
  });
  return group(
    'regions',
    {},
    [0, 1, 2].flatMap((depth) => layers.map((layer) => layer[depth])),
  );
}

/** The selected metric's own curves, which border its regions. */
export function drawBorders(pen: Pen, { weave, thread }: Selection): string {
  const style = stroke(thread.isCut ? COLOURS.cut : COLOURS.k23, pen.size(1 / 16, 2, 4));
  return group('selected', {}, [path(curveData(weave, thread, pen), style)]);
}

/** Names each part of a (2,3)-metric, so that colour is not the only clue. */
export function nameRegions(pen: Pen, selection: Selection): string {
  return selection.thread.isCut ? '' : nameParts(pen, (part) => placeOfName(pen, selection, part));
}

/** The five names of a (2,3)-metric's parts, each on a disc at a pixel, or as near to it as other texts allow. */
export function nameParts(pen: Pen, placeOf: (part: number) => Point): string {
  const names = partStyles(false).map(({ name, fill }, part) => {
    const place = placeOf(part);
    const spiral = Array.from({ length: NAME_PLACES }, (_, turn) => {
      const heading: Point = [Math.cos(turn * GOLDEN_ANGLE), Math.sin(turn * GOLDEN_ANGLE)];
      const spot = spotAt(moved(place, heading, 6 * Math.sqrt(turn)), 2 * NAME_RADIUS);
      return pen.sees(place) ? pen.space.inside(spot) : spot;
    });
    const { x: cx, y: cy } = pen.space.claim(spiral) ?? pen.space.reserve(spiral[0]);
    return tag('circle', { cx, cy, r: NAME_RADIUS, fill, stroke: COLOURS.ink }) + text(name, cx, cy);
  });
  const style = { 'font-size': 13, 'font-weight': 600, 'text-anchor': 'middle', fill: COLOURS.ink };
  return group('region-names', style, names);
}

/** The most central triangle that lies in a part; or else a place beside its most central vertex. */
function placeOfName(pen: Pen, { weave, regions: { parts } }: Selection, part: number): Point {
  const { head, next } = weave.strands.mesh;
  const middle = (vertices: readonly number[]): Point =>
    vertices.reduce<Point>((sum, vertex) => moved(sum, pen.vertex(vertex), 1 / vertices.length), [0, 0]);
  const members = Array.from(parts.keys()).filter((vertex) => parts[vertex] === part);
  const triangles = next
    .flatMap((after, dart) => (dart < after ? [[head[dart], head[after], head[next[after]]]] : []))
    .filter((corners) => corners.every((corner) => parts[corner] === part));
  const centre = middle(members);
  const beside = (point: Point): Point => moved(point, [point[0] < pen.width / 3 ? 1 : -1, 0], pen.size(1 / 3, 0, 32));
  const places = triangles.length > 0 ? triangles.map(middle) : members.map((v) => beside(pen.vertex(v)));
  return cheapest(places, (place) => distance(place, centre)) ?? centre;
}
