import { invariant } from '@cutpack/internal';
import type { HoledGraph, Layout, ThetaMap } from '@cutpack/packing';
import { separatingGeodesic } from '@cutpack/shortest-paths';
import { normalize } from '@cutpack/two-hole-cuts';
import { packFewHoles } from '../few-holes.js';
import { finalDecomposition, reportFinalDecomposition } from '../final-decomposition.js';
import type { Reporter } from '../reporter.js';
import { type Side, splitSides } from '../sides.js';
import { reductionI } from './reduction-i.js';
import { reductionII } from './reduction-ii.js';
import { reductionIII } from './reduction-iii.js';
import { otherHoles, Workbench } from './workbench.js';

/** The batched strategy: each of the paper's reductions is done in one pass. */
export function packBatched(problem: HoledGraph, reporter: Reporter): Layout {
  const work = new Workbench(problem, reporter);
  if (problem.holes.length === 3) work.bundle();
  const reductionIISteps = reductionII(work);
  while (threeHolesRemain(work)) {
    const sides = separate(work);
    if (sides) return work.finish({ theta: packSides(work, sides) });
    invariant(!reductionIISteps.next().done, 'the zip leaves a separating geodesic');
  }
  return work.finish({ cuts: packFewHoles(work.holed, work.vertexMap, reporter, (cuts) => work.packed({ cuts })) });
}

function packSides(work: Workbench, sides: [Side, Side]): ThetaMap {
  const [second, first] = sides;
  reductionI(work, first, 'first');
  reductionIII(work, reductionI(work, second, 'second'), first, 'first');
  reductionIII(work, reductionI(work, first, 'again'), second, 'second');
  const theta = finalDecomposition(work.holed, sides);
  reportFinalDecomposition(work.reporter, theta, work.vertexMap, () => work.packed({ theta }));
  return theta;
}

/** Moves on to the normal form, unless a hole has vanished or a zero cycle has fenced one off from another. */
function threeHolesRemain(work: Workbench): boolean {
  if (work.holed.holes.length < 3) return false;
  const part = normalize(work.holed).find(({ holes }) => holes.length === 3);
  if (part) work.advance(part, part);
  return part !== undefined;
}

/** Splits the graph along a separating geodesic of any hole, if there is one. */
function separate(work: Workbench): [Side, Side] | undefined {
  const { graph, lengths, holes } = work.holed;
  const onProgress = work.reporter.progress('Separating geodesic');
  for (const [index, hole] of holes.entries()) {
    const [second, third] = otherHoles(index);
    const geodesic = separatingGeodesic(graph, lengths, hole, [holes[second], holes[third]], onProgress);
    if (!geodesic) continue;
    const spokes = work.line(index);
    const path = [spokes[geodesic.from], ...geodesic.darts, spokes[geodesic.to] ^ 1];
    work.report(
      'Separating geodesic',
      'A shortest path between two vertices of one hole passes between the other two.',
      () => ({ hole: index, darts: path }),
    );
    return splitSides(work.holed, work.holed.holes[index], path);
  }
  return undefined;
}
