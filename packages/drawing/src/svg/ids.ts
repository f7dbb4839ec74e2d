/* The ids of vertices. */
import { direction, distance, moved, type Point } from '../plane.js';
import type { Scene } from '../scene.js';
import { keyVertices } from './graph.js';
import { group, path, stroke, text } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';
import { measure, type Spot, spotAt, spotBeside } from './space.js';

/** Sizes in pixels. A letter's is a rough mean. */
export const DISC = 19;
const [FONT, LETTER] = [11, 6.6];
const LONGEST_ID = 24;
const [MOST_MARKED, MOST_SPARE] = [16, 100];
/** The sides of a vertex that its name tries, the best first. */
// prettier-ignore
const SIDES = ([[1, -1], [-1, -1], [1, 1], [-1, 1], [0, -1], [0, 1], [1, 0], [-1, 0]] satisfies Point[])
  .map((side) => direction([0, 0], side));
/** An edge is in the way of a name if the cosine of the angle between them is above this. */
const IN_THE_WAY = 0.72;

/** Which ids to write, unless all or none are wanted. */
export interface IdChoice {
  /** Those that get one even among short edges, if they are few. */
  readonly marked?: readonly number[];
  /** Those that get one where there is room: by default, all. */
  readonly among?: Iterable<number>;
  /** Whether short ids may stand in discs, as they do by default. */
  readonly inDiscs?: boolean;
}

/** Short ids stand in discs on their vertices, and long ones beside them. Unless all are wanted, none covers another. */
export function drawIds(
  scene: Scene,
  pen: Pen,
  wanted: boolean | undefined,
  { marked = [], among, inDiscs = true }: IdChoice,
): string {
  const { ids } = scene;
  if (!ids || wanted === false) return '';
  const name = (vertex: number): string => shortened(String(ids[vertex]));
  const longestOf = (vertices: readonly number[]): number =>
    vertices.reduce((most, v) => Math.max(most, name(v).length), 0);
  const candidates = wanted ? ids.keys() : pen.spacing >= 64 ? (among ?? ids.keys()) : [];
  const inSight = Array.from(candidates).filter((v) => pen.sees(pen.vertex(v)));
  const roomy = wanted ? inSight : withRoom(scene, pen, inSight, DISC + LETTER * longestOf(inSight));
  // Where edges cross, a reader finds the way by names, so those that fit are written even if most do not.
  const spare = scene.sheet.isFaceless && inSight.length <= MOST_SPARE ? inSight : [];
  const foremost = marked.length <= MOST_MARKED ? marked.filter((v) => pen.sees(pen.vertex(v))) : [];
  const shown = [...new Set([...foremost, ...roomy, ...spare])];
  const place = (spots: readonly Spot[]): Spot | undefined =>
    pen.space.claim(spots) ?? (wanted ? pen.space.reserve(spots[0]) : undefined);

  if (inDiscs && longestOf(shown) <= 2) {
    const discs = shown.filter((vertex) => place([spotAt(pen.vertex(vertex), DISC)]));
    return drawDiscs(scene, pen, discs, name);
  }
  const isMarked = new Set(marked);
  const radius = (vertex: number): number => (isMarked.has(vertex) ? pen.size(0.3, 11, 15) : 7);
  for (const vertex of shown) pen.space.reserve(spotAt(pen.vertex(vertex), 1.4 * radius(vertex)));
  const names = shown.map((vertex) => {
    const spot = place(spotsRound(scene, pen, vertex, radius(vertex), name(vertex)));
    return spot ? text(name(vertex), spot.x, spot.y) : '';
  });
  const halo = { stroke: COLOURS.paper, 'stroke-width': 3, 'paint-order': 'stroke' };
  return group('ids', { 'font-size': FONT, 'text-anchor': 'middle', fill: COLOURS.ink, ...halo }, names);
}

export function shortened(id: string, longest = LONGEST_ID): string {
  const letters = Array.from(id);
  return letters.length > longest ? `${letters.slice(0, longest - 1).join('')}…` : id;
}

function drawDiscs(scene: Scene, pen: Pen, vertices: readonly number[], name: (vertex: number) => string): string {
  const keys = keyVertices(scene);
  return group('ids', { 'font-size': FONT, 'text-anchor': 'middle' }, [
    path(pen.dots(vertices), stroke(COLOURS.ink, DISC)),
    path(pen.dots(vertices.filter((vertex) => !keys.has(vertex))), stroke(COLOURS.paper, DISC - 2)),
    ...vertices.map((v) => text(name(v), ...pen.vertex(v), { fill: keys.has(v) ? COLOURS.paper : COLOURS.ink })),
  ]);
}

/** The spots for a name round its vertex. Those that no edge runs through come first. */
function spotsRound(scene: Scene, pen: Pen, vertex: number, radius: number, name: string): Spot[] {
  const centre = pen.vertex(vertex);
  const edges = neighboursOf(scene, pen, vertex).map((neighbour) => direction(centre, neighbour));
  const hindrance = ([x, y]: Point): number =>
    edges.reduce((most, [dx, dy]) => Math.max(most, x * dx + y * dy), IN_THE_WAY);
  const size = measure(name, FONT);
  return SIDES.toSorted((a, b) => hindrance(a) - hindrance(b)).map((side) =>
    pen.space.inside(spotBeside(moved(centre, side, radius + 1), side, size)),
  );
}

/** The vertices whose neighbours are all beyond a distance; or none, if too few are for their labels to make sense. */
function withRoom(scene: Scene, pen: Pen, vertices: readonly number[], room: number): number[] {
  const roomy = vertices.filter((vertex) =>
    neighboursOf(scene, pen, vertex).every((neighbour) => distance(pen.vertex(vertex), neighbour) > room),
  );
  return roomy.length >= 0.8 * vertices.length ? roomy : [];
}

function neighboursOf({ sheet }: Scene, pen: Pen, vertex: number): Point[] {
  const graph = sheet.isFaceless ? sheet.original : sheet.graph;
  return Array.from(graph.dartsFrom(vertex), (dart) => pen.vertex(graph.head[dart]));
}
