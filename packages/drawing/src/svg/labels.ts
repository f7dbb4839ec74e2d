/* The numbers on edges. They are placed last, in the space that names have left. */
import type { Sheet } from '../layout/sheet.js';
import { between, direction, distance, leftOf, moved, type Point } from '../plane.js';
import type { Scene } from '../scene.js';
import { DISC } from './ids.js';
import { brief, group, tag, text } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';
import { measure, spotAt, spotBeside } from './space.js';

/** The places that a label tries, as shares of its edge. */
export const LABEL_PLACES = [0.5, 0.3, 0.7];
/** How far from its edge a length stands if it cannot stand on it, in pixels. */
const BESIDE = 13;

/** The length of every edge, if there are some and they agree. */
export function commonLength(lengths: Float64Array | undefined): number | undefined {
  return lengths?.every((length) => length === lengths[0]) ? lengths[0] : undefined;
}

/** The lengths but for those of edges whose ends have merged. */
export function lengthsLeft({ lengths, contracted }: Scene): Float64Array | undefined {
  return contracted ? lengths?.filter((_, edge) => !contracted.has(edge)) : lengths;
}

/** During a step, an edge that is used up has no number. */
export function drawLengths(scene: Scene, pen: Pen, wanted: boolean | undefined): string {
  const { sheet, lengths, contracted } = scene;
  if (!lengths) return '';
  const isGone = (edge: number): boolean => contracted !== undefined && (contracted.has(edge) || lengths[edge] === 0);
  const label = (edge: number): string => (isGone(edge) ? '' : brief(lengths[edge]));
  const differ = commonLength(lengthsLeft(scene)) === undefined;
  return drawEdgeLabels(sheet, pen, label, wanted, differ);
}

/** Where a label may stand: beside a point in the direction `aside`, or on it if that is zero. */
export interface Anchor {
  readonly point: Point;
  readonly aside: Point;
}

/** What an edge has for its label. */
export interface Anchors {
  readonly middle: Point;
  /** Its length in pixels. */
  readonly room: number;
  /** The best first. They are worked out only for edges in sight. */
  places(): Anchor[];
}

function onEdge({ graph, middle: pieces }: Sheet, pen: Pen, edge: number): Anchors {
  const [from, to] = [pen.vertex(graph.tail(2 * pieces[edge])), pen.vertex(graph.head[2 * pieces[edge]])];
  const middle = between(from, to, 0.5);
  const places = (): Anchor[] => [
    ...LABEL_PLACES.map((share): Anchor => ({ point: between(from, to, share), aside: [0, 0] })),
    // The numbers of curves may fill the edge itself.
    ...[direction(from, to), direction(to, from)]
      .map(leftOf)
      .map((aside) => ({ point: moved(middle, aside, BESIDE), aside })),
  ];
  return { middle, room: distance(from, to), places };
}

/**
 * Unless they are wanted, labels are written only if they differ and most fit, and never on top of another text. They
 * stand on their edges, or where their anchors say.
 */
export function drawEdgeLabels(
  sheet: Sheet,
  pen: Pen,
  labelOf: (edge: number) => string,
  wanted: boolean | undefined,
  differ: boolean,
  anchorsOf = (edge: number): Anchors => onEdge(sheet, pen, edge),
): string {
  if (!(wanted ?? (pen.spacing >= 40 && differ))) return '';
  const { space } = pen;
  const size = pen.size(1 / 6, 8.5, 11);
  const inSight = Array.from(sheet.middle.keys()).flatMap((edge) => {
    const anchors = anchorsOf(edge);
    const label = pen.sees(anchors.middle) && labelOf(edge);
    return label ? { label, ...anchors } : [];
  });
  // Where edges cross, one may pass under a vertex.
  for (const vertex of sheet.isFaceless ? Array(sheet.original.vertexCount).keys() : []) {
    if (pen.sees(pen.vertex(vertex))) space.reserve(spotAt(pen.vertex(vertex), DISC));
  }
  const labels = inSight.flatMap(({ label, places, room }) => {
    const box = measure(label, size);
    const [width, height] = [box.width + 0.4 * size, box.height];
    if (!wanted && room <= 1.5 * width + DISC) return [];
    const spots = places().map(({ point, aside }) => space.inside(spotBeside(point, aside, { width, height })));
    const spot = space.claim(spots) ?? (wanted && spots[0]);
    if (!spot) return [];
    const plate = { x: spot.x - width / 2, y: spot.y - height / 2, width, height, rx: height / 2 };
    return tag('rect', { ...plate, fill: COLOURS.paper, opacity: 0.9 }) + text(label, spot.x, spot.y);
  });
  if (labels.length < 0.6 * inSight.length) return '';
  return group('lengths', { 'font-size': size, 'text-anchor': 'middle', fill: COLOURS.ink }, labels);
}
