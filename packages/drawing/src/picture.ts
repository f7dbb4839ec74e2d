import { counted } from '@cutpack/internal';
import { faceAround } from './layout/locate.js';
import { routeOf } from './layout/simplify.js';
import type { Weave } from './curves/weave.js';
import { checkOptions, type PictureOptions } from './options.js';
import { cheapest, distanceToLine, type Point } from './plane.js';
import { Pipes } from './routing/pipes.js';
import { gaugedIn, type Metrics, type Scene } from './scene.js';
import { demandColours } from './svg/demands.js';
import { drawContracted, drawEdges, drawHighlight, drawVertices } from './svg/graph.js';
import { drawHoles, nameHoles } from './svg/holes.js';
import { drawIds } from './svg/ids.js';
import { drawLengths } from './svg/labels.js';
import { drawLegend, type Paragraph } from './svg/legend.js';
import { packingLegend, terminalLegend } from './svg/packing-legend.js';
import { svgDocument, tag } from './svg/markup.js';
import { drawBorders, drawCurves, drawRegions, nameRegions } from './svg/metrics.js';
import { COLOURS, darkened } from './svg/palette.js';
import { Pen } from './svg/pen.js';
import { drawRouting } from './svg/routing.js';
import { routingLegend } from './svg/routing-legend.js';
import { tagCurves } from './svg/tags.js';
import { drawTerminalGraph, partBy } from './svg/terminals.js';

/** By default so many metrics are all drawn. More would hide the graph, and then a small sample says as much. */
const [MOST_IN_FULL, SAMPLE_SIZE] = [150, 60];
/** More metrics than this would bury a highlight, so it goes on top. */
const CROWD = 40;

/** A figure as SVG, and what is where in it. Points are in pixels from its top left corner. */
export interface Picture {
  /** A whole SVG document. Each metric's curves are one path, with its number in the attribute `data-metric`. */
  readonly svg: string;
  /** The legend alone, as an SVG document of the same width. */
  readonly legend: string;
  /** Where a vertex is. */
  position(vertex: number): Point;
  /** The face at a point, unless the graph has none. */
  faceAt(point: Point): number | undefined;
  /** The edge nearest to a point, if one is within `reach`. */
  edgeAt(point: Point, reach: number): number | undefined;
  /** The drawn metric nearest to a point, if one is within `reach`. */
  metricAt(point: Point, reach: number): number | undefined;
}

/** What a picture has, whatever it is of. */
interface Content {
  /** From the bottom up. */
  readonly layers: readonly string[];
  readonly legend: readonly Paragraph[];
  readonly pipes?: Pipes;
  readonly weave?: Weave;
}

export function drawPicture(scene: Scene, options: PictureOptions): Picture {
  const { sheet } = scene;
  checkOptions(options, gaugedIn(scene)?.packing);
  const pen = new Pen(sheet, options);
  const { layers, legend: paragraphs, pipes, weave } = drawContent(scene, pen, options);
  const legend = drawLegend(pen.width, paragraphs);
  const themed = options.theme === 'dark' ? darkened : String;
  const footer = options.legend === false ? undefined : legend;
  const height = pen.height + (footer?.height ?? 0);
  const paper = (y: number): string => tag('rect', { y, width: pen.width, height: height - y, fill: COLOURS.paper });
  return {
    svg: themed(
      svgDocument(pen.width, height, describe(scene), [
        paper(0),
        ...layers,
        footer ? paper(pen.height) + tag('g', { transform: `translate(0 ${pen.height})` }, footer.markup) : '',
      ]),
    ),
    legend: themed(svgDocument(pen.width, legend.height, 'Legend', [legend.markup])),
    position: (vertex) => pen.vertex(vertex),
    faceAt: (point) => (sheet.isFaceless ? undefined : faceAround(sheet, pen.point(point))),
    edgeAt: (point, reach) => {
      const gap = (edge: number): number =>
        distanceToLine(pipes?.courses[edge] ?? routeOf(sheet, edge).map((vertex) => pen.vertex(vertex)), point);
      return cheapest(sheet.middle.keys(), gap, reach);
    },
    metricAt: (point, reach) => weave && nearestMetric(weave, pen, point, reach),
  };
}

