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
const MOST_MARKED = 12;

/** Short ids stand in discs on their vertices, and long ones beside them. Without room for all, a few `marked` get one. */
export function drawIds(scene: Scene, pen: Pen, wanted: boolean | undefined, marked: readonly number[] = []): string {
  const { ids } = scene;
  if (!ids || wanted === false) return '';
  const name = (vertex: number): string => shortened(String(ids[vertex]));
  const longestOf = (vertices: readonly number[]): number =>
    vertices.reduce((most, v) => Math.max(most, name(v).length), 0);
  const inSight = wanted || pen.spacing >= 64 ? Array.from(ids.keys()).filter((v) => pen.sees(pen.vertex(v))) : [];
  const roomy = wanted ? inSight : withRoom(scene, pen, inSight, DISC + LETTER * longestOf(inSight));
  const shown = [...new Set([...roomy, ...(marked.length <= MOST_MARKED ? marked : [])])];
  if (longestOf(shown) > 2) {
    const beside = shown.map((vertex) => text(name(vertex), pen.vertex(vertex)[0] + 6, pen.vertex(vertex)[1] - 10));
    const halo = { stroke: COLOURS.paper, 'stroke-width': 3, 'paint-order': 'stroke' };
    return group('ids', { 'font-size': 11, fill: COLOURS.ink, ...halo }, beside);
  }
  const rims = rimVertices(scene);
  return group('ids', { 'font-size': 11, 'text-anchor': 'middle' }, [
    path(pen.dots(shown), stroke(COLOURS.ink, DISC)),
    path(pen.dots(shown.filter((vertex) => !rims.has(vertex))), stroke(COLOURS.paper, DISC - 2)),
    ...shown.map((v) => text(name(v), ...pen.vertex(v), { fill: rims.has(v) ? COLOURS.paper : COLOURS.ink })),
  ]);
}

/** The vertices whose neighbours are all beyond a distance; or none, if too few are for their labels to make sense. */
function withRoom({ sheet: { graph } }: Scene, pen: Pen, vertices: readonly number[], room: number): number[] {
  const roomy = vertices.filter((vertex) =>
    graph.dartsFrom(vertex).every((dart) => distance(pen.vertex(vertex), pen.vertex(graph.head[dart])) > room),
  );
  return roomy.length >= 0.8 * vertices.length ? roomy : [];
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
  if (!lengths || !(wanted ?? pen.spacing >= 56)) return '';
  const taken: { x: number; y: number; width: number }[] = [];
  const labels = Array.from(middle, (piece, edge) => {
    const [from, to] = [pen.vertex(graph.tail(2 * piece)), pen.vertex(graph.head[2 * piece])];
    const [x, y] = between(from, to, 0.5);
    const label = brief(lengths[edge]);
    const width = LETTER * label.length + 6;
    const isFree = (): boolean =>
      distance(from, to) > 1.5 * width + DISC &&
      taken.every((other) => Math.abs(other.y - y) > 14 || Math.abs(other.x - x) > (other.width + width) / 2);
    if (!pen.sees([x, y]) || !(wanted ?? isFree())) return '';
    taken.push({ x, y, width });
    const plate = { x: x - width / 2, y: y - 7, width, height: 14, rx: 7, fill: COLOURS.paper, opacity: 0.9 };
    return tag('rect', plate) + text(label, x, y);
  });
  return group('lengths', { 'font-size': 11, 'text-anchor': 'middle', fill: COLOURS.ink }, labels);
}
