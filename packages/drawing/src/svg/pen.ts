import type { Arc } from '../curves/weave.js';
import { ROUNDING, type Sheet } from '../layout/sheet.js';
import { routeOf } from '../layout/simplify.js';
import type { PictureOptions } from '../options.js';
import { between, boxOf, clamp, distance, lengthOf, type Point, pointOf, quantile } from '../plane.js';
import { Space } from './space.js';

const DEFAULT_WIDTH = 900;

/** Turns the points of a sheet into pixels, and knows how much detail there is room for. */
export class Pen {
  readonly width: number;
  readonly height: number;
  /** The room around the graph, in pixels. */
  readonly margin: number;
  /** Pixels for each unit of the sheet. */
  readonly scale: number;
  /** The median length in pixels of the edges in sight. */
  readonly spacing: number;
  /** What the picture's texts have taken so far. */
  readonly space: Space;
  private readonly origin: Point;

  constructor(
    private readonly sheet: Sheet,
    { width = DEFAULT_WIDTH, height, view = { zoom: 1, x: 0, y: 0 } }: PictureOptions,
  ) {
    const { left, right, bottom, top } = boxOf(sheet);
    const margin = (this.margin = Math.min(46, 0.09 * Math.min(width, height ?? width)));
    const fitted = Math.min((width - 2 * margin) / (right - left), ((height ?? width) - 2 * margin) / (top - bottom));
    const scale = Number.isFinite(fitted) ? fitted : 1;
    this.width = width;
    this.height = height ?? Math.ceil(scale * (top - bottom) + 2 * margin);
    this.scale = scale * view.zoom;
    this.origin = [
      view.x + (view.zoom * (width - scale * (left + right))) / 2,
      view.y + (view.zoom * (this.height + scale * (bottom + top))) / 2,
    ];
    this.spacing = this.measureSpacing();
    this.space = new Space(this.width, this.height);
  }

  pixel([x, y]: Point): Point {
    return [this.origin[0] + this.scale * x, this.origin[1] - this.scale * y];
  }

  /** The point of the sheet under a pixel. */
  point([x, y]: Point): Point {
    return [(x - this.origin[0]) / this.scale, (this.origin[1] - y) / this.scale];
  }

  vertex(vertex: number): Point {
    return this.pixel(pointOf(this.sheet, vertex));
  }

  /** A size in pixels that grows with the spacing, within limits. */
  size(share: number, least: number, most: number): number {
    return clamp(share * this.spacing, least, most);
  }

  /** Whether the box between two pixels reaches the picture, or comes within `beyond` times its size. */
  sees(from: Point, to = from, beyond = 0): boolean {
    const reaches = (axis: number, size: number): boolean =>
      Math.max(from[axis], to[axis]) >= -beyond * size && Math.min(from[axis], to[axis]) <= (1 + beyond) * size;
    return reaches(0, this.width) && reaches(1, this.height);
  }

  /** A point of the sheet as path data. */
  at(point: Point): string {
    const [x, y] = this.pixel(point);
    return `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;
  }

  /** Path data that goes on to a point, or along an arc. */
  onTo(piece: Point | Arc): string {
    return piece.length === 2 ? `L${this.at(piece)}` : `C${piece.map((point) => this.at(point)).join(' ')}`;
  }

  /** Path data through vertices of the sheet, rounded at the bends that only make room. If the walk is closed, so is the path. */
  through(vertices: readonly number[]): string {
    const points = vertices.map((vertex) => pointOf(this.sheet, vertex));
    const commands = points.map((point, slot) => {
      if (slot === 0) return `M${this.at(point)}`;
      if (vertices[slot] < this.sheet.sharpCount || slot === points.length - 1) return this.onTo(point);
      const neighbours = [points[slot - 1], points[slot + 1]];
      const reach = ROUNDING * Math.min(...neighbours.map((other) => distance(point, other)));
      const [from, to] = neighbours.map((other) => between(point, other, reach / (distance(point, other) || 1)));
      return `${this.onTo(from)}Q${this.at(point)} ${this.at(to)}`;
    });
    return commands.join('');
  }

  /** Path data around a face of the sheet's graph. */
  around(face: number): string {
    const corners = Array.from(this.sheet.graph.corners(face));
    const start = corners.findIndex((corner) => corner < this.sheet.original.vertexCount);
    return `${this.through([...corners.slice(start), ...corners.slice(0, start + 1)])}Z`;
  }

  /** Path data for dots at vertices, to be stroked with round caps. */
  dots(vertices: readonly number[]): string {
    const near = vertices.filter((vertex) => this.sees(this.vertex(vertex), undefined, 0.5));
    return near.map((vertex) => `M${this.at(pointOf(this.sheet, vertex))}h.01`).join('');
  }

  private measureSpacing(): number {
    const { original, graph, middle, sharpCount } = this.sheet;
    const lengths: number[] = [];
    middle.forEach((piece, edge) => {
      const [from, to] = [this.vertex(graph.tail(2 * piece)), this.vertex(graph.head[2 * piece])];
      if (!this.sees(from, to)) return;
      const isWinding = graph.head[2 * edge] >= original.vertexCount && graph.head[2 * edge] < sharpCount;
      const line = isWinding ? routeOf(this.sheet, edge).map((vertex) => this.vertex(vertex)) : [from, to];
      lengths.push(lengthOf(line));
    });
    return quantile(lengths, 0.5) ?? this.width / Math.sqrt(graph.vertexCount + 1);
  }
}
