// Undoing a zip. A vertex that collapsed from depth s stands for the point s of the slit's right bank. A point inside
// an edge of the bank takes that edge's metrics in a fixed order until its offset is used up: first the cuts, level by
// level, and then the way between the edge's ends on the three paths.
import type { HoledGraph, ThetaMap } from '@cutpack/packing';
import type { Surgery } from '@cutpack/planar-embedding';
import { CutList, type Piece } from '@cutpack/two-hole-cuts';
import { liftThrough, type Lift } from './workbench.js';

/** A slit graph before its ball collapses. */
export interface Zipped {
  readonly holed: HoledGraph;
  /** The darts of the right bank, from the foot to the tip. */
  readonly bank: readonly number[];
  readonly bankVertices: readonly number[];
  readonly bankPositions: readonly number[];
  /** The length of the bank. */
  readonly length: number;
  /** For each vertex, its distance from the foot of the left bank. */
  readonly depth: Float64Array;
}

export function liftZip(zipped: Zipped, slit: Surgery): Lift {
  return ({ cuts, theta }) => {
    // Each depth takes one level of the cuts, as long as its edge of the bank has any left.
    const pieces: Piece[] = [];
    const cutsEndAt = togglesOn(cuts, zipped.bank).map((toggles, i) => {
      let depth = zipped.bankPositions[i];
      for (let j = 0; j < toggles.length; j += 2) {
        pieces.push({ from: depth, to: (depth += toggles[j + 1] - toggles[j]), target: toggles[j] });
      }
      return depth;
    });
    cuts.copy(ballLevels(zipped), pieces);
    return liftThrough(slit)({ cuts, theta: theta && spreadTheta(theta, zipped, cutsEndAt) });
  };
}

/** For each dart, the rising levels at which the cuts start and stop crossing its edge. */
function togglesOn({ edge, from, to }: CutList, darts: readonly number[]): number[][] {
  const toggles = new Map(darts.map((dart) => [dart >> 1, new Set<number>()]));
  edge.forEach((crossed, i) => {
    const levels = toggles.get(crossed);
    if (levels) for (const level of [from[i], to[i]]) if (!levels.delete(level)) levels.add(level);
  });
  return Array.from(toggles.values(), (levels) => [...levels].sort((a, b) => a - b));
}

/** The cuts that the zip peeled without output: level t is the ball of radius t. */
function ballLevels({ holed: { graph }, depth, length }: Zipped): CutList {
  const levels = new CutList();
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const [u, v] = [depth[graph.head[2 * edge]], depth[graph.head[2 * edge + 1]]];
    levels.cross(edge, Math.min(u, v), Math.min(length, Math.max(u, v)));
  }
  return levels;
}

function spreadTheta(theta: ThetaMap, zipped: Zipped, cutsEndAt: readonly number[]): ThetaMap {
  const { depth, length, bankVertices, bankPositions } = zipped;
  const spread = { length: theta.length, path: theta.path.slice(), position: theta.position.slice() };
  const collapsed = Array.from(depth.keys()).filter((vertex) => depth[vertex] < length);
  let i = 0;
  for (const vertex of collapsed.sort((u, v) => depth[u] - depth[v])) {
    while (bankPositions[i + 1] <= depth[vertex]) i++;
    const offset = Math.max(0, depth[vertex] - cutsEndAt[i]);
    [spread.path[vertex], spread.position[vertex]] = pointBetween(theta, bankVertices[i], bankVertices[i + 1], offset);
  }
  return spread;
}

/** The point at an offset along a shortest way from one vertex's image to another's, or the end of that way. */
function pointBetween({ length, path, position }: ThetaMap, u: number, v: number, offset: number): [number, number] {
  const toward = (from: number, to: number, by: number): number =>
    from + Math.sign(to - from) * Math.min(by, Math.abs(to - from));
  if (path[u] === path[v]) return [path[u], toward(position[u], position[v], offset)];
  const pole = position[u] + position[v] <= length ? 0 : length;
  const beyondPole = offset - Math.abs(position[u] - pole);
  return beyondPole <= 0
    ? [path[u], toward(position[u], pole, offset)]
    : [path[v], toward(pole, position[v], beyondPole)];
}
