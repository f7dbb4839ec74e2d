/* The metrics as curves, and one of them as regions. */
import type { Thread, Weave } from '../curves/weave.js';
import { cheapest, clamp, distance, moved, type Point, pointOf, quantile } from '../plane.js';
import type { Scene, Selection } from '../scene.js';
import { group, path, stroke, tag, text } from './markup.js';
import { COLOURS, partStyles } from './palette.js';
import type { Pen } from './pen.js';

const [THINNEST, THICKEST] = [0.8, 9];
/** The share of a crowded edge that the curves across it may cover. */
const COVER = 0.3;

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
      'stroke-width': clamp(unit * thread.weight, THINNEST, THICKEST),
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

function curveData(weave: Weave, { curves }: Thread, pen: Pen): string {
  const { link } = weave.strands;
  const tip = (port: number): Point => moved(weave.points[port >> 1], weave.heading(port), overhang(pen) / pen.scale);
  const data = curves.map((ports) => {
    const [first, start] = [ports[0], weave.points[ports[0] >> 1]];
    const lead = link[first ^ 1] < 0 ? `M${pen.at(tip(first ^ 1))}${pen.onTo(start)}` : `M${pen.at(start)}`;
    return lead + ports.map((port) => pen.onTo(link[port] < 0 ? tip(port) : weave.arc(port))).join('');
  });
  return data.join('');
}

/** Fills the parts of a metric. They spill over the rims, so that they show where the graph has no faces to fill. */
export function drawRegions({ sheet }: Scene, pen: Pen, { weave, thread, regions }: Selection): string {
  const { next } = weave.strands.mesh;
  const exposed = Array.from(next.keys()).filter((dart) => next[dart] < 0);
  const stretches = exposed.flatMap((dart) => regions.stretches(dart));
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

/** Names each part of a (2,3)-metric at the vertex nearest to its centre, so that colour is not the only clue. */
export function nameRegions({ sheet }: Scene, pen: Pen, { thread, regions }: Selection): string {
  if (thread.isCut) return '';
  const names = partStyles(false).map(({ name, fill }, part) => {
    const members = Array.from(regions.parts.keys()).filter((vertex) => regions.parts[vertex] === part);
    const mean = (values: Float64Array): number => members.reduce((sum, v) => sum + values[v], 0) / members.length;
    const centre: Point = [mean(sheet.x), mean(sheet.y)];
    const [x, y] = pen.vertex(cheapest(members, (vertex) => distance(pointOf(sheet, vertex), centre)) ?? 0);
    const shift = pen.spacing >= 56 ? 19 : 0;
    const disc = { cx: x - shift, cy: y + shift, r: 13, fill, stroke: COLOURS.ink };
    return tag('circle', disc) + text(name, disc.cx, disc.cy);
  });
  return group(
    'region-names',
    { 'font-size': 13, 'font-weight': 600, 'text-anchor': 'middle', fill: COLOURS.ink },
    names,
  );
}
