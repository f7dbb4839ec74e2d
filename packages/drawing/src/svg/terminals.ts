/* A graph with terminals. Its metrics need not be curves of any drawing, so one at a time is shown by its parts. */
import type { Packing, TerminalProblem } from '@cutpack/packing';
import { routeOf } from '../layout/simplify.js';
import type { PictureOptions } from '../options.js';
import type { Scene } from '../scene.js';
import { drawEdges, drawHighlight, drawVertices } from './graph.js';
import { drawIds } from './ids.js';
import { drawLengths } from './labels.js';
import { group, path, stroke, tag } from './markup.js';
import { COLOURS, partStyles } from './palette.js';
import { nameTintedParts, tintParts } from './parts.js';
import type { Pen } from './pen.js';

/** The radius in pixels of a terminal's ring. It has room for the disc of an id. */
const RING = 13;

/** One metric, ready to be shown by its parts. */
export interface Parted {
  readonly isCut: boolean;
  /** For each vertex, its part. */
  readonly parts: Uint8Array;
  /** The edges whose ends it puts 1 apart, and 2. */
  readonly once: readonly number[];
  readonly twice: readonly number[];
}

export function partBy(packing: Packing<TerminalProblem>, metric: number): Parted {
  const { head } = packing.problem.graph;
  const [isCut, parts] = [packing.kind(metric) === 'cut', packing.parts(metric)];
  const crossed = Array.from(packing.crossedEdges(metric));
  const isAtPole = (dart: number): boolean => parts[head[dart]] < 2;
  const isTwice = (edge: number): boolean => !isCut && isAtPole(2 * edge) === isAtPole(2 * edge + 1);
  return { isCut, parts, once: crossed.filter((edge) => !isTwice(edge)), twice: crossed.filter(isTwice) };
}

/** The layers from the bottom up. Edges are no gauges over a tint, where their pale share would vanish. */
export function drawTerminalGraph(scene: Scene, pen: Pen, options: PictureOptions, parted?: Parted): string[] {
  const { sheet, terminals = [] } = scene;
  const { highlight = {} } = options;
  const fills = parted ? partStyles(parted.isCut).map(({ fill }) => fill) : [];
  const rings = terminals.map((vertex) => {
    const [cx, cy] = pen.vertex(vertex);
    return tag('circle', { cx, cy, r: RING });
  });
  const ids = drawIds(scene, pen, options.ids, { marked: [...new Set([...terminals, ...(highlight.vertices ?? [])])] });
  const partNames = parted && !parted.isCut ? nameTintedParts(pen, parted.parts) : '';
  return [
    parted ? group('parts', { opacity: 0.75 }, [tintParts(sheet, pen, parted.parts, fills)]) : '',
    drawHighlight(scene, pen, highlight),
    drawEdges(parted ? { ...scene, terminalMetrics: undefined } : scene, pen),
    parted ? drawSeparated(scene, pen, parted) : '',
    drawVertices(scene, pen),
    drawLengths(scene, pen, options.lengths),
    ids,
    group('terminals', stroke(COLOURS.ink, 2), rings),
    partNames,
  ];
}

/** An edge has one line for each step that the metric puts between its ends. */
function drawSeparated({ sheet }: Scene, pen: Pen, { isCut, once, twice }: Parted): string {
  const [colour, width] = [isCut ? COLOURS.cut : COLOURS.k23, pen.size(1 / 20, 2.2, 3)];
  const [single, double] = [once, twice].map((edges) =>
    edges.map((edge) => pen.through(routeOf(sheet, edge))).join(''),
  );
  return group('separated', {}, [
    path(single, stroke(colour, width)),
    path(double, stroke(colour, 2.6 * width)),
    path(double, stroke(COLOURS.paper, 0.8 * width)),
  ]);
}