function drawContent(scene: Scene, pen: Pen, options: PictureOptions): Content {
  const { sheet, metrics, terminals, terminalMetrics, traffic } = scene;
  const { metric, highlight } = options;
  if (traffic) {
    const pipes = new Pipes(sheet, traffic, pen, demandColours(traffic, highlight?.demands));
    return { layers: drawRouting(scene, pipes, pen, options), legend: routingLegend(scene, traffic, options), pipes };
  }
  if (terminals) {
    const parted = terminalMetrics && metric !== undefined ? partBy(terminalMetrics.packing, metric) : undefined;
    return { layers: drawTerminalGraph(scene, pen, options, parted), legend: terminalLegend(scene, options, parted) };
  }
  const weave = metrics && chooseWeave(metrics, options);
  return { layers: drawLayers(scene, pen, options, weave), legend: packingLegend(scene, options, weave), weave };
}

/** Where not all metrics can be drawn, those that are brought forward take the places. */
function chooseWeave(metrics: Metrics, { maxMetrics, metric, highlight }: PictureOptions): Weave {
  const { metricCount } = metrics.packing;
  const mostOf = (count: number): number => maxMetrics ?? (count > MOST_IN_FULL ? SAMPLE_SIZE : Infinity);
  const forward = metric === undefined && highlight?.metrics?.filter((each) => each >= 0 && each < metricCount);
  const isSample = mostOf(metricCount) < metricCount;
  return forward && isSample ? metrics.weaveAmong(mostOf(forward.length), forward) : metrics.weave(mostOf(metricCount));
}

/** The layers from the bottom up. */
function drawLayers(scene: Scene, pen: Pen, options: PictureOptions, weave?: Weave): string[] {
  const { metric, highlight = scene.highlight ?? {} } = options;
  const selection = weave && metric !== undefined ? scene.metrics?.select(metric, weave) : undefined;
  const forward = selection ? [] : highlight.metrics;
  const marks = drawHighlight(scene, pen, highlight);
  const isCrowded = (weave?.threads.length ?? 0) > CROWD;
  // Texts take their space in this order, and lengths get what is left.
  const ids = drawIds(scene, pen, options.ids, { marked: highlight.vertices });
  const partNames = selection && nameRegions(pen, selection);
  const holeNames = nameHoles(scene, pen);
  const tags = weave && forward && tagCurves(weave, pen, forward);
  return [
    drawHoles(scene, pen),
    selection && drawRegions(scene, pen, selection),
    drawContracted(scene, pen),
    isCrowded ? '' : marks,
    drawEdges(scene, pen),
    weave && drawCurves(weave, pen, forward && new Set(forward)),
    isCrowded ? marks : '',
    selection && drawBorders(pen, selection),
    drawVertices(scene, pen),
    drawLengths(scene, pen, options.lengths),
    tags,
    ids,
    holeNames,
    partNames,
  ].map((layer) => layer ?? '');
}

function describe(scene: Scene): string {
  const { sheet, holes, terminals, traffic } = scene;
  if (traffic) {
    const network = `A network with ${counted(sheet.original.edgeCount, 'edge')} and ${counted(traffic.network.amounts.length, 'demand')}`;
    const place = traffic.isLatent ? ' and its tightest place' : ' and a bottleneck';
    return `${network}, ${counted(traffic.walks.length, 'path')}${traffic.bottleneck ? place : ''}`;
  }
  const metrics = gaugedIn(scene);
  const served = terminals ? counted(terminals.length, 'terminal') : counted(holes.length, 'hole');
  const graph = `A graph with ${counted(sheet.original.edgeCount, 'edge')} and ${served}`;
  return metrics ? `${graph}, and a packing of ${counted(metrics.packing.metricCount, 'metric')}` : graph;
}

function nearestMetric({ threads, points }: Weave, pen: Pen, point: Point, reach: number): number | undefined {
  const curves = threads.flatMap(({ metric, curves }) =>
    curves.map((ports) => ({ metric, line: ports.map((port) => pen.pixel(points[port >> 1])) })),
  );
  return cheapest(curves, ({ line }) => distanceToLine(line, point), reach)?.metric;
}
