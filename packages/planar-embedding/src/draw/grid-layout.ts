/**
 * Schnyder's drawing of a triangulation on a grid of linear width, which no rounding can spoil.
 *
 * The inner edges split into three trees, each rooted at a corner of the outer triangle. The three tree paths from a
 * vertex cut the triangle into three regions, and the numbers of faces in them are its barycentric coordinates.
 */
import type { PlanarGraph } from '../planar-graph.js';
import { emptyLayout, type PinnedLayout, snap } from './layout.js';
import type { Scaffold } from './scaffold.js';

interface Trees {
  /** The outer triangle, counterclockwise: left, right, top. */
  roots: number[];
  /** For each root the parent of each inner vertex. */
  parents: Int32Array[];
  /** For each root the inner vertices, parents before children. */
  orders: number[][];
}

export function gridLayout({ mesh, radius }: Scaffold): PinnedLayout {
  const trees = growTrees(mesh);
  const [, right, top] = countRegions(mesh.vertexCount, trees);
  const layout = emptyLayout(mesh.vertexCount);
  // Both steps lie on the lattice, so the map from the grid is exactly linear.
  const across = snap((2 * radius) / mesh.vertexCount / 2);
  const upwards = snap(Math.sqrt(3) * across);
  for (let vertex = 0; vertex < mesh.vertexCount; vertex++) {
    layout.x[vertex] = (2 * right[vertex] + top[vertex]) * across;
    layout.y[vertex] = top[vertex] * upwards;
  }
  for (const root of trees.roots) layout.pinned[root] = 1;
  return layout;
}

/**
 * Peels vertices off the upper contour, from the top. A vertex may go once no chord of the contour ends at it. Its two
 * neighbours on the contour become its left and right parents, and it becomes the top parent of those that it bares.
 */
function growTrees(mesh: PlanarGraph): Trees {
  const { vertexCount, head, next } = mesh;
  const outer = mesh.dartsFrom(vertexCount - 1)[0];
  const roots = [head[next[outer]], head[outer], vertexCount - 1];
  const parents = roots.map(() => new Int32Array(vertexCount));
  const [before, after, above] = parents;
  const onContour = new Uint8Array(vertexCount);
  // The number of neighbours on the contour, which is 2 where no chord ends.
  const contacts = new Int32Array(vertexCount);
  const setOnContour = (vertex: number, change: 1 | -1): void => {
    onContour[vertex] += change;
    for (const dart of mesh.dartsFrom(vertex)) contacts[head[dart]] += change;
  };
  for (const root of roots) setOnContour(root, 1);
  [before[roots[2]], after[roots[2]]] = roots;

  const peeled = [];
  const candidates = [roots[2]];
  for (const vertex of candidates) {
    if (!onContour[vertex] || contacts[vertex] !== 2 || vertex === roots[0] || vertex === roots[1]) continue;
    peeled.push(vertex);
    setOnContour(vertex, -1);
    const ring = mesh.dartsFrom(vertex).map((dart) => head[dart]);
    let last = before[vertex];
    candidates.push(last);
    for (let slot = ring.indexOf(last) + 1; last !== after[vertex]; slot++) {
      const bared = ring[slot % ring.length];
      if (bared !== after[vertex]) {
        above[bared] = vertex;
        setOnContour(bared, 1);
      }
      after[last] = bared;
      before[bared] = last;
      candidates.push((last = bared));
    }
  }
  const downwards = peeled.slice(1);
  const upwards = downwards.toReversed();
  return { roots, parents, orders: [upwards, upwards, downwards] };
}

/** For each root and vertex, the number of faces in the vertex's region that lies opposite the root. */
function countRegions(vertexCount: number, { roots, parents, orders }: Trees): Int32Array[] {
  const sumAlongPaths = (tree: number, values: Int32Array): Int32Array => {
    const sums = new Int32Array(vertexCount);
    for (const vertex of orders[tree]) sums[vertex] = sums[parents[tree][vertex]] + values[vertex];
    return sums;
  };
  const ones = new Int32Array(vertexCount).fill(1);
  return roots.map((root, tree) => {
    const descendants = new Int32Array(vertexCount);
    for (const vertex of orders[tree].toReversed()) descendants[parents[tree][vertex]] += descendants[vertex] + 1;
    // The vertices inside a region are the descendants, in this tree, of those on the two paths that bound it.
    const others = [(tree + 1) % 3, (tree + 2) % 3];
    const [insideA, insideB] = others.map((other) => sumAlongPaths(other, descendants));
    const [lengthA, lengthB] = others.map((other) => sumAlongPaths(other, ones));
    const faces = new Int32Array(vertexCount);
    for (const vertex of orders[tree]) {
      const inside = insideA[vertex] + insideB[vertex] - descendants[vertex];
      faces[vertex] = 2 * inside + lengthA[vertex] + lengthB[vertex] - 1;
    }
    faces[root] = 2 * vertexCount - 5;
    return faces;
  });
}
