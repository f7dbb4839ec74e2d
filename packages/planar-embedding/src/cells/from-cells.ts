import { type EdgeEnds, readTails } from '../edge-ends.js';
import { checkGenus } from '../genus.js';
import type { PlanarGraph } from '../planar-graph.js';
import { graphOfRings, placeLoops, placeParallels } from '../rings.js';
import { findFans } from './fans.js';
import { orientCells } from './orient.js';
import { joinPinches } from './pinches.js';
import { readSides } from './sides.js';

/** A mesh as a planar graph. */
export interface CellEmbedding {
  /** The sides of the cells, and any other given edges. */
  graph: PlanarGraph;
  /** For each cell its face. */
  cellFace: Int32Array;
  /** The faces that are no cell, in ascending order. A closed surface has none. */
  boundaries: number[];
}

/**
 * Builds an embedding in which the given polygons are faces. Cells need not agree in direction: each patch follows
 * most of its cells. They may touch at single vertices, form several components and leave vertices unused.
 *
 * @param cells For each cell its corners in order. A corner that is repeated at once counts once.
 * @param ends Edges that keep their numbers and directions; other sides are appended in order of first appearance.
 * Those that are no side of a cell are laid between the cells. Only a loop at a vertex without a gap enters a cell.
 * @throws {@link EmbeddingError} if no planar embedding has these cells.
 */
export function fromCells(
  vertexCount: number,
  cells: ArrayLike<ArrayLike<number>>,
  ends: EdgeEnds = [],
): CellEmbedding {
  const sides = readSides(vertexCount, cells, readTails(vertexCount, ends));
  const { tail, original, start } = sides;
  const reversed = orientCells(sides);
  const { ccw: apart, fans } = findFans(vertexCount, sides, reversed);
  const pinches = [...fans.values()].filter((members) => members.length > 1);
  const { ccw, isFlipped } = joinPinches(tail, apart, pinches);
  const gaps = Array.from(fans.values(), ([{ first, last }]) => (isFlipped(first) ? first : last));
  placeLoops(tail, ccw, gaps);
  placeParallels(tail, ccw, original);
  const graph = graphOfRings(vertexCount, tail, ccw);
  checkGenus(graph);

  const isCell = new Uint8Array(graph.faceCount);
  const cellFace = new Int32Array(cells.length);
  for (let cell = 0; cell < cells.length; cell++) {
    const side = sides.dart[start[cell]];
    let dart = side ^ reversed[cell] ^ Number(isFlipped(side));
    // Parallel edges may have come between the side and its cell.
    while (graph.next[graph.next[dart]] === dart) dart = ccw[dart];
    cellFace[cell] = graph.face[dart];
    isCell[cellFace[cell]] = 1;
  }
  const boundaries = [];
  for (let face = isCell.indexOf(0); face >= 0; face = isCell.indexOf(0, face + 1)) boundaries.push(face);
  return { graph, cellFace, boundaries };
}
