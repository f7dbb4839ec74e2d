/*
 * A metric as curves. It crosses a gate once for each step between the gate's ends. In a triangle the three counts
 * have an even sum and obey the triangle inequality, so there is just one way to join them by arcs that do not meet:
 * (ab + bc − ca) / 2 arcs go round the corner b.
 */
import type { Mesh } from './triangulate.js';

/** The distance between two parts. Those of a cut are 0 and 1; in K₂,₃ the poles are 0 and 1, and the others 2 to 4. */
function stepsBetween(first: number, second: number, isCut: boolean): number {
  if (first === second) return 0;
  return isCut || first < 2 !== second < 2 ? 1 : 2;
}

/**
 * Where curves cross gates. Crossing c has two **ports**: 2c on the left of its gate's even dart, and 2c + 1 on the
 * left of the odd one.
 */
export class Strands {
  /** For each crossing, its gate. */
  readonly gate: number[] = [];
  /** For each port, the port at the other end of its arc, or −1 where the curve ends. */
  readonly link: number[] = [];

  constructor(readonly mesh: Mesh) {}

  /** The dart that has a port on its left. */
  dartOf(port: number): number {
    return 2 * this.gate[port >> 1] + (port & 1);
  }

  /**
   * Adds a metric, given by each vertex's part, and returns its curves. A curve lists the port by which it leaves each
   * crossing. Curves through the same gates get the same direction.
   */
  add(parts: Uint8Array, isCut: boolean): number[][] {
    const { head, next } = this.mesh;
    const steps = (dart: number): number => stepsBetween(parts[head[dart]], parts[head[dart ^ 1]], isCut);
    const start = this.gate.length;
    const firstOn = new Map<number, number>();
    for (let dart = 0; dart < head.length; dart += 2) {
      if (parts[head[dart]] === parts[head[dart + 1]]) continue;
      firstOn.set(dart >> 1, this.gate.length);
      for (let step = steps(dart); step > 0; step--) {
        this.gate.push(dart >> 1);
        this.link.push(-1, -1);
      }
    }
    const portFromTail = (dart: number, index: number): number =>
      2 * ((firstOn.get(dart >> 1) ?? 0) + (dart & 1 ? steps(dart) - 1 - index : index)) + (dart & 1);
    for (const dart of [...firstOn.keys()].flatMap((gate) => [2 * gate, 2 * gate + 1])) {
      const after = next[dart];
      const arcs = after < 0 ? 0 : (steps(dart) + steps(after) - steps(next[after])) / 2;
      for (let arc = 0; arc < arcs; arc++) {
        const [from, to] = [portFromTail(dart, steps(dart) - 1 - arc), portFromTail(after, arc)];
        [this.link[from], this.link[to]] = [to, from];
      }
    }
    return this.trace(start);
  }

  private trace(start: number): number[][] {
    const ports = Array.from({ length: this.link.length - 2 * start }, (_, i) => 2 * start + i);
    const seen = new Set<number>();
    const curves: number[][] = [];
    for (const first of [...ports.filter((port) => this.link[port ^ 1] < 0), ...ports]) {
      const curve: number[] = [];
      for (let port = first; port >= 0 && !seen.has(port >> 1); port = this.link[port] ^ 1) {
        seen.add(port >> 1);
        curve.push(port);
      }
      if (curve.length > 0) curves.push(curve);
    }
    return curves;
  }
}
