/* Cuts faces into triangles. A curve that goes from triangle to triangle stays in its face, convex or not. */
import type { Sheet } from '../layout/sheet.js';
import { type Positions, turn } from '../plane.js';

/** The edges of a sheet and then the diagonals, all called **gates**. Gate g has the darts 2g and 2g + 1. */
export interface Mesh extends Positions {
  /** The gates from this number on are the diagonals. */
  readonly edgeCount: number;
  /** For each dart, the vertex that it points to. */
  readonly head: readonly number[];
  /** For each dart, the next around the triangle on its left; or −1 if a hole or the outside is there. */
  readonly next: readonly number[];
}

interface Draft extends Mesh {
  readonly head: number[];
  readonly next: number[];
}

/** Triangulates all faces of the sheet's graph but the `open` ones. */
export function triangulate({ graph, x, y }: Sheet, open: ReadonlySet<number>): Mesh {
  const { edgeCount } = graph;
  const mesh: Draft = { x, y, edgeCount, head: Array.from(graph.head), next: Array.from(graph.head, () => -1) };
  for (let face = 0; face < graph.faceCount; face++)
    if (!open.has(face)) clipEars(mesh, Array.from(graph.boundary(face)));
  flipDiagonals(mesh);
  return mesh;
}

function closeTriangle({ next }: Draft, first: number, second: number, third: number): void {
  [next[first], next[second], next[third]] = [second, third, first];
}

/** A face that crosses itself may have no ear; then any corner is clipped, and curves there may stray. */
function clipEars(mesh: Draft, ring: number[]): void {
  const { head, next } = mesh;
  const dents = ring.length > 3 ? dentsOf(mesh, ring) : [];
  for (let slot = 0, misses = 0; ring.length > 3; slot = (slot + 1) % ring.length) {
    const after = (slot + 1) % ring.length;
    const [a, b, c] = [head[ring[slot] ^ 1], head[ring[slot]], head[ring[after]]];
    if (!isEar(mesh, dents, a, b, c) && misses++ < ring.length) continue;
    const diagonal = head.length;
    head.push(a, c);
    next.push(-1, -1);
    closeTriangle(mesh, ring[slot], ring[after], diagonal);
    ring[slot] = diagonal + 1;
    ring.splice(after, 1);
    misses = 0;
  }
  closeTriangle(mesh, ring[0], ring[1], ring[2]);
}

/** The corners that are not plainly convex. If any corner lies in a would-be ear, one of these does. */
function dentsOf(mesh: Mesh, ring: readonly number[]): number[] {
  const corners = ring.map((dart) => mesh.head[dart]);
  return corners.filter((corner, slot) => {
    const opening = angleAt(mesh, corner, corners[(slot + 1) % corners.length], mesh.head[ring[slot] ^ 1]);
    return opening <= 0 || opening > Math.PI - 1e-6;
  });
}

function isEar(mesh: Mesh, dents: readonly number[], a: number, b: number, c: number): boolean {
  const area = turn(mesh, a, b, c);
  const slack = -1e-9 * area;
  const blocks = (v: number): boolean =>
    v !== a && v !== b && v !== c && Math.min(turn(mesh, a, b, v), turn(mesh, b, c, v), turn(mesh, c, a, v)) >= slack;
  return area > 0 && !dents.some(blocks);
}

/**
 * Lawson's flips, which trade slivers for plump triangles.
 *
 * ```text
 *        c                c
 *      ╱   ╲            ╱ ▲ ╲
 *     a ───▶ b    ⇒    a  │  b
 *      ╲   ╱            ╲ │ ╱
 *        d                d
 * ```
 */
function flipDiagonals(mesh: Draft): void {
  const { head, next, edgeCount } = mesh;
  const pending = Array.from({ length: head.length / 2 - edgeCount }, (_, i) => edgeCount + i);
  for (let gate = pending.pop(); gate !== undefined; gate = pending.pop()) {
    const [ab, ba] = [2 * gate, 2 * gate + 1];
    const [bc, ad] = [next[ab], next[ba]];
    const [ca, db] = [next[bc], next[ad]];
    const [a, b, c, d] = [head[ba], head[ab], head[bc], head[ad]];
    const triangles = [turn(mesh, a, d, c), turn(mesh, d, b, c), turn(mesh, a, b, c), turn(mesh, b, a, d)];
    if (Math.min(...triangles) <= 0 || angleAt(mesh, c, a, b) + angleAt(mesh, d, b, a) < Math.PI + 1e-6) continue;
    [head[ab], head[ba]] = [c, d];
    closeTriangle(mesh, ab, ca, ad);
    closeTriangle(mesh, ba, db, bc);
    for (const side of [bc, ca, ad, db]) if (side >> 1 >= edgeCount) pending.push(side >> 1);
  }
}

function angleAt(mesh: Mesh, apex: number, a: number, b: number): number {
  const { x, y } = mesh;
  return Math.atan2(turn(mesh, apex, a, b), (x[a] - x[apex]) * (x[b] - x[apex]) + (y[a] - y[apex]) * (y[b] - y[apex]));
}
