/* A routing: edges as pipes, the paths in them, the terminals and the bottleneck. */
import type { PictureOptions } from '../options.js';
import type { Pipes } from '../routing/pipes.js';
import { Ribbons } from '../routing/ribbons.js';
import type { Scene } from '../scene.js';
import { drawBarrier, drawNumbers, drawParts, drawTolls, namePartsOf } from './bottleneck.js';
import { drawCrossingDemands, drawTerminals, ROOMY, terminalsOf } from './demands.js';
import { drawHighlight, drawVertices } from './graph.js';
import { drawHoles } from './holes.js';
import { drawIds } from './ids.js';
import { group } from './markup.js';
import type { Pen } from './pen.js';
import { drawArrows, drawLoads, drawPipes, drawRaisedWalls } from './pipes.js';
import { line, Strokes } from './strokes.js';

/** The layers from the bottom up. Where edges may cross, vertices lie on top, so that a junction shows as one. */
export function drawRouting(scene: Scene, pipes: Pipes, pen: Pen, options: PictureOptions): string[] {
  const { sheet } = scene;
  const { traffic, colours, courses, widest } = pipes;
  const { highlight = {} } = options;
  const flows = new Strokes();
  new Ribbons(sheet.original, pen, pipes).draw(flows);
  const named = [...colours.keys()].flatMap((demand) => traffic.endsOf(demand));
  const marked = [...new Set([...(highlight.vertices ?? []), ...named])];
  const terminals = terminalsOf(traffic);
  const innerHoles = scene.holes.filter((hole) => !sheet.outerFaces.has(sheet.faceMap[hole]));
  const vertices = drawVertices(scene, pen);
  // Texts take their space in this order, and loads get what is left.
  const numbers = drawNumbers(traffic, pen);
  const ids = drawIds(scene, pen, options.ids, {
    marked,
    among: terminals.size > 0 && !sheet.isFaceless ? terminals : undefined,
    inDiscs: pen.spacing >= ROOMY,
  });
  const partNames = namePartsOf(traffic, pen);
  const tolls = drawTolls(pipes, pen);
  return [
    drawHoles(scene, pen),
    drawParts(scene, traffic, pen),
    traffic.curves ? drawHoles({ ...scene, holes: innerHoles }, pen) : '',
    drawHighlight(scene, pen, { edges: highlight.edges }, widest + 4, (edge) => line(courses[edge])),
    drawPipes(pipes, pen),
    sheet.isFaceless ? '' : vertices,
    group('paths', { 'stroke-linecap': 'butt' }, flows.paths()),
    sheet.isFaceless ? vertices : '',
    drawRaisedWalls(pipes),
    drawArrows(pipes, pen),
    drawBarrier(traffic, pen),
    traffic.isRefusal ? drawCrossingDemands(traffic, pen, colours) : '',
    drawLoads(sheet, pipes, pen, options.lengths),
    drawHighlight(scene, pen, { vertices: highlight.vertices }, 8),
    drawTerminals(traffic, pen, colours),
    ids,
    tolls,
    partNames,
    numbers,
  ];
}
