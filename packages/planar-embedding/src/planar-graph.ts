/**
 * A graph embedded in the sphere, as a doubly connected edge list on typed arrays.
 *
 * Vertices, edges, darts and faces are integers from 0. Edge `e` has the darts `2e` (from its source to its target) and
 * `2e + 1` (back), so `d ^ 1` reverses dart `d` and `d >> 1` is its edge. **A dart's face lies on its left.**
 *
 * ```text
 *          face[d]        ^
 *                         | next[d]
 *    tail(d) ---- d ---> head[d]
 *            <-- d ^ 1 --
 *        face[d ^ 1]
 * ```
 *
 * Loops, parallel edges and bridges are legal; both darts of a bridge lie on one face. Each connected component has
 * faces of its own, and a vertex without edges lies on none. A graph never changes: treat its arrays as read-only.
 */
export class PlanarGraph {
  /** The number of vertices. */
  readonly vertexCount: number;
  /** The number of edges; there are twice as many darts. */
  readonly edgeCount: number;
  /** The number of faces. They are numbered in the order of their least darts. */
  readonly faceCount: number;
  /** For each dart, the vertex that it points to. */
  readonly head: Int32Array;
  /** For each dart, the one after it on its face. It starts where the dart ends. */
  readonly next: Int32Array;
  /** For each dart, the face on its left. */
  readonly face: Int32Array;
  /** The darts that leave vertex `v` fill `outDarts` from `outStart[v]` up to `outStart[v + 1]`. */
  readonly outStart: Int32Array;
  /** All darts, grouped by tail, and counterclockwise around it. */
  readonly outDarts: Int32Array;

  private readonly faceStart: Int32Array;
  private readonly faceDarts: Int32Array;

  /**
   * Takes over `head` and `next`, and trusts them: `checkStructure` tells whether they describe a planar embedding.
   * The `from…` functions are friendlier.
   */
  constructor(vertexCount: number, head: Int32Array, next: Int32Array) {
    const dartCount = head.length;
    this.vertexCount = vertexCount;
    this.edgeCount = dartCount >> 1;
    this.head = head;
    this.next = next;

    const face = (this.face = new Int32Array(dartCount).fill(-1));
    const faceDarts = (this.faceDarts = new Int32Array(dartCount));
    const faceStart = [0];
    for (let first = 0, filled = 0; first < dartCount; first++) {
      if (face[first] >= 0) continue;
      for (let dart = first; face[dart] < 0; dart = next[dart]) {
        face[dart] = faceStart.length - 1;
        faceDarts[filled++] = dart;
      }
      faceStart.push(filled);
    }
    this.faceStart = Int32Array.from(faceStart);
    this.faceCount = faceStart.length - 1;

    const outStart = (this.outStart = new Int32Array(vertexCount + 1));
    const outDarts = (this.outDarts = new Int32Array(dartCount));
    const someDart = new Int32Array(vertexCount);
    for (let dart = dartCount - 1; dart >= 0; dart--) {
      outStart[head[dart ^ 1] + 1]++;
      someDart[head[dart ^ 1]] = dart;
    }
    for (let v = 0; v < vertexCount; v++) {
      outStart[v + 1] += outStart[v];
      // next[d ^ 1] is the clockwise neighbour of d, so the slots are filled backwards.
      for (let slot = outStart[v + 1] - 1, dart = someDart[v]; slot >= outStart[v]; slot--) {
        outDarts[slot] = dart = next[dart ^ 1];
      }
    }
  }

  /** The vertex that a dart leaves. */
  tail(dart: number): number {
    return this.head[dart ^ 1];
  }

  /** The darts that leave a vertex, counterclockwise. The result is a view: do not write to it. */
  dartsFrom(vertex: number): Int32Array {
    return this.outDarts.subarray(this.outStart[vertex], this.outStart[vertex + 1]);
  }

  /** The darts of a face in walking order, from its least dart. The result is a view: do not write to it. */
  boundary(face: number): Int32Array {
    return this.faceDarts.subarray(this.faceStart[face], this.faceStart[face + 1]);
  }

  /** The tail of each dart of `boundary(face)`. A cut vertex stands once for each of its corners on the face. */
  corners(face: number): Int32Array {
    return this.boundary(face).map((dart) => this.head[dart ^ 1]);
  }
}
