// Reduction I, excessive pairs. Solve a side as a two-hole problem: each cut that misses the geodesic P is reducible in
// the whole graph (the paper's Lemma 3.2). Once they are peeled, the side's half L of the rim is as long as P, and each
// other cut of the side, a strand, crosses one edge of P and one of L.
import { invariant } from '@cutpack/internal';
import { walkLength } from '@cutpack/shortest-paths';
import { CutList, packCuts, type Piece } from '@cutpack/two-hole-cuts';
import { type Side, sideProblem } from '../sides.js';
import type { Workbench } from './workbench.js';

/** Some consecutive levels of a side's cuts that cross the same edges of P and of L. */
export interface Strand {
  readonly from: number;
  readonly to: number;
  /** The index of the crossed edge in P. */
  readonly onGeodesic: number;
  /** The index of the crossed edge in L. */
  readonly onRim: number;
}

/** A side after Reduction I. */
export interface SolvedSide extends Side {
  /** The side's packing, on its own edges. */
  readonly cuts: CutList;
  readonly strands: readonly Strand[];
}

/** It runs on each side, and then on the first once more. */
const SUMMARIES = {
  first:
    'The cuts that stay on the first side of the separating geodesic are peeled, so the rim there is as short as it.',
  second:
    'On the second side of the separating geodesic, the cuts that miss it are peeled, until that half of the rim is as short.',
  again:
    'The first side has changed, so the cuts that now stay on that side of the separating geodesic are peeled as well.',
};

/** Peels the cuts of a side that miss the geodesic, and returns the others. */
export function reductionI(work: Workbench, side: Side, turn: keyof typeof SUMMARIES): SolvedSide {
  const cuts = packCuts(sideProblem(work.holed, side), { onProgress: work.reporter.progress('Reduction I') });
  const onGeodesic = crossings(cuts, side, side.geodesic);

  const missing = new CutList();
  missing.copy(cuts, gapsBetween(onGeodesic, cuts.width), side.surgery.edgeOrigin);
  work.peel(missing);
  const { lengths } = work.holed;
  invariant(
    walkLength(lengths, side.rim) === walkLength(lengths, side.geodesic),
    'Reduction I leaves no excessive pair',
  );
  if (missing.width > 0) work.report('Reduction I', SUMMARIES[turn]);
  return { ...side, cuts, strands: intersect(onGeodesic, crossings(cuts, side, side.rim)) };
}

/** Some levels that cross the edge with a given index in a path. */
interface Crossing {
  readonly from: number;
  readonly to: number;
  readonly index: number;
}

/** The stretches on the edges of a path, by their first level. */
function crossings({ edge, from, to }: CutList, { surgery }: Side, path: readonly number[]): Crossing[] {
  const indexOf = new Int32Array(surgery.graph.edgeCount).fill(-1);
  path.forEach((dart, index) => (indexOf[surgery.dartMap[dart] >> 1] = index));
  const found: Crossing[] = [];
  for (let i = 0; i < edge.length; i++) {
    if (indexOf[edge[i]] >= 0) found.push({ from: from[i], to: to[i], index: indexOf[edge[i]] });
  }
  return found.sort((a, b) => a.from - b.from);
}

/** The levels below `width` that no crossing holds, moved together. */
function gapsBetween(held: readonly Crossing[], width: number): Piece[] {
  const gaps: Piece[] = [];
  let from = 0;
  let target = 0;
  for (const next of [...held, { from: width, to: width }]) {
    invariant(next.from >= from, 'a cut crosses a geodesic at most once');
    if (next.from > from) gaps.push({ from, to: next.from, target });
    target += next.from - from;
    from = next.to;
  }
  return gaps;
}

function intersect(onGeodesic: readonly Crossing[], onRim: readonly Crossing[]): Strand[] {
  const strands: Strand[] = [];
  let first = 0;
  for (const { from, to, index } of onRim) {
    while (first < onGeodesic.length && onGeodesic[first].to <= from) first++;
    for (let i = first; i < onGeodesic.length && onGeodesic[i].from < to; i++) {
      const other = onGeodesic[i];
      strands.push({
        from: Math.max(from, other.from),
        to: Math.min(to, other.to),
        onGeodesic: other.index,
        onRim: index,
      });
    }
  }
  return strands;
}
