/* The edges of a network: pipes, their arrows, and their loads. */
import type { Sheet } from '../layout/sheet.js';
import { along, leftOf, lengthOf, moved, shift } from '../plane.js';
import type { Pipes } from '../routing/pipes.js';
import { spotSorter } from '../routing/spots.js';
import { type Anchor, type Anchors, commonLength, drawEdgeLabels, LABEL_PLACES } from './labels.js';
import { compact, DASHED, group, path, stroke } from './markup.js';
import { COLOURS } from './palette.js';
import type { Pen } from './pen.js';
import { line, Strokes } from './strokes.js';

const RAISED_WALL = 2.2;
/** The pixels that a label wants to keep from other edges. */
const LABEL_ROOM = 40;

/** Pipes are as wide as their capacities. Full ones have dark walls, and those of the bottleneck glow red. */
export function drawPipes({ traffic, courses, widths, wall }: Pipes, pen: Pen): string {
  const blamed = traffic.bottleneck?.edges ?? [];
  const layer = (name: string, edges: Iterable<number>, colour: string, extra: number): string => {
    const strokes = new Strokes();
    for (const edge of edges) {
      const course = courses[edge];
      if (course.length > 2 || pen.sees(course[0], course[1], 0.5))
        strokes.add(colour, widths[edge] + extra, line(course));
    }
    return group(name, {}, strokes.paths());
  };
  return [
    group('halo', { opacity: traffic.curves ? 0.15 : 0.25 }, [layer('around', blamed, COLOURS.bottleneck, 16)]),
    layer('full', traffic.routing.full, COLOURS.ink, 2 * wall),
    layer('blamed', traffic.isLatent ? [] : blamed, COLOURS.bottleneck, 3 * wall),
    layer('edges', widths.keys(), COLOURS.slack, 0),
  ].join('');
}

/** Where no curve marks the bottleneck, its walls are drawn again above the paths, so that none that cross can bury it. */
export function drawRaisedWalls({ traffic: { bottleneck, curves, isLatent }, courses, widths }: Pipes): string {
  const walls = (curves ? [] : (bottleneck?.edges ?? [])).flatMap((edge) =>
    [1, -1].map((side) => line(shift(courses[edge], (side * (widths[edge] + RAISED_WALL)) / 2))),
  );
  return group('walls', isLatent ? DASHED : {}, [path(walls.join(''), stroke(COLOURS.bottleneck, RAISED_WALL))]);
}

/** An arrowhead on each one-way edge that is long enough for one. */
export function drawArrows({ traffic: { network }, courses }: Pipes, pen: Pen): string {
  const size = pen.size(1 / 11, 1.8, 5);
  const heads = Array.from(network.oneWay ?? [], (isOneWay, edge) => {
    if (!isOneWay || lengthOf(courses[edge]) < 4 * size) return '';
    const { point, heading } = along(courses[edge], 0.56);
    const base = moved(point, heading, -size);
    const [left, right] = [0.7, -0.7].map((side) => moved(base, leftOf(heading), side * size));
    return pen.sees(point, point, 0.5) ? `${line([left, moved(point, heading, size), right])}Z` : '';
  });
  const rim = { stroke: COLOURS.paper, 'stroke-width': 0.3 * size, 'paint-order': 'stroke' };
  return group('arrows', {}, [path(heads.join(''), { fill: COLOURS.ink, ...rim })]);
}

/** Load and capacity stand beside a pipe: above it, or on the outer side of its bundle. Below it is second best. */
export function drawLoads(sheet: Sheet, pipes: Pipes, pen: Pen, wanted: boolean | undefined): string {
  const { traffic, courses, widths, offsets } = pipes;
  const [{ capacities }, { loads }] = [traffic.network, traffic.routing];
  const label = (edge: number): string =>
    (loads[edge] > 0 ? `${compact(loads[edge])}/` : '') + compact(capacities[edge]);
  const sortSpots = sheet.isFaceless ? spotSorter(pipes, pen) : undefined;
  const places = (edge: number): Anchor[] => {
    const spots = (sortSpots?.(edge, LABEL_PLACES, LABEL_ROOM) ?? LABEL_PLACES).map((at) => along(courses[edge], at));
    return spots.flatMap(({ point, heading }) => {
      const upper = heading[0] > heading[1] ? 1 : -1;
      return (offsets[edge] ? [Math.sign(offsets[edge])] : [upper, -upper]).map((side) => {
        const aside = moved([0, 0], leftOf(heading), side);
        return { point: moved(point, aside, widths[edge] / 2 + 3), aside };
      });
    });
  };
  const anchors = (edge: number): Anchors => ({
    middle: along(courses[edge], 0.5).point,
    room: lengthOf(courses[edge]),
    places: () => places(edge),
  });
  const differ = [capacities, Float64Array.from(loads)].some((all) => commonLength(all) === undefined);
  return drawEdgeLabels(sheet, pen, label, wanted, differ, anchors);
}
