// Reduction III, strands. The strands of one side are frozen, and each is continued through the other side to the edge
// of the rim where the hole's distances say that it must end. The continuations that spare the far side's girth are
// peeled, joined to their strands. That leaves the far side a cylinder.
import type { HoledGraph } from '@cutpack/packing';
import { MovingSource } from '@cutpack/shortest-paths';
import { CutList, GirthWatch, invariant, Peeler, type Piece } from '@cutpack/two-hole-cuts';
import { sideProblem, type Side } from '../sides.js';
import { walkVertices } from '../walks.js';
import type { SolvedSide } from './reduction-i.js';
import type { Workbench } from './workbench.js';

/** Some consecutive levels of the frozen side's cuts, with the index of the far side's rim edge where they must end. */
interface Route {
  readonly from: number;
  readonly weight: number;
  readonly end: number;
}

export function reductionIII(work: Workbench, frozen: SolvedSide, far: Side): void {
  const routesByEdge = routeStrands(work, frozen, far);
  const scratch = new Scratch(sideProblem(work.holed, far), far);
  const onProgress = work.reporter.progress('Reduction III');

  const strands: Piece[] = [];
  const continuations: Piece[] = [];
  let target = 0;
  const join = (strand: number, continuation: number, weight: number): void => {
    if (weight <= 0) return;
    strands.push({ from: strand, to: strand + weight, target });
    continuations.push({ from: continuation, to: continuation + weight, target });
    target += weight;
  };
  routesByEdge.forEach((routes, index) => {
    onProgress(index, routesByEdge.length);
    if (routes.length === 0) return;
    routes.sort((a, b) => a.end - b.end);
    let level = scratch.cuts.width;
    const [harmFrom, harmTo] = scratch.continueAcross(far.geodesic[index], routes);
    for (const { from, weight } of routes) {
      const skipped = Math.max(0, harmTo - level);
      join(from, level, Math.min(weight, harmFrom - level));
      join(from + skipped, level + skipped, weight - skipped);
      level += weight;
    }
  });
  if (target === 0) return;

  // Both halves of a joined cut cross the geodesic, which must count once.
  const farEdges = far.surgery.edgeOrigin.slice();
  for (const dart of far.geodesic) farEdges[far.surgery.dartMap[dart] >> 1] = -1;
  const joined = new CutList();
  strands.sort((a, b) => a.from - b.from);
  joined.copy(frozen.cuts, strands, frozen.surgery.edgeOrigin);
  joined.copy(scratch.cuts, continuations, farEdges);
  work.peel(joined);
  work.report(
    'Reduction III',
    'The cuts that cross the separating geodesic and pass by the hole behind it are peeled, so that side is a cylinder.',
  );
}

/**
 * For each edge of the geodesic, where its strands must end. The cuts through the rim edges uu⁺ and vv⁺ weigh
 * (d(u,v⁺) + d(u⁺,v) − d(u,v) − d(u⁺,v⁺)) / 2 in any packing. The strands of uu⁺ take those weights in order, so that
 * they do not cross one another again.
 */
function routeStrands(work: Workbench, frozen: SolvedSide, far: Side): Route[][] {
  const { graph, lengths } = work.holed;
  const source = new MovingSource(graph, lengths);
  const farRim = walkVertices(graph, far.rim);
  const distancesFrom = (vertex: number): number[] => {
    const distance = source.moveTo(vertex);
    return farRim.map((v) => distance[v]);
  };
  const onProgress = work.reporter.progress('Reduction III');
  const routes: Route[][] = frozen.geodesic.map(() => []);
  const strands = frozen.strands.toSorted((a, b) => a.onRim - b.onRim || a.onGeodesic - b.onGeodesic);
  let next = 0;
  frozen.rim.forEach((dart, index) => {
    onProgress(index, frozen.rim.length);
    const [before, after] = [distancesFrom(graph.tail(dart)), distancesFrom(graph.head[dart])];
    const weights = far.rim.map((_, v) => (before[v + 1] + after[v] - before[v] - after[v + 1]) / 2);
    for (let end = 0; strands[next]?.onRim === index; next++) {
      const strand = strands[next];
      for (let from = strand.from; from < strand.to;) {
        while (weights[end] === 0) end++;
        invariant(weights[end] > 0, "the hole's distances leave room for every strand");
        const weight = Math.min(strand.to - from, weights[end]);
        routes[strand.onGeodesic].push({ from, weight, end });
        weights[end] -= weight;
        from += weight;
      }
    }
    invariant(
      weights.every((weight) => weight === 0),
      "the strands use up the hole's distances",
    );
  });
  return routes;
}

/** A copy of the far side, from which every continuation is peeled, harmful or not. */
class Scratch {
  private readonly peeler: Peeler;
  private readonly watch: GirthWatch;
  private readonly rim: number[];

  constructor(
    private readonly holed: HoledGraph,
    private readonly side: Side,
  ) {
    const { holes } = holed;
    this.peeler = new Peeler(holed, holes[0]);
    this.watch = new GirthWatch(holed, holes[0], holes[1]);
    this.rim = walkVertices(
      holed.graph,
      side.rim.map((dart) => side.surgery.dartMap[dart]),
    );
  }

  get cuts(): CutList {
    return this.peeler.cuts;
  }

  /**
   * Peels the chain that continues the routes of one edge. Returns the levels of `cuts` that have lowered the girth.
   */
  continueAcross(geodesicDart: number, routes: readonly Route[]): [from: number, to: number] {
    const { peeler, watch } = this;
    const { graph, holes } = this.holed;
    // A vertex of the rim joins after the routes that end before it.
    const joins = new Float64Array(this.rim.length);
    for (const { end, weight } of routes) joins[end + 1] += weight;
    for (let i = 1; i < joins.length; i++) joins[i] += joins[i - 1];
    const width = peeler.grow(this.side.surgery.dartMap[geodesicDart], this.rim, joins);
    invariant(width === joins[joins.length - 1], 'the strands fill each edge of the geodesic');

    // The harmful levels are consecutive, and each takes 2 off the girth. They begin by the level that reaches the
    // hole.
    const after = watch.measure(peeler.trial(width));
    const harmful = (watch.cycle.length - after.length) / 2;
    const top = graph.corners(holes[1]).reduce((least, v) => Math.min(least, peeler.levelOf(v)), width);
    let first = Math.min(top, width - harmful);
    if (harmful > 0 && first > 0 && top < width) first = top - watch.lossUnder(peeler.trial(top)) / 2;

    const start = this.cuts.width;
    peeler.peel(width);
    watch.adopt(after, (vertex) => peeler.showsTight(vertex));
    return [start + first, start + first + harmful];
  }
}
