/**
 * Evens out a drawing of a scaffold by lowering the energy
 *
 *     ½ Σ stiffness · length²  −  Σ pressure · log area,
 *
 * one vertex at a time. No move is made that would turn a triangle over, so a drawing without crossings stays so.
 */
import { type PinnedLayout, snap } from './layout.js';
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

/** `share` is the part of the whole drawing that this component makes up. */
export function relax(scaffold: Scaffold, layout: PinnedLayout, share: number): void {
  const relaxation = new Relaxation(scaffold, layout);
  const { vertexCount } = scaffold.mesh;
  const sweeps = Math.min(MOST_SWEEPS, Math.max(FEWEST_SWEEPS, (share * MOVES) / vertexCount));
  for (let sweep = 0, longest = Infinity; sweep < sweeps && longest > NEGLIGIBLE_MOVE; sweep++) {
    // The last sweeps calm what the overshooting has stirred up.
    const factor = 1 + (OVERSHOOT - 1) * Math.min(1, (10 * (sweeps - sweep)) / sweeps);
    longest = 0;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!layout.pinned[vertex]) longest = Math.max(longest, relaxation.move(vertex, factor));
    }
  }
}

class Relaxation {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly start: Int32Array;
  /** For each slot of a vertex's ring: the neighbour, the edge's stiffness, and the pressure on the edge's right. */
  private readonly neighbour: Int32Array;
  private readonly stiffness: Float64Array;
  private readonly pressure: Float64Array;

  constructor({ mesh, stiffness, pressure }: Scaffold, { x, y }: PinnedLayout) {
    const darts = new Float64Array(mesh.outDarts);
    this.x = x;
    this.y = y;
    this.start = mesh.outStart;
    this.neighbour = mesh.outDarts.map((dart) => mesh.head[dart]);
    this.stiffness = darts.map((dart) => stiffness[dart >> 1]);
    this.pressure = darts.map((dart) => pressure[mesh.face[dart ^ 1]]);
  }

  /** Moves a vertex by a multiple of Newton's step, and returns how far it wanted to go. */
  move(vertex: number, factor: number): number {
    const { x, y, start, neighbour, stiffness, pressure } = this;
    const end = start[vertex + 1];
    let [forceX, forceY, xx, xy, yy] = [0, 0, 0, 0, 0];
    let ax = x[neighbour[end - 1]] - x[vertex];
    let ay = y[neighbour[end - 1]] - y[vertex];
    for (let slot = start[vertex]; slot < end; slot++) {
      const bx = x[neighbour[slot]] - x[vertex];
      const by = y[neighbour[slot]] - y[vertex];
      // The gradient of the logarithm of the triangle's area.
      const inverse = 1 / (ax * by - ay * bx);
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
      if (this.tryMove(vertex, snap(part * dx), snap(part * dy))) break;
    }
    return Math.abs(dx) + Math.abs(dy);
  }

  /** Differences are exact and rounding is monotone, so an area that comes out positive is so. */
  private tryMove(vertex: number, dx: number, dy: number): boolean {
    const { x, y, start, neighbour } = this;
    const end = start[vertex + 1];
    let ax = x[neighbour[end - 1]] - x[vertex];
    let ay = y[neighbour[end - 1]] - y[vertex];
    for (let slot = start[vertex]; slot < end; slot++) {
      const bx = x[neighbour[slot]] - x[vertex];
      const by = y[neighbour[slot]] - y[vertex];
      const area = (ax - dx) * (by - dy) - (ay - dy) * (bx - dx);
      if (!(area > (1 - GREATEST_LOSS) * (ax * by - ay * bx))) return false;
      ax = bx;
      ay = by;
    }
    x[vertex] += dx;
    y[vertex] += dy;
    return true;
  }
}
