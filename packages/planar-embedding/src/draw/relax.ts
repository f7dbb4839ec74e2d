/**
 * Evens out a drawing of a scaffold by lowering the energy
 *
 *     ½ Σ stiffness · length²  −  Σ pressure · log area,
 *
 * one vertex at a time.
 */
import { isUnfolded, type PinnedLayout, snap } from './layout.js';
import type { Scaffold } from './scaffold.js';

/** The number of vertex moves that a whole drawing may take, unless that is fewer than `FEWEST_SWEEPS` each. */
const MOVES = 3e6;
const FEWEST_SWEEPS = 20;
const MOST_SWEEPS = 2000;
/** Moving past the best place carries changes across a large graph in far fewer sweeps. */
const OVERSHOOT = 1.9;
/** A move loses at most this share of any triangle's area. */
const GREATEST_LOSS = 0.7;
const NEGLIGIBLE_MOVE = 1e-5;
const INFLATING_OVERSHOOT = 1.5;
const LEAST_FLOOR = 1e-6;

/** Makes no move that would turn a triangle over, so a drawing without crossings stays so. */
export function relax(scaffold: Scaffold, layout: PinnedLayout, share: number): void {
  const relaxation = new Relaxation(scaffold, layout);
  const sweeps = affordableSweeps(scaffold, share);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    // The last sweeps calm what the overshooting has stirred up.
    const factor = 1 + (OVERSHOOT - 1) * Math.min(1, (10 * (sweeps - sweep)) / sweeps);
    if (relaxation.sweep(factor, 0) < NEGLIGIBLE_MOVE) return;
  }
}

/**
 * Blows up the parts of a drawing that have collapsed, and tells whether it ends without a fold. Below some area a
 * triangle's push stops growing, so that flat and folded ones have one too; that area is lowered stage by stage.
 */
export function inflate(scaffold: Scaffold, layout: PinnedLayout, share: number): boolean {
  const relaxation = new Relaxation(scaffold, layout);
  const sweeps = affordableSweeps(scaffold, share) / 4;
  for (let floor = 1; !isUnfolded(scaffold.mesh, layout); floor /= 4) {
    if (floor < LEAST_FLOOR) return false;
    for (let sweep = 0; sweep < sweeps; sweep++) relaxation.sweep(INFLATING_OVERSHOOT, floor);
  }
  return true;
}

/** `share` is the part of the whole drawing that this component makes up. */
function affordableSweeps({ mesh }: Scaffold, share: number): number {
  return Math.min(MOST_SWEEPS, Math.max(FEWEST_SWEEPS, (share * MOVES) / mesh.vertexCount));
}

class Relaxation {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly pinned: Uint8Array;
  private readonly start: Int32Array;
  /** For each slot of a vertex's ring: the neighbour, the edge's stiffness, and the pressure on the edge's right. */
  private readonly neighbour: Int32Array;
  private readonly stiffness: Float64Array;
  private readonly pressure: Float64Array;

  constructor({ mesh, stiffness, pressure }: Scaffold, { x, y, pinned }: PinnedLayout) {
    const darts = new Float64Array(mesh.outDarts);
    this.x = x;
    this.y = y;
    this.pinned = pinned;
    this.start = mesh.outStart;
    this.neighbour = mesh.outDarts.map((dart) => mesh.head[dart]);
    this.stiffness = darts.map((dart) => stiffness[dart >> 1]);
    this.pressure = darts.map((dart) => pressure[mesh.face[dart ^ 1]]);
  }

  /**
   * Moves each vertex once, and returns the longest step wanted. With a positive `floor`, twice a triangle's area
   * counts as at least `floor` times its pressure, and triangles may turn over.
   */
  sweep(factor: number, floor: number): number {
    let longest = 0;
    for (let vertex = 0; vertex < this.pinned.length; vertex++) {
      if (!this.pinned[vertex]) longest = Math.max(longest, this.move(vertex, factor, floor));
    }
    return longest;
  }

  /** Moves a vertex by a multiple of Newton's step, and returns how far it wanted to go. */
  private move(vertex: number, factor: number, floor: number): number {
    const { x, y, start, neighbour, stiffness, pressure } = this;
    const end = start[vertex + 1];
    let [forceX, forceY, xx, xy, yy] = [0, 0, 0, 0, 0];
    let ax = x[neighbour[end - 1]] - x[vertex];
    let ay = y[neighbour[end - 1]] - y[vertex];
    for (let slot = start[vertex]; slot < end; slot++) {
      const bx = x[neighbour[slot]] - x[vertex];
      const by = y[neighbour[slot]] - y[vertex];
      // The gradient of the logarithm of the triangle's area.
      const inverse = 1 / Math.max(ax * by - ay * bx, floor * pressure[slot]);
      const gx = (ay - by) * inverse;
      const gy = (bx - ax) * inverse;
      forceX += stiffness[slot] * bx + pressure[slot] * gx;
      forceY += stiffness[slot] * by + pressure[slot] * gy;
      xx += stiffness[slot] + pressure[slot] * gx * gx;
      yy += stiffness[slot] + pressure[slot] * gy * gy;
      xy += pressure[slot] * gx * gy;
      ax = bx;
      ay = by;
    }
    const scale = factor / (xx * yy - xy * xy);
    const dx = scale * (yy * forceX - xy * forceY);
    const dy = scale * (xx * forceY - xy * forceX);
    for (let part = 1; part > 1e-3; part /= 2) {
      const stepX = snap(part * dx);
      const stepY = snap(part * dy);
      if (!this.isSafe(vertex, stepX, stepY, floor)) continue;
      x[vertex] += stepX;
      y[vertex] += stepY;
      break;
    }
    return Math.abs(dx) + Math.abs(dy);
  }

  /** Whether a move leaves each triangle at the vertex enough of its area. */
  private isSafe(vertex: number, dx: number, dy: number, floor: number): boolean {
    const { x, y, start, neighbour, pressure } = this;
    const end = start[vertex + 1];
    let ax = x[neighbour[end - 1]] - x[vertex];
    let ay = y[neighbour[end - 1]] - y[vertex];
    for (let slot = start[vertex]; slot < end; slot++) {
      const bx = x[neighbour[slot]] - x[vertex];
      const by = y[neighbour[slot]] - y[vertex];
      const before = ax * by - ay * bx;
      const after = (ax - dx) * (by - dy) - (ay - dy) * (bx - dx);
      if (!(after > before - GREATEST_LOSS * Math.max(before, floor * pressure[slot]))) return false;
      ax = bx;
      ay = by;
    }
    return true;
  }
}
