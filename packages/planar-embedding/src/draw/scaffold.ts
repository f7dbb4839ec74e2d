/**
 * Fills the faces of a connected simple graph with triangles of an elastic material. A drawing in which all of them
 * run counterclockwise has no crossing.
 *
 * A face that is a simple cycle gets a hub. The outer face, and any that repeats a vertex, first gets a band, whose
 * far side is a simple cycle of new vertices, one for each dart:
 *
 * ```text
 *             hub
 *          ╱   │   ╲
 *        ○─────○─────○
 *       ╱ ╲   ╱ ╲   ╱ ╲      band
 *      ●────▶●────▶●────▶●
 * ```
 */
import { fromCells } from '../cells/from-cells.js';
import type { PlanarGraph } from '../planar-graph.js';

export interface Scaffold {
  /** A simple triangulation of the sphere. It starts with the graph's vertices, and ends with the outer face's hub. */
  mesh: PlanarGraph;
  /** The neighbours of the outer hub, clockwise. */
  frame: number[];
  /** The radius of a circle with room for the graph, if its edges are about 1 long. */
  radius: number;
  /** For each edge of the mesh, how hard it pulls per unit of length. */
  stiffness: Float64Array;
  /** For each face of the mesh, how hard it pushes. */
  pressure: Float64Array;
}

/** A triangle that at rest is isosceles, over a base of length 1 from its first corner to its second. */
interface Triangle {
  corners: number[];
  apexAngle: number;
  strength: number;
}

const EQUILATERAL = Math.PI / 3;
/** Faces with more sides than this give way more easily. */
const LARGEST_FIRM_FACE = 6;
/** Keeps every edge's stiffness positive, as Tutte's theorem asks. */
const LEAST_STIFFNESS = 0.1;
/** Keeps the soft outer band from stretching the graph's bridges out to the frame. */
const LEAST_OWN_STIFFNESS = 0.4;
/** The frame's radius over that of the graph. */
const ROOM = 1.25;

/** `faces` lists the corners of each face; the graph has at least three vertices. */
export function buildScaffold(vertexCount: number, faces: number[][], outer: number): Scaffold {
  const filling = new Filling(vertexCount);
  faces.forEach((corners, face) => face !== outer && filling.fillFace(corners));
  const area = filling.triangles.reduce((sum, triangle) => sum + restArea(triangle), 0);
  const radius = ROOM * Math.max(Math.sqrt(area / Math.PI), faces[outer].length / (2 * Math.PI)) + 1;
  const frame = filling.addBand(faces[outer], 1 / radius);
  filling.addHub(frame, 0);

  const cells = filling.triangles.map(({ corners }) => corners);
  const { graph: mesh, cellFace } = fromCells(filling.vertexCount, cells);
  const stiffness = new Float64Array(mesh.edgeCount);
  const pressure = new Float64Array(mesh.faceCount);
  filling.triangles.forEach((triangle, cell) => {
    const { corners, apexAngle, strength } = triangle;
    pressure[cellFace[cell]] = strength * restArea(triangle);
    // With half the cotangent of the opposite angle on each edge, pull and push balance in the shape at rest.
    const [base, leg] = [Math.max(0.5 / Math.tan(apexAngle), LEAST_STIFFNESS), 0.5 * Math.tan(apexAngle / 2)];
    for (const dart of mesh.boundary(cellFace[cell])) {
      stiffness[dart >> 1] += strength * (mesh.tail(dart) === corners[0] ? base : leg);
    }
  });
  for (let dart = 0; dart < mesh.head.length; dart += 2) {
    const isOwn = mesh.head[dart] < vertexCount && mesh.tail(dart) < vertexCount;
    if (isOwn) stiffness[dart >> 1] = Math.max(stiffness[dart >> 1], LEAST_OWN_STIFFNESS);
  }
  return { mesh, frame, radius, stiffness, pressure };
}

function restArea({ apexAngle }: Triangle): number {
  return 0.25 / Math.tan(apexAngle / 2);
}

class Filling {
  readonly triangles: Triangle[] = [];

  constructor(public vertexCount: number) {}

  fillFace(corners: number[]): void {
    const strength = Math.min(1, LARGEST_FIRM_FACE / corners.length);
    if (corners.length === 3) this.triangles.push({ corners, apexAngle: EQUILATERAL, strength });
    else if (new Set(corners).size === corners.length) this.addHub(corners, strength);
    else this.addHub(this.addBand(corners, 1), strength);
  }

  addHub(cycle: number[], strength: number): void {
    const hub = this.vertexCount++;
    const apexAngle = (2 * Math.PI) / cycle.length;
    cycle.forEach((vertex, slot) => {
      this.triangles.push({ corners: [vertex, cycle[(slot + 1) % cycle.length], hub], apexAngle, strength });
    });
  }

  /** Returns the far side of the band. */
  addBand(corners: number[], strength: number): number[] {
    const far = corners.map(() => this.vertexCount++);
    corners.forEach((vertex, slot) => {
      const after = (slot + 1) % corners.length;
      this.triangles.push(
        { corners: [vertex, corners[after], far[slot]], apexAngle: EQUILATERAL, strength },
        { corners: [far[after], far[slot], corners[after]], apexAngle: EQUILATERAL, strength },
      );
    });
    return far;
  }
}
