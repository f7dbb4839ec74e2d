// Reduction III, strands. The strands of one side are frozen, and each is continued through the other side to the edge
// of the rim where the hole's distances say that it must end. The continuations that spare the far side's girth are
// peeled, joined to their strands. That leaves the far side a cylinder.
import { invariant } from '@cutpack/internal';
import { FaceSweep } from '@cutpack/shortest-paths';
import { CutList, GirthWatch, Peeler, type Piece } from '@cutpack/two-hole-cuts';
import { type Side, sideProblem } from '../sides.js';
import type { SolvedSide } from './reduction-i.js';
import { type Levels, sparingLevels } from './sparing-levels.js';
import type { Workbench } from './workbench.js';

/** Some consecutive levels of the frozen side's cuts, with the index of the far side's rim edge where they must end. */
interface Route {
  readonly from: number;
  readonly weight: number;
  readonly end: number;
}

/** It runs once with each side as the far one. */
const SUMMARIES = {
  first:
    'The cuts that cross the separating geodesic and pass by the hole on its first side are peeled, so that side is a cylinder.',
  second:
    'The second side becomes a cylinder, as the cuts that cross the separating geodesic and pass by its hole are peeled.',
};

export function reductionIII(work: Workbench, frozen: SolvedSide, far: Side, farName: keyof typeof SUMMARIES): void {
  const routes = routeStrands(work, frozen, far);
  const { cuts, sparing } = continueRoutes(work, far, routes);

  // The levels of the continuations follow the routes in order.
  const strands: Piece[] = [];
  const continuations: Piece[] = [];
  let [level, target, first] = [0, 0, 0];
  for (const { from, weight } of routes.flat()) {
    while (sparing[first]?.to <= level) first++;
    for (let i = first; sparing[i]?.from < level + weight; i++) {
      const [low, high] = [Math.max(level, sparing[i].from), Math.min(level + weight, sparing[i].to)];
      strands.push({ from: from + low - level, to: from + high - level, target });
      continuations.push({ from: low, to: high, target });
      target += high - low;
    }
    level += weight;
  }
  if (target === 0) return;

  // Both halves of a joined cut cross the geodesic, which must count once.
  const farEdges = far.surgery.edgeOrigin.slice();
  for (const dart of far.geodesic) farEdges[far.surgery.dartMap[dart] >> 1] = -1;
  const joined = new CutList();
  strands.sort((a, b) => a.from - b.from);
  joined.copy(frozen.cuts, strands, frozen.surgery.edgeOrigin);
  joined.copy(cuts, continuations, farEdges);
  work.peel(joined);
  work.report('Reduction III', SUMMARIES[farName]);
}

/**
 * For each edge of the geodesic, where its strands must end, in order. The cuts through two rim edges weigh as much as
 * their chord in any packing. The strands of a rim edge take its chords in order, so that they do not cross again.
 */
function routeStrands(work: Workbench, frozen: SolvedSide, far: Side): Route[][] {
  const { graph, lengths, holes } = work.holed;
  const step = holes.includes(graph.face[frozen.rim[0]]) ? 1 : -1;
  const hole = graph.face[(step > 0 ? frozen : far).rim[0]];
  const boundary = graph.boundary(hole);
  const sweep = new FaceSweep(graph, lengths, hole, graph.corners(hole).indexOf(graph.tail(frozen.rim[0])));
  const endAt = new Int32Array(graph.edgeCount).fill(-1);
  far.rim.forEach((dart, end) => (endAt[dart >> 1] = end));

  const onProgress = work.reporter.progress('Reduction III');
  const routes: Route[][] = frozen.geodesic.map(() => []);
  const strands = frozen.strands.toSorted((a, b) => a.onRim - b.onRim || a.onGeodesic - b.onGeodesic);
  for (let index = 0, next = 0; index < frozen.rim.length; index++) {
    onProgress(index, frozen.rim.length);
    const left = sweep.slide(step).map(({ side, weight }) => ({ end: endAt[boundary[side] >> 1], weight }));
    for (; strands[next]?.onRim === index; next++) {
      const strand = strands[next];
      for (let from = strand.from; from < strand.to;) {
        const chord = left.at(-1);
        invariant(chord !== undefined && chord.end >= 0, "the hole's distances leave room for every strand");
        const weight = Math.min(strand.to - from, chord.weight);
        routes[strand.onGeodesic].push({ from, weight, end: chord.end });
        from += weight;
        if ((chord.weight -= weight) === 0) left.pop();
      }
    }
    invariant(left.length === 0, "the strands use up the hole's distances");
  }
  return routes.map((ofEdge) => ofEdge.sort((a, b) => a.end - b.end));
}

/** Peels every continuation off a copy of the far side, and tells which levels have spared its girth. */
function continueRoutes(work: Workbench, far: Side, routes: readonly Route[][]): { cuts: CutList; sparing: Levels[] } {
  const scratch = sideProblem(work.holed, far);
  const { dartMap } = far.surgery;
  const peeler = new Peeler(scratch, scratch.holes[0]);
  const watch = new GirthWatch(scratch, scratch.holes[0], scratch.holes[1]);
  const onProgress = work.reporter.progress('Reduction III');
  routes.forEach((ofEdge, index) => {
    onProgress(index, routes.length);
    // The near end of a rim edge joins when the routes that end before it are done.
    const joins = new Float64Array(ofEdge.length);
    let width = 0;
    ofEdge.forEach(({ weight }, i) => (width = (joins[i] = width) + weight));
    const ends = ofEdge.map(({ end }) => scratch.graph.tail(dartMap[far.rim[end]]));
    invariant(peeler.grow(dartMap[far.geodesic[index]], ends, joins) === width, 'the strands fill the geodesic');
    peeler.peel(width);
  });
  return { cuts: peeler.cuts, sparing: sparingLevels(peeler.cuts, scratch.lengths, watch) };
}
