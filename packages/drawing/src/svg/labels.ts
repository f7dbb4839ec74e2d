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

/** Where an edge's label may stand, the best first: beside a point in the direction `aside`, or on it if that is zero. */
export interface Anchors {
  readonly places: readonly { readonly point: Point; readonly aside: Point }[];
  /** The length in pixels that the edge has for it. */
  readonly room: number;
}

function onEdge({ graph, middle }: Sheet, pen: Pen, edge: number): Anchors {
  const [from, to] = [pen.vertex(graph.tail(2 * middle[edge])), pen.vertex(graph.head[2 * middle[edge]])];
  const on = LABEL_PLACES.map((share) => ({ point: between(from, to, share), aside: [0, 0] as const }));
  // The numbers of curves may fill the edge itself.
  const beside = [direction(from, to), direction(to, from)]
    .map(leftOf)
    .map((aside) => ({ point: moved(on[0].point, aside, BESIDE), aside }));
  return { places: [...on, ...beside], room: distance(from, to) };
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
  const inSight = Array.from(sheet.middle.keys(), (edge) => ({ label: labelOf(edge), ...anchorsOf(edge) })).filter(
    ({ label, places }) => label && pen.sees(places[0].point),
  );
  // Where edges cross, one may pass under a vertex.
  for (const vertex of sheet.isFaceless ? Array(sheet.original.vertexCount).keys() : []) {
    if (pen.sees(pen.vertex(vertex))) space.reserve(spotAt(pen.vertex(vertex), DISC));
  }
  const labels = inSight.flatMap(({ label, places, room }) => {
    const box = measure(label, size);
    const [width, height] = [box.width + 0.4 * size, box.height];
    if (!wanted && room <= 1.5 * width + DISC) return [];
    const spots = places.map(({ point, aside }) => space.inside(spotBeside(point, aside, { width, height })));
    const spot = space.claim(spots) ?? (wanted && spots[0]);
    if (!spot) return [];
    const plate = { x: spot.x - width / 2, y: spot.y - height / 2, width, height, rx: height / 2 };
    return tag('rect', { ...plate, fill: COLOURS.paper, opacity: 0.9 }) + text(label, spot.x, spot.y);
  });
  if (labels.length < 0.6 * inSight.length) return '';
  return group('lengths', { 'font-size': size, 'text-anchor': 'middle', fill: COLOURS.ink }, labels);
}
