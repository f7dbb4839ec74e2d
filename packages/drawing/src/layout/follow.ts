/* Lays out what a reduction has left of a graph so that it resembles the graph. */
import { drawPlanar } from '@cutpack/planar-embedding';
import type { Remainder } from '../options.js';
import { cheapest, type Positions } from '../plane.js';
import { placeBends } from './bends.js';
import { type Sheet, toSheet } from './sheet.js';
import { type Simplified, simplify } from './simplify.js';
import { tangledShare } from './tangles.js';

/** Puts each vertex amid those that have merged into it. If that makes edges cross, the graph is drawn afresh. */
export function follow(before: Sheet, { graph, vertexMap, holes }: Remainder, merged: Int32Array): Sheet {
  const simplified = simplify(graph);
  // Once only rims are left, as in the last three paths, the means would make them zigzag.
  const isFolded = graph.faceCount === holes.length && merged.some((count) => count > 1);
  if (!isFolded && !merged.includes(0)) {
    const [x, y] = [before.x, before.y].map((values) => {
      const means = new Float64Array(graph.vertexCount);
      vertexMap.forEach((image, vertex) => image >= 0 && (means[image] += values[vertex] / merged[image]));
      return means;
    });
    const amid = toSheet(simplified, placeBends(simplified, { x, y }));
    if (tangledShare(amid) === 0) return amid;
  }
  const outer = heirOfOuterFace(before, simplified, vertexMap, holes);
  const fresh = drawPlanar(simplified.graph, outer === undefined ? undefined : simplified.faceMap[outer]);
  return toSheet(simplified, turnedLike(before, fresh, vertexMap));
}

/** The face that has most of the old outline's vertices. Among equals, it is a hole, or a long face. */
function heirOfOuterFace(
  before: Sheet,
  { original }: Simplified,
  vertexMap: Int32Array,
  holes: readonly number[],
): number | undefined {
  const votes = new Float64Array(original.vertexCount);
  for (const face of before.outerFaces) {
    for (const corner of before.graph.corners(face)) {
      const image = vertexMap[before.owner[corner]];
      if (image >= 0) votes[image]++;
    }
  }
  const score = (face: number): number => {
    const corners = [...new Set(original.corners(face))];
    return corners.reduce((sum, corner) => sum + votes[corner] + 0.01, holes.includes(face) ? 0.1 : 0);
  };
  return cheapest(Array(original.faceCount).keys(), (face) => -score(face));
}

/** Rotates a layout so that the vertices move as little as they can, by least squares. */
function turnedLike(before: Positions, { x, y }: Positions, vertexMap: Int32Array): Positions {
  const kept = Array.from(vertexMap.keys()).filter((vertex) => vertexMap[vertex] >= 0);
  const [meanX, meanY] = [before.x, before.y].map((all) => kept.reduce((sum, v) => sum + all[v], 0) / kept.length);
  let [along, across] = [0, 0];
  for (const vertex of kept) {
    const [oldX, oldY, image] = [before.x[vertex] - meanX, before.y[vertex] - meanY, vertexMap[vertex]];
    along += x[image] * oldX + y[image] * oldY;
    across += x[image] * oldY - y[image] * oldX;
  }
  const angle = Math.atan2(across, along);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return { x: x.map((_, v) => cos * x[v] - sin * y[v]), y: y.map((_, v) => sin * x[v] + cos * y[v]) };
}
