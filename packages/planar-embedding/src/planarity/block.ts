/** The outside and the inside of the block in which edge addition got stuck. `obstruction.ts` has a figure. */
import { DisjointSets } from '../disjoint-sets.js';
import type { EdgeAddition } from './edge-addition.js';
import { PathFinder } from './path-finder.js';

/** The outer cycle of a block, from the vertex that its root stands for. `darts[i]` leaves `vertices[i]`. */
export interface Rim {
  root: number;
  vertices: number[];
  darts: number[];
}

/** A path through a block between two places of its rim, with a branch from its inside to the root if any. */
export interface Bar {
  from: number;
  to: number;
  darts: number[];
}

export function walkRim({ tree, lists }: EdgeAddition, child: number): Rim {
  const root = tree.size + child;
  const darts = [lists.dartAt(2 * root)];
  for (let back = darts[0] ^ 1; tree.tail[back] !== tree.parent[child]; back = darts[darts.length - 1] ^ 1) {
    const side = 2 * tree.tail[back];
    darts.push(lists.dartAt(lists.dartAt(side) === back ? side + 1 : side));
  }
  return { root, vertices: darts.map((dart) => tree.tail[dart]), darts };
}

/**
 * The bar nearest to the root among those that part it from the given place. It runs in one piece of the block's
 * inside: a chord of the rim, or a component of the inner vertices with its edges to the rim.
 */
export function findBar(state: EdgeAddition, rim: Rim, parted: number): Bar {
  const { tail, size } = state.tree;
  const place = new Int32Array(size).fill(-1);
  rim.vertices.forEach((vertex, index) => (place[vertex] = index));
  const { pieces, feet } = findPieces(state, rim, place);

  const spans = new Map<number, { from: number; to: number; rooted: boolean }>();
  for (const foot of feet) {
    const piece = pieces.find(foot >> 1);
    const span = spans.get(piece) ?? { from: parted, to: parted, rooted: false };
    const at = place[tail[foot]];
    if (at === 0) span.rooted = true;
    else [span.from, span.to] = [Math.min(span.from, at), Math.max(span.to, at)];
    spans.set(piece, span);
  }
  // Pieces do not cross, so the widest is the nearest to the root.
  const [[piece, { from, to, rooted }]] = [...spans]
    .filter(([, span]) => span.from < parted && parted < span.to)
    .sort(([, a], [, b]) => b.to - b.from - (a.to - a.from) || Number(b.rooted) - Number(a.rooted));

  const finder = new PathFinder(size, tail);
  const pathInPiece = (start: number, end: number): number[] =>
    finder.shortest(start, end, (dart) => {
      const head = tail[dart ^ 1];
      return (place[head] < 0 || head === end) && pieces.find(dart >> 1) === piece;
    });
  const darts = pathInPiece(rim.vertices[from], rim.vertices[to]);
  if (!rooted) return { from, to, darts };
  const onBar = new Set(darts.map((dart) => tail[dart]));
  const branch = pathInPiece(tail[darts[1]], rim.vertices[0]);
  return { from, to, darts: darts.concat(branch.slice(branch.findLastIndex((dart) => onBar.has(tail[dart])))) };
}

/** Joins the edges of each piece, and lists the darts that leave the rim. Edges of the rim count as chords. */
function findPieces(state: EdgeAddition, rim: Rim, place: Int32Array): { pieces: DisjointSets; feet: number[] } {
  const { tail, size } = state.tree;
  const pieces = new DisjointSets(tail.length >> 1);
  const feet: number[] = [];
  const seen = Uint8Array.from(place, (at) => Number(at >= 0));
  const darts = new Int32Array(size);
  const nodes = [rim.root, ...rim.vertices.slice(1)];
  for (const node of nodes) {
    const degree = state.lists.read(2 * node, darts);
    for (let slot = 0; slot < degree; slot++) {
      const dart = darts[slot];
      if (place[tail[dart]] >= 0) feet.push(dart);
      else pieces.join(dart >> 1, darts[0] >> 1);
      if (!seen[tail[dart ^ 1]]) nodes.push(tail[dart ^ 1]);
      seen[tail[dart ^ 1]] = 1;
    }
  }
  return { pieces, feet };
}
