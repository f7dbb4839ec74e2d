/**
 * A pinch is a vertex with several fans. The cells leave open in which order its fans stand, and which way up the
 * patches lie that meet there. To the outside, a boundary loop of a patch is a hub with a spoke to each pinch on it,
 * in a fixed order up to reflection. So the choice is a planarity test on hubs and pinches.
 *
 * ```text
 *     ┌─────●─────┐                 ●
 *     │ A  ╱ ╲  B │               ╱   ╲
 *     │    ╲ ╱    │      →       A     B
 *     └─────●─────┘               ╲   ╱
 *                                   ●
 * ```
 */
import { DisjointSets } from '../disjoint-sets.js';
import { EmbeddingError } from '../embedding-error.js';
import { findHandle, handleError, satisfiesEuler } from '../genus.js';
import type { PlanarGraph } from '../planar-graph.js';
import { embedAroundHubs } from '../planarity/hubs.js';
import { graphOfRings } from '../rings.js';
import type { Fan } from './fans.js';

export interface Arrangement {
  ccw: Int32Array;
  /** Whether the patch of a dart was turned over. */
  isFlipped(dart: number): boolean;
}

/** Joins the rings of the fans at each pinch into one, so that the surface is planar. */
export function joinPinches(tail: Int32Array, ccw: Int32Array, pinches: Fan[][]): Arrangement {
  if (pinches.length === 0) return { ccw, isFlipped: () => false };
  const apart = surfaceOf(ccw);
  const handle = findHandle(apart);
  if (handle) throw handleError({ ...handle, vertices: handle.vertices.map((ring) => tail[apart.dartsFrom(ring)[0]]) });

  // Where patches could lie either way up, the way in which the mesh lists its cells is the one that was meant.
  const arrangement = arrangeAsListed(ccw, pinches) ?? arrange(ccw, pinches);
  if (arrangement) return arrangement;
  const reason = 'Cells or edges touch at a vertex in a way that no planar surface allows';
  throw new EmbeddingError('non-manifold-vertex', reason, { vertices: [tail[firstImpossible(ccw, pinches)[0].first]] });
}

/** Two fans that are not turned over can be joined in one way only. */
function arrangeAsListed(apart: Int32Array, pinches: Fan[][]): Arrangement | undefined {
  const ccw = apart.slice();
  for (const [one, other] of pinches.filter((fans) => fans.length === 2)) {
    ccw[one.last] = other.first;
    ccw[other.last] = one.first;
  }
  const crowded = pinches.filter((fans) => fans.length > 2);
  return arrange(ccw, crowded);
}

/** Finds a planar way to join the given pinches, if there is one. */
function arrange(apart: Int32Array, pinches: Fan[][]): Arrangement | undefined {
  // Fan i is edge i of the graph of hubs, from its pinch to its hub.
  const fans = pinches.flat();
  const hubs = spokesOfLoops(apart, fans);
  const ends = pinches.flatMap((members, pinch) => members.flatMap(() => [pinch, -1]));
  hubs.forEach((spokes, hub) => spokes.forEach((spoke) => (ends[spoke] = pinches.length + hub)));
  const nodeCount = pinches.length + hubs.length;
  const embedding = embedAroundHubs(nodeCount, ends, hubs);
  if (!embedding) return undefined;

  // Each patch, and each component of the graph of hubs, turns over as a whole. Edges come first, then nodes.
  const edgeCount = apart.length >> 1;
  const parts = new DisjointSets(edgeCount + nodeCount);
  apart.forEach((neighbour, dart) => neighbour >= 0 && parts.join(dart >> 1, neighbour >> 1));
  fans.forEach((_, fan) => parts.join(edgeCount + ends[2 * fan], edgeCount + ends[2 * fan + 1]));
  embedding.mirrored.forEach((mirrored, hub) => {
    const [spoke] = hubs[hub];
    if (mirrored !== undefined) parts.join(fans[spoke >> 1].first >> 1, edgeCount + ends[spoke], mirrored);
  });
  const isFlipped = (dart: number): boolean => parts.isFlipped(dart >> 1);

  const ccw = apart.slice();
  apart.forEach((neighbour, dart) => neighbour >= 0 && isFlipped(dart) && (ccw[neighbour] = dart));
  fans.forEach((fan, index) => {
    const neighbour = fans[embedding.ccw[2 * index] >> 1];
    const [from, to] = parts.isFlipped(edgeCount + ends[2 * index]) ? [neighbour, fan] : [fan, neighbour];
    ccw[isFlipped(from.first) ? from.first : from.last] = isFlipped(to.first) ? to.last : to.first;
  });
  return satisfiesEuler(surfaceOf(ccw)) ? { ccw, isFlipped } : undefined;
}

/** For each boundary loop with fans on it their darts from the hub, counterclockwise around the patch. */
function spokesOfLoops(ccw: Int32Array, fans: Fan[]): number[][] {
  const unvisited = new Map(fans.map(({ last }, index) => [last, 2 * index + 1]));
  const hubs = [];
  for (const start of unvisited.keys()) {
    const spokes = [];
    let dart = start;
    do {
      const spoke = unvisited.get(dart);
      if (spoke !== undefined) spokes.push(spoke);
      unvisited.delete(dart);
      dart = ccw[dart] ^ 1;
    } while (dart !== start);
    hubs.push(spokes);
  }
  return hubs;
}

/** The graph with a vertex for each ring. An edge that has no place yet lies apart. */
function surfaceOf(partial: Int32Array): PlanarGraph {
  const ccw = partial.map((neighbour, dart) => (neighbour < 0 ? dart : neighbour));
  const ring = new Int32Array(ccw.length).fill(-1);
  let ringCount = 0;
  for (let first = 0; first < ccw.length; first++) {
    if (ring[first] >= 0) continue;
    for (let dart = first; ring[dart] < 0; dart = ccw[dart]) ring[dart] = ringCount;
    ringCount++;
  }
  return graphOfRings(ringCount, ring, ccw);
}

/** The first pinch that cannot be joined along with those before it, by bisection. */
function firstImpossible(ccw: Int32Array, pinches: Fan[][]): Fan[] {
  let [possible, impossible] = [0, pinches.length];
  while (impossible - possible > 1) {
    const middle = (possible + impossible) >> 1;
    if (arrange(ccw, pinches.slice(0, middle))) possible = middle;
    else impossible = middle;
  }
  return pinches[possible];
}
