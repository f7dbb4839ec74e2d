import type { PlanarGraph } from '@cutpack/planar-embedding';
import type { Embedding } from '../embedding.js';
import type { Instance } from '../instance.js';
import { embedAroundHoles } from './apexes.js';
import { drawnSurface, explicitSurface, type Surface } from './given-embedding.js';
import { chooseFaces, facesHolding } from './hole-faces.js';
import { fillLengths } from './missing-lengths.js';
import { checkOptions, type EmbedOptions } from './options.js';
import { parseInstance, type ListedHole, type ParsedInstance } from './parse.js';
import { checkHolesConnected, holeOnNoFace } from './refusals.js';

/**
 * Checks an instance, embeds it and finds its holes' faces, however many there are. The embedding comes from `rotation`
 * or `cells`; else from the coordinates, if they put each hole on a face; else from the planarity test. A mesh without
 * `holes` has its boundary loops as holes. The instance may be any parsed JSON, and is never changed.
 *
 * @throws {@link InstanceError} if it is malformed, or has no such embedding.
 */
export function embed(instance: Instance, options: EmbedOptions = {}): Embedding {
  checkOptions(options);
  const parsed = parseInstance(instance);
  const { names } = parsed;
  const notes: string[] = [];
  const { graph, boundaries, coordinates } = explicitSurface(parsed) ?? findSurface(parsed, notes);
  const holes = parsed.holes ? locateHoles(parsed, graph, boundaries, notes) : boundaries;
  const lengths = fillLengths(parsed, graph, options, notes);
  return {
    graph,
    ids: names.ids,
    vertexOf: (id) => names.vertexOf(id),
    lengths,
    holes,
    coordinates,
    boundaries,
    notes,
  };
}

function findSurface(instance: ParsedInstance, notes: string[]): Surface {
  if (!instance.positions.x.every(Number.isNaN)) {
    const drawn = drawnSurface(instance, instance.ends);
    const lost = typeof drawn === 'string' ? undefined : holeWithoutFace(instance, drawn.graph);
    if (typeof drawn !== 'string' && !lost) return drawn;
    const reason = lost ? `they put holes[${lost.index}] on no face` : drawn;
    notes.push(`The coordinates were set aside, since ${reason}. The embedding comes from a planarity test.`);
  }
  return { graph: embedAroundHoles(instance), boundaries: [] };
}

/** The holes that are more than an isolated vertex. */
function properHoles({ holes = [] }: ParsedInstance, graph: PlanarGraph): ListedHole[] {
  return holes.filter(({ vertices }) => vertices.length > 1 || graph.dartsFrom(vertices[0]).length > 0);
}

function holeWithoutFace(instance: ParsedInstance, graph: PlanarGraph): ListedHole | undefined {
  return properHoles(instance, graph).find((hole) => facesHolding(graph, hole).length === 0);
}

function locateHoles(
  instance: ParsedInstance,
  graph: PlanarGraph,
  boundaries: readonly number[],
  notes: string[],
): number[] {
  const lost = holeWithoutFace(instance, graph);
  if (!lost) return chooseFaces(graph, properHoles(instance, graph), new Set(boundaries), notes);
  checkHolesConnected(instance, graph);
  throw holeOnNoFace(instance, lost, instance.cells ? 'the mesh' : 'the embedding that its rotation gives');
}
