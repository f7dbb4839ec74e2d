import { PlanarGraph } from '../planar-graph.js';
import { identity, mapFaces, type Surgery } from './surgery.js';

/** A copy of a graph that can be relinked and added to. Old vertices and darts keep their numbers. */
export class Draft {
  readonly head: Int32Array;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly edgeOrigin: Int32Array;
  private vertexCount: number;
  private edgeCount: number;

  constructor(
    private readonly original: PlanarGraph,
    newEdges: number,
  ) {
    this.vertexCount = original.vertexCount;
    this.edgeCount = original.edgeCount;
    const dartCount = 2 * (original.edgeCount + newEdges);
    this.head = new Int32Array(dartCount);
    this.next = new Int32Array(dartCount);
    this.previous = new Int32Array(dartCount);
    this.edgeOrigin = identity(dartCount / 2).fill(-1, original.edgeCount);
    this.head.set(original.head);
    original.next.forEach((after, dart) => this.link(dart, after));
  }

  addVertex(): number {
    return this.vertexCount++;
  }

  /** Returns the new dart from `source` to `target`. The caller links both darts. */
  addEdge(source: number, target: number): number {
    const dart = 2 * this.edgeCount++;
    this.head[dart] = target;
    this.head[dart ^ 1] = source;
    return dart;
  }

  /** Throws unless the dart exists by now. */
  checkDart(dart: number): void {
    if (!Number.isInteger(dart) || dart < 0 || dart >= 2 * this.edgeCount) {
      throw new RangeError(`There is no dart ${dart}.`);
    }
  }

  /** Makes `after` follow `dart` on its face. */
  link(dart: number, after: number): void {
    this.next[dart] = after;
    this.previous[after] = dart;
  }

  /** Puts an unlinked dart on the face of `before`, just in front of it. */
  insertBefore(before: number, dart: number): void {
    this.link(this.previous[before], dart);
    this.link(dart, before);
  }

  finish(): Surgery {
    const graph = new PlanarGraph(this.vertexCount, this.head, this.next);
    const dartMap = identity(2 * this.original.edgeCount);
    const faceMap = mapFaces(this.original, graph, dartMap);
    return { graph, vertexMap: identity(this.original.vertexCount), dartMap, faceMap, edgeOrigin: this.edgeOrigin };
  }
}
