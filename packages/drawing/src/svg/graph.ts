/* The edges and vertices. */
import { routeOf } from '../layout/simplify.js';
import type { Highlight } from '../options.js';
import { between, pointOf } from '../plane.js';
import type { Scene } from '../scene.js';
import { group, path, stroke, tag } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';

/** The vertices that lie on a hole. */
export function rimVertices({ sheet, holes }: Scene): Set<number> {
  return new Set(holes.flatMap((hole) => Array.from(sheet.original.corners(hole))));
}

/** Each edge is a gauge: its middle is dark for the share of its length that the metrics use, and the rest is pale. */
export function drawEdges({ sheet, holes, metrics }: Scene, pen: Pen): string {
  const { original, graph, middle } = sheet;
  const rims = new Set(holes.flatMap((hole) => Array.from(original.boundary(hole), (dart) => dart >> 1)));
  const [pale, dark, rim]: string[][] = [[], [], []];
  middle.forEach((piece, edge) => {
    const route = routeOf(sheet, edge);
    if (piece === edge && !pen.sees(pen.vertex(route[0]), pen.vertex(route[1]), 0.5)) return;
    const [share, used] = [metrics?.fullness[edge] ?? 1, rims.has(edge) ? rim : dark];
    (share < 1 ? pale : used).push(pen.through(route));
    if (share === 0 || share >= 1) return;
    const [from, to] = [pointOf(sheet, graph.tail(2 * piece)), pointOf(sheet, graph.head[2 * piece])];
    used.push(`M${pen.at(between(from, to, 0.5 - share / 2))}${pen.onTo(between(from, to, 0.5 + share / 2))}`);
  });
  const width = pen.size(1 / 36, 0.3, 2);
  const rimWidth = pen.size(1 / 20, 1.3, 3);
  const outlines = holes.map((hole) => pen.around(sheet.faceMap[hole])).join('');
  return group('edges', {}, [
    path(pale.join(''), stroke(COLOURS.slack, width)),
    path(dark.join(''), stroke(COLOURS.edge, width)),
    path(metrics ? outlines : '', stroke(COLOURS.rimSlack, rimWidth)),
    path(rim.join(''), stroke(COLOURS.ink, rimWidth)),
  ]);
}

/** Rim vertices are dark. After a step, a vertex grows with the number that have merged into it. */
export function drawVertices(scene: Scene, pen: Pen): string {
  const { sheet, merged } = scene;
  const rims = rimVertices(scene);
  const size = pen.size(1 / 9, 1.5, 7);
  const inner = Array.from({ length: sheet.original.vertexCount }, (_, vertex) => vertex).filter(
    (vertex) => !rims.has(vertex) && (pen.spacing >= 16 || sheet.original.dartsFrom(vertex).length === 0),
  );
  const swollen = Array.from(merged ?? [], (count, vertex) => {
    if (count < 2) return '';
    const [cx, cy] = pen.vertex(vertex);
    return tag('circle', { cx, cy, r: Math.min(18, size * (0.55 + 0.45 * Math.sqrt(count))) });
  });
  return group('vertices', {}, [
    group('merged', { fill: COLOURS.cut, 'fill-opacity': 0.3 }, swollen),
    path(pen.dots(inner), stroke(COLOURS.edge, size)),
    path(pen.dots([...rims]), stroke(COLOURS.ink, 1.35 * size)),
  ]);
}

/** A marker pen's stroke under edges and vertices. */
export function drawHighlight({ sheet }: Scene, pen: Pen, { edges = [], vertices = [] }: Highlight): string {
  const line = edges.map((edge) => pen.through(routeOf(sheet, edge))).join('');
  const [lineWidth, dotWidth] = [pen.size(1 / 5, 6, 14), pen.size(1 / 2, 14, 32)];
  return group('highlight', {}, [
    path(line, stroke(COLOURS.ink, lineWidth + 2)),
    path(pen.dots(vertices), stroke(COLOURS.ink, dotWidth + 2)),
    path(line, stroke(COLOURS.mark, lineWidth)),
    path(pen.dots(vertices), stroke(COLOURS.mark, dotWidth)),
  ]);
}
