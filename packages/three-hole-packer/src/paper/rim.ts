// The types of section 3 count the holes that a closed walk encloses, seen from a hole H. Fix a dual path from H to
// each hole. The **class** of a walk has bit i set if it crosses the path to hole i an odd number of times. Classes add
// up by exclusive or, and the class of a closed walk is the set of holes that it encloses.
import type { HoledGraph } from '@cutpack/packing';
import type { PlanarGraph } from '@cutpack/planar-embedding';

/**
 * The boundary of a hole, which must be a simple cycle. Its terminals are numbered from 0 along its darts, and on past
 * `size` for a second turn, so that the arc from i to j, the paper's L(sᵢsⱼ), needs no wrapping.
 */
export class Rim {
  readonly size: number;
  /** σ. */
  readonly perimeter: number;
  /** For each edge of the graph, its class. */
  readonly edgeClass: Uint8Array;
  private readonly darts: Int32Array;
  private readonly positions = [0];
  private readonly classes = [0];

  constructor(
    readonly holed: HoledGraph,
    readonly hole: number,
  ) {
    this.darts = holed.graph.boundary(hole);
    this.size = this.darts.length;
    this.edgeClass = classifyEdges(holed.graph, hole, holed.holes);
    for (let i = 0; i < 2 * this.size; i++) {
      const edge = this.dart(i) >> 1;
      this.positions.push(this.positions[i] + holed.lengths[edge]);
      this.classes.push(this.classes[i] ^ this.edgeClass[edge]);
    }
    this.perimeter = this.positions[this.size];
  }

  /** The dart from terminal i to the next. */
  dart(i: number): number {
    return this.darts[(i + this.size) % this.size];
  }

  terminal(i: number): number {
    return this.holed.graph.tail(this.dart(i));
  }

  arc(i: number, j: number): number[] {
    return Array.from({ length: j - i }, (_, step) => this.dart(i + step));
  }

  arcLength(i: number, j: number): number {
    return this.positions[j] - this.positions[i];
  }

  arcClass(i: number, j: number): number {
    return this.classes[i] ^ this.classes[j];
  }

  /** The last terminal that is at most half the perimeter ahead of terminal i. */
  halfwayFrom(i: number): number {
    let j = i;
    while (2 * this.arcLength(i, j + 1) <= this.perimeter) j++;
    return j;
  }

  /** The holes in a class. */
  holesIn(enclosed: number): number[] {
    return this.holed.holes.filter((_, i) => (enclosed >> i) & 1);
  }

  /** The classes that hold exactly one hole. */
  get singleHoles(): number[] {
    return this.holed.holes.flatMap((hole, i) => (hole === this.hole ? [] : [1 << i]));
  }
}

function classifyEdges(graph: PlanarGraph, root: number, holes: readonly number[]): Uint8Array {
  const entry = new Int32Array(graph.faceCount).fill(-1);
  const faces = [root];
  for (const face of faces) {
    for (const dart of graph.boundary(face)) {
      const beyond = graph.face[dart ^ 1];
      if (beyond === root || entry[beyond] >= 0) continue;
      entry[beyond] = dart;
      faces.push(beyond);
    }
  }
  const edgeClass = new Uint8Array(graph.edgeCount);
  holes.forEach((hole, i) => {
    for (let face = hole; face !== root; face = graph.face[entry[face]]) edgeClass[entry[face] >> 1] |= 1 << i;
  });
  return edgeClass;
}
