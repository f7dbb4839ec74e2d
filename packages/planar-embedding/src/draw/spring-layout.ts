import { emptyLayout, type PinnedLayout, snap } from './layout.js';
import type { Scaffold } from './scaffold.js';

/**
 * Tutte's drawing: the frame is pinned to a circle, and the springs inside come to rest. In exact arithmetic it has
 * no crossing, but nested cycles shrink exponentially, so that in doubles it may.
 */
export function springLayout(scaffold: Scaffold): PinnedLayout {
  const { mesh, frame, radius } = scaffold;
  const layout = emptyLayout(mesh.vertexCount);
  const { x, y, pinned } = layout;
  pinned[mesh.vertexCount - 1] = 1;
  frame.forEach((vertex, slot) => {
    // The first side of the outer face lies level at the bottom.
    const angle = -Math.PI / 2 - (2 * Math.PI * slot) / frame.length;
    x[vertex] = radius * Math.cos(angle);
    y[vertex] = radius * Math.sin(angle);
    pinned[vertex] = 1;
  });
  const springs = new Springs(scaffold, pinned);
  for (const coordinates of [x, y]) {
    springs.settle(coordinates);
    coordinates.set(coordinates.map(snap));
  }
  return layout;
}

/** The square of the factor by which the remaining force must fall. */
const TOLERANCE = 1e-14;

class Springs {
  private readonly start: Int32Array;
  private readonly neighbour: Int32Array;
  private readonly weight: Float64Array;
  /** For each vertex, how far a unit of force moves it on its own. Zero if it is pinned. */
  private readonly give: Float64Array;

  constructor({ mesh, stiffness }: Scaffold, pinned: Uint8Array) {
    this.start = mesh.outStart;
    this.neighbour = mesh.outDarts.map((dart) => mesh.head[dart]);
    this.weight = new Float64Array(mesh.outDarts).map((dart) => stiffness[dart >> 1]);
    this.give = Float64Array.from(pinned, (isPinned, vertex) =>
      isPinned ? 0 : 1 / mesh.dartsFrom(vertex).reduce((sum, dart) => sum + stiffness[dart >> 1], 0),
    );
  }

  /** Balances the forces along one axis, by conjugate gradients. */
  settle(position: Float64Array): void {
    const { give } = this;
    const size = position.length;
    const force = new Float64Array(size);
    const response = new Float64Array(size);
    this.pull(position, force);
    const direction = force.map((value, vertex) => value * give[vertex]);
    let error = direction.reduce((sum, value, vertex) => sum + value * force[vertex], 0);
    const goal = error * TOLERANCE;
    // What needs more rounds than this is nested too deeply for doubles anyway.
    for (let rounds = 100 + 10 * Math.sqrt(size); rounds > 0 && error > goal; rounds--) {
      const step = error / this.pull(direction, response);
      const before = error;
      error = 0;
      for (let vertex = 0; vertex < size; vertex++) {
        position[vertex] += step * direction[vertex];
        force[vertex] += step * response[vertex];
        error += force[vertex] * force[vertex] * give[vertex];
      }
      const kept = error / before;
      for (let vertex = 0; vertex < size; vertex++) {
        direction[vertex] = force[vertex] * give[vertex] + kept * direction[vertex];
      }
    }
  }

  /** Writes the force on each vertex at the given displacement, and returns twice the energy. */
  private pull(displacement: Float64Array, force: Float64Array): number {
    const { start, neighbour, weight } = this;
    let energy = 0;
    for (let vertex = 0, slot = 0; vertex < force.length; vertex++) {
      const own = displacement[vertex];
      let sum = 0;
      for (const end = start[vertex + 1]; slot < end; slot++)
        sum += weight[slot] * (displacement[neighbour[slot]] - own);
      force[vertex] = sum;
      energy -= sum * own;
    }
    return energy;
  }
}
