/**
 * Collects a bounded number of paths whose union is not planar, from the block in which edge addition got stuck.
 *
 * ```text
 *      ancestors of the step
 *       ┊       ┊        ┊      Both ways along the block's rim, the walk from the root stopped at a vertex that is
 *       ┊      root      ┊      needed later, short of a pertinent one.
 *       ┊     ╱  ┊  ╲    ┊
 *       left ○───┴───○ right    Unless the root is not the step's, or the pertinent vertex has a block below it that
 *             ╲ bar ╱           is needed both now and later, a bar inside the block parts it from the root.
 *              ╲   ╱
 *            pertinent
 * ```
 *
 * Boyer and Myrvold show that one of five minors is then present. The union here contains whichever it is, so the
 * cases need not be told apart.
 */
import { findBar, type Rim, walkRim } from './block.js';
import type { EdgeAddition } from './edge-addition.js';

/** For each edge, 1 if it belongs to the non-planar union. `child` names the block. */
export function markObstruction(state: EdgeAddition, child: number): Uint8Array {
  const { tree, step } = state;
  const rim = walkRim(state, child);
  const marks = new PathMarks(state);
  const left = findOnRim(rim, 0, 1, (vertex) => state.isNeededLater(vertex));
  const right = findOnRim(rim, rim.vertices.length, -1, (vertex) => state.isNeededLater(vertex));
  const pertinent = findOnRim(rim, left, 1, (vertex) => state.isPertinent(vertex));
  marks.addDarts(rim.darts);
  marks.addTreePath(tree.parent[child], -1);
  marks.addPathToAncestor(rim.vertices[left]);
  marks.addPathToAncestor(rim.vertices[right]);

  const below = state.pertinentChild(rim.vertices[pertinent]);
  marks.addPathToStep(rim.vertices[pertinent], below);
  if (tree.parent[child] !== step) return marks.edges;
  if (below >= 0 && tree.low[below] < step) {
    marks.addPathToAncestor(rim.vertices[pertinent], below);
    return marks.edges;
  }

  const bar = findBar(state, rim, pertinent);
  marks.addDarts(bar.darts);
  const under = rim.vertices.slice(bar.from + 1, bar.to).find((vertex) => state.isNeededLater(vertex));
  if (under !== undefined) marks.addPathToAncestor(under);
  return marks.edges;
}

/** The first place on the rim after `start`, in the given direction, whose vertex passes a test. */
function findOnRim({ vertices }: Rim, start: number, direction: 1 | -1, test: (vertex: number) => boolean): number {
  for (let place = start + direction; place > 0 && place < vertices.length; place += direction) {
    if (test(vertices[place])) return place;
  }
  throw new Error('Internal error: the planarity test stopped at a block that does not obstruct it');
}

class PathMarks {
  readonly edges: Uint8Array;

  constructor(private readonly state: EdgeAddition) {
    this.edges = new Uint8Array(state.tree.tail.length >> 1);
  }

  addDarts(darts: number[]): void {
    for (const dart of darts) this.edges[dart >> 1] = 1;
  }

  /** Goes up to `ancestor`, or for -1 to the top of the tree. */
  addTreePath(vertex: number, ancestor: number): void {
    const { parent, up } = this.state.tree;
    for (; vertex !== ancestor && up[vertex] >= 0; vertex = parent[vertex]) this.edges[up[vertex] >> 1] = 1;
  }

  /** Joins a vertex to the step, through the subtree of `child`, or for -1 by its own back edge. */
  addPathToStep(vertex: number, child: number): void {
    const { pending } = this.state;
    let end = child < 0 ? vertex : child;
    while (pending[end] < 0) end++;
    this.addTreePath(end, vertex);
    this.addDarts([pending[end]]);
  }

  /** Joins a vertex to an ancestor of the step, through the subtree of `child`, or for -1 by its own back edge. */
  addPathToAncestor(vertex: number, child = this.state.childNeededLater(vertex)): void {
    const { reach, low, tail, backDarts } = this.state.tree;
    const end = child < 0 ? vertex : reach.indexOf(low[child], child);
    let slot = backDarts.start[reach[end]];
    while (tail[backDarts.items[slot] ^ 1] !== end) slot++;
    this.addTreePath(end, vertex);
    this.addDarts([backDarts.items[slot]]);
  }
}
