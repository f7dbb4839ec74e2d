// The conditions that the stages establish, as predicates on any graph with lengths and holes.
import type { HoledGraph } from '@cutpack/packing';
import { components } from '@cutpack/planar-embedding';
import { HoleDistances } from '@cutpack/shortest-paths';
import { findRepeatedCorner, isOneBlock } from './blocks.js';
import { checkInput } from './check-input.js';
import { findPotentialClash, traceNecklace, type Necklace, type PotentialClash } from './necklace.js';
import { findDominatingEdge } from './preprocessing.js';
import { findExcessivePair, type ExcessivePair } from './reduction-i.js';
import { enclosedFaces } from './region.js';
import { findUnfinishedFace, innerFaces } from './stars.js';

/** Whether a condition holds, and if not, where it fails. */
export type Check<Witness> =
  | {
      /** The condition holds. */
      readonly holds: true;
    }
  | {
      /** The condition fails. */
      readonly holds: false;
      /** One place where it does. */
      readonly witness: Witness;
    };

/** What keeps a graph from satisfying (C1). */
export interface ShapeFault {
  /** Which part of the condition fails. */
  readonly kind: 'disconnected' | 'loop' | 'cut vertex' | 'bridge' | 'parallel edges';
  /** Two vertices without a path between them, or the cut vertex, or the ends of the edges. */
  readonly vertices: readonly number[];
  /** The loop, the bridge or the two parallel edges; otherwise none. */
  readonly edges: readonly number[];
}

/** Two vertices of a face that no geodesic of a hole passes together. */
export interface LoosePair {
  /** The face. */
  readonly face: number;
  /** The vertices, x and y. */
  readonly pair: readonly [number, number];
  /** Δ(xy), which is positive. */
  readonly delta: number;
}

/** An edge of a face, the rest of whose boundary is a shortest path. */
export interface DominatingEdge {
  /** The face. */
  readonly face: number;
  /** The edge. */
  readonly edge: number;
}

/** An inner face that is not a triangle with one edge on each hole. */
export interface UnfinishedFace {
  /** The face. */
  readonly face: number;
}

/**
 * (C1): the graph is connected, has no loop, and each face is bounded by a simple cycle. Unlike the paper, this allows
 * two parallel edges that have a hole on either side.
 */
export function checkC1(holed: HoledGraph): Check<ShapeFault> {
  return check(holed, () => findBlockFault(holed) ?? findParallelEdges(holed));
}

/** (C2): any two vertices of one face lie on a geodesic of some hole. */
export function checkC2(holed: HoledGraph): Check<LoosePair> {
  return check(holed, findLoosePair);
}

/** (C3): no face has a dominating edge. */
export function checkC3(holed: HoledGraph): Check<DominatingEdge> {
  return check(holed, ({ graph, lengths, holes }) => {
    const distances = new HoleDistances(graph, lengths, holes);
    for (let face = 0; face < graph.faceCount; face++) {
      const edge = findDominatingEdge(holed, distances, face);
      if (edge !== undefined) return { face, edge };
    }
    return undefined;
  });
}

/**
 * (C4): there is no excessive pair of type 0 or 1.
 *
 * @throws `RangeError` if an edge has length 0 or the graph is not 2-connected: types need simple rims and paths.
 */
export function checkC4(holed: HoledGraph): Check<ExcessivePair> {
  return check(holed, () => findExcessivePair(requireBlock(holed)));
}

/**
 * (C5): the geodesics of type 0 of each hole can be directed so that each simple directed cycle goes round that hole
 * alone, and is as long as its rim.
 *
 * @throws `RangeError` as {@link checkC4} does.
 */
export function checkC5(holed: HoledGraph): Check<PotentialClash> {
  return check(holed, () => findPotentialClash(requireBlock(holed)));
}

/** (6.7): each inner face is a triangle with one edge on each of three holes. There are then at most two. */
export function check67(holed: HoledGraph): Check<UnfinishedFace> {
  return check(holed, findUnfinishedFace);
}

/**
 * The necklace of a hole, with its cyclic potential. It exists after {@link reductionII}.
 *
 * @throws `RangeError` if (C5) fails at this hole, and as {@link checkC4} does.
 */
export function necklace(holed: HoledGraph, hole: number): Necklace {
  checkInput(holed);
  if (!holed.holes.includes(hole)) throw new RangeError(`Face ${hole} is not a hole.`);
  const traced = traceNecklace(requireBlock(holed), hole);
  if ('darts' in traced) return traced;
  throw new RangeError(`Hole ${hole} has no cyclic potential at vertex ${traced.vertex}: run reductionII() first.`);
}

function check<Witness>(holed: HoledGraph, find: (holed: HoledGraph) => Witness | undefined): Check<Witness> {
  checkInput(holed);
  const witness = find(holed);
  return witness === undefined ? { holds: true } : { holds: false, witness };
}

function requireBlock(holed: HoledGraph): HoledGraph {
  const { graph, lengths, holes } = holed;
  if (holes.length === 0 || (graph.faceCount > 1 && isOneBlock(graph) && !lengths.includes(0))) return holed;
  throw new RangeError('Types are defined for a 2-connected graph with positive lengths: run preprocess() first.');
}

function findBlockFault({ graph }: HoledGraph): ShapeFault | undefined {
  const stray = components(graph).component.findIndex((component) => component > 0);
  if (stray >= 0) return { kind: 'disconnected', vertices: [0, stray], edges: [] };
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const vertices = [graph.tail(2 * edge), graph.head[2 * edge]];
    if (vertices[0] === vertices[1]) return { kind: 'loop', vertices, edges: [edge] };
    if (graph.face[2 * edge] === graph.face[2 * edge + 1]) return { kind: 'bridge', vertices, edges: [edge] };
  }
  const vertex = findRepeatedCorner(graph);
  return vertex === undefined ? undefined : { kind: 'cut vertex', vertices: [vertex], edges: [] };
}

/**
 * Two parallel edges with all holes on one side. If there are any, two that are neighbours in their bundle are such.
 */
function findParallelEdges({ graph, holes }: HoledGraph): ShapeFault | undefined {
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const darts = Array.from(graph.dartsFrom(vertex));
    const previousTo = new Map(darts.map((dart) => [graph.head[dart], dart]));
    for (const dart of darts) {
      const twin = previousTo.get(graph.head[dart]) ?? dart;
      previousTo.set(graph.head[dart], dart);
      if (twin === dart) continue;
      const enclosed = enclosedFaces(graph, [twin, dart], holes[0] ?? 0);
      if (holes.some((hole) => enclosed[hole])) continue;
      return { kind: 'parallel edges', vertices: [vertex, graph.head[dart]], edges: [twin >> 1, dart >> 1] };
    }
  }
  return undefined;
}

function findLoosePair(holed: HoledGraph): LoosePair | undefined {
  const distances = new HoleDistances(holed.graph, holed.lengths, holed.holes);
  for (const face of innerFaces(holed)) {
    const corners = holed.graph.corners(face);
    for (const x of corners) {
      const y = corners.find((corner) => !distances.isTight(x, corner));
      if (y !== undefined) return { face, pair: [x, y], delta: distances.delta(x, y) };
    }
  }
  return undefined;
}
