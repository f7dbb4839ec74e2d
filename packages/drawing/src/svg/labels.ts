/* The ids of vertices and the lengths of edges. */
import { between, distance } from '../plane.js';
import type { Scene } from '../scene.js';
import { rimVertices } from './graph.js';
import { brief, group, path, stroke, tag, text } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';

/** Rough widths in pixels. The fonts of the reader's machine are unknown. */
const LETTER = 6.6;
const DISC = 19;
const LONGEST_ID = 24;

/** Short ids stand in discs on their vertices, and long ones beside them. */
export function drawIds(scene: Scene, pen: Pen, wanted: boolean | undefined): string {
  const { ids = [], sheet } = scene;
  if (!(wanted ?? pen.spacing >= 64)) return '';
  const names = ids.map((id) => shortened(String(id)));
  const inSight = Array.from(ids.keys()).filter((vertex) => pen.sees(pen.vertex(vertex)));
  const longest = inSight.reduce((most, vertex) => Math.max(most, names[vertex].length), 0);
  const hasRoom = (vertex: number): boolean =>
    sheet.graph
      .dartsFrom(vertex)
      .every((dart) => distance(pen.vertex(vertex), pen.vertex(sheet.graph.head[dart])) > DISC + LETTER * longest);
  const shown = inSight.filter((vertex) => wanted ?? hasRoom(vertex));
  if (longest > 2) {
    const beside = shown.map((vertex) => text(names[vertex], pen.vertex(vertex)[0] + 6, pen.vertex(vertex)[1] - 10));
    const halo = { stroke: COLOURS.paper, 'stroke-width': 3, 'paint-order': 'stroke' };
    return group('ids', { 'font-size': 11, fill: COLOURS.ink, ...halo }, beside);
  }
  const rims = rimVertices(scene);
  return group('ids', { 'font-size': 11, 'text-anchor': 'middle' }, [
    path(pen.dots(shown), stroke(COLOURS.ink, DISC)),
    path(pen.dots(shown.filter((vertex) => !rims.has(vertex))), stroke(COLOURS.paper, DISC - 2)),
    ...shown.map((v) => text(names[v], ...pen.vertex(v), { fill: rims.has(v) ? COLOURS.paper : COLOURS.ink })),
  ]);
}

function shortened(id: string): string {
  const letters = Array.from(id);
  return letters.length > LONGEST_ID ? `${letters.slice(0, LONGEST_ID - 1).join('')}…` : id;
}

export function drawLengths(
  { sheet: { graph, middle }, lengths }: Scene,
  pen: Pen,
  wanted: boolean | undefined,
): string {
  if (!(wanted ?? pen.spacing >= 56)) return '';
  const labels = Array.from(middle, (piece, edge) => {
    const [from, to] = [pen.vertex(graph.tail(2 * piece)), pen.vertex(graph.head[2 * piece])];
    const [x, y] = between(from, to, 0.5);
    const label = brief(lengths[edge]);
    const width = LETTER * label.length + 6;
    if (!pen.sees([x, y]) || !(wanted ?? distance(from, to) > 1.5 * width + DISC)) return '';
    const plate = { x: x - width / 2, y: y - 7, width, height: 14, rx: 7, fill: COLOURS.paper, opacity: 0.9 };
    return tag('rect', plate) + text(label, x, y);
  });
  return group('lengths', { 'font-size': 11, 'text-anchor': 'middle', fill: COLOURS.ink }, labels);
}
