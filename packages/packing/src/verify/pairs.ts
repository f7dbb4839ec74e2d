import type { HoledGraph } from '../problem.js';
import { thetaDistance, thetaFromNest } from '../metrics/nest.js';
import type { Tables } from '../metrics/tables.js';
import { MovingSource } from './moving-source.js';
import { RimCuts } from './rim-cuts.js';

/** Two vertices of a hole whose distance the metrics miss. */
export interface Mismatch {
  readonly hole: number;
  readonly source: number;
  readonly target: number;
  readonly packed: number;
  readonly distance: number;
}

/** Compares the metrics with the distances on all pairs of each hole, in linear space. Reports each finished vertex. */
export function findMismatch(
  { graph, lengths, holes }: HoledGraph,
  { cuts, nests }: Tables,
  onVertexDone: () => void,
): Mismatch | undefined {
  const search = new MovingSource(graph, lengths);
  const thetas = nests.map(thetaFromNest);
  for (const [hole, face] of holes.entries()) {
    const corners = graph.corners(face);
    const rim = new RimCuts(graph.boundary(face), cuts);
    const isRepeat = markRepeats(corners);
    search.reset();
    for (const [i, source] of corners.entries()) {
      if (isRepeat[i]) continue;
      search.moveTo(source);
      rim.advanceTo(i);
      for (let j = i + 1, byCuts = 0; j < corners.length; j++) {
        byCuts += rim.slope[j - 1];
        const target = corners[j];
        let packed = byCuts;
        for (let t = 0; t < thetas.length; t++) packed += thetaDistance(thetas[t], source, target);
        const distance = search.distanceTo(target);
        if (packed !== distance) return { hole, source, target, packed, distance };
      }
      onVertexDone();
    }
  }
  return undefined;
}

/** Marks the corners at which a rim comes back to a vertex. */
function markRepeats(corners: Int32Array): Int32Array {
  const seen = new Set<number>();
  return corners.map((v) => Number(seen.size === seen.add(v).size));
}
