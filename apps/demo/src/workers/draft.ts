import { Figure } from '@cutpack/drawing';
import { embed, type Embedding, type Instance, type VertexId } from '@cutpack/packing';
import { counted, MAX_HOLES } from '../words.js';
import type { EdgeReport, FaceReport, GraphReport, Named } from './reports.js';

/** How many of the largest faces, and of the holes, are offered in a list. */
const [LISTED_FACES, LISTED_HOLES] = [8, 40];

/** The graph that the user edits. Its embedding is pinned, so edits never move the drawing. */
export class Draft {
  embedding: Embedding;
  figure: Figure;
  private readonly facesBySize: number[];

  /** The instance lists every edge with its length. `refusedHoles` tells why the file's own holes were set aside. */
  constructor(
    public instance: Instance,
    private readonly notes: readonly string[],
    private refusedHoles?: { fault: string; culprits: readonly VertexId[] },
  ) {
    this.embedding = embed(instance);
    this.figure = Figure.of(this.embedding);
    const sizes = Array.from({ length: this.embedding.graph.faceCount }, (_, face) => this.rim(face).length);
    this.facesBySize = Array.from(sizes.keys()).sort((a, b) => sizes[b] - sizes[a]);
  }

  get report(): GraphReport {
    const { graph, holes } = this.embedding;
    const listed = new Set([...this.facesBySize.slice(0, LISTED_FACES), ...holes.slice(0, LISTED_HOLES)]);
    return {
      isPlanar: true,
      vertexCount: graph.vertexCount,
      edgeCount: graph.edgeCount,
      rims: holes.map((hole) => this.rim(hole).map((vertex) => this.vertex(vertex))),
      faces: this.facesBySize.filter((face) => listed.has(face)).map((face) => this.face(face)),
      notes: this.notes,
      fault: this.refusedHoles?.fault,
    };
  }

  /** The vertices of the hole that the file got wrong. */
  get culprits(): number[] {
    return this.refusedHoles?.culprits.map((id) => this.embedding.vertexOf(id)) ?? [];
  }

  /** The vertices of a face, each once. */
  rim(face: number): number[] {
    return [...new Set(this.embedding.graph.corners(face))];
  }

  edge(index: number): EdgeReport {
    const { graph, lengths } = this.embedding;
    const ends = [graph.tail(2 * index), graph.head[2 * index]].map((end) => this.vertex(end).name);
    return { index, name: ends.join(' – '), length: lengths[index] };
  }

  /** Holes are named by their vertices, so a face with the same vertices as a hole counts as that hole. */
  toggleHole(face: number): void {
    const { holes } = this.embedding;
    const key = (each: number): string => String(this.rim(each).sort());
    const others = holes.filter((hole) => key(hole) !== key(face));
    if (others.length >= MAX_HOLES && others.length === holes.length) {
      throw new Error('A packing serves at most three holes. Click one of them to close it first.');
    }
    this.setHoles(others.length < holes.length ? others : [...holes, face]);
  }

  takeLargestFaces(): void {
    this.setHoles(this.facesBySize.slice(0, MAX_HOLES));
  }

  setLength(index: number, length: number): void {
    this.revise({ edges: this.instance.edges?.map((edge, e) => (e === index ? { ...edge, length } : edge)) });
  }

  private setHoles(faces: readonly number[]): void {
    this.revise({ holes: faces.map((face) => this.rim(face).map((vertex) => this.embedding.ids[vertex])) });
    this.refusedHoles = undefined;
  }

  private revise(change: Partial<Instance>): void {
    const instance = { ...this.instance, ...change };
    this.embedding = embed(instance);
    this.instance = instance;
    this.figure = this.figure.revised(this.embedding);
  }

  private vertex(index: number): Named {
    return { index, name: String(this.embedding.ids[index]) };
  }

  private face(index: number): FaceReport {
    const rim = this.rim(index);
    const some = rim.slice(0, 4).map((vertex) => this.vertex(vertex).name);
    const name = `${counted(rim.length, 'vertex', 'vertices')}: ${some.join(', ')}${rim.length > some.length ? ', …' : ''}`;
    return { index, name, hole: this.embedding.holes.indexOf(index) };
  }
}
