import { Figure } from '@cutpack/drawing';
import { completeInstance, type GraphFile, listFaces } from '@cutpack/graph-io';
import {
  embed,
  type EmbedOptions,
  type Instance,
  InstanceError,
  parseGraph,
  parseTerminals,
  type PlainGraph,
} from '@cutpack/instance';
import { NOT_IN_THE_PLANE } from '@cutpack/internal';
import { Draft, type RefusedHoles } from './draft.js';
import type { GraphReport, Mode } from './reports.js';

/** A graph to pack that is not planar and has no terminals: it can be shown, and no more. */
export interface Refusal {
  readonly instance: Instance;
  readonly figure: Figure;
  readonly report: GraphReport;
}

type Loaded = Pick<GraphFile, 'instance' | 'notes'> & { explain(error: InstanceError): Error };

/** Embeds and lays out a graph. It throws if there is nothing to show. */
export function open(loaded: Loaded, mode: Mode, options: EmbedOptions = {}): Draft | Refusal {
  try {
    if (mode === 'routing') return openNetwork(loaded, options);
    return loaded.instance.terminals?.length ? openTerminals(loaded, options) : openGraph(loaded, options);
  } catch (error) {
    throw error instanceof InstanceError ? loaded.explain(error) : error;
  }
}

function openGraph(loaded: Loaded, options: EmbedOptions): Draft | Refusal {
  const graph = parseGraph(loaded.instance, options);
  try {
    const { instance, notes, refusedHoles } = pin(loaded, graph, options);
    return new Draft('packing', instance, Figure.of(embed(instance)), notes, refusedHoles);
  } catch (error) {
    if (!(error instanceof InstanceError) || error.code !== 'non-planar') throw error;
    const report: GraphReport = {
      mode: 'packing',
      isEditable: false,
      isEdited: false,
      canUndo: false,
      canRedo: false,
      vertexCount: graph.ids.length,
      edgeCount: graph.lengths.length,
      rims: [],
      demands: [],
      notes: loaded.notes,
      fault: loaded.explain(error).message,
    };
    const figure = Figure.ofNonPlanar(loaded.instance, error.witness, options);
    return { instance: withoutFaces(loaded.instance, graph), figure, report };
  }
}

function openTerminals({ instance, notes }: Loaded, options: EmbedOptions): Draft {
  const graph = parseTerminals(instance, options);
  return new Draft('packing', withoutFaces(instance, graph), Figure.ofGraph(graph), [...notes, ...graph.notes]);
}

/** A network always lists its demands, which tells it from a graph to pack once it is saved. */
function openNetwork(given: Loaded, options: EmbedOptions): Draft {
  const loaded = { ...given, instance: { ...given.instance, demands: given.instance.demands ?? [] } };
  const graph = parseGraph(loaded.instance, options);
  let pinned: Pinned | undefined;
  try {
    pinned = pin(loaded, graph, options);
  } catch (error) {
    if (!(error instanceof InstanceError && NOT_IN_THE_PLANE.includes(error.code))) throw error;
  }
  const loose = withoutFaces(loaded.instance, graph);
  const figure = Figure.ofNetwork(pinned?.instance ?? loose);
  if (pinned && figure.embedding)
    return new Draft('routing', pinned.instance, figure, pinned.notes, pinned.refusedHoles);
  const lost = graph.holes?.length ? ['The holes were left out, since this network is drawn without faces.'] : [];
  return new Draft('routing', loose, figure, [...loaded.notes, ...graph.notes, ...lost]);
}

interface Pinned {
  readonly instance: Instance;
  readonly notes: readonly string[];
  readonly refusedHoles?: RefusedHoles;
}

/** Holds an instance to one embedding. If only its holes are at fault they go, and the user can choose better ones. */
function pin({ instance, notes, explain }: Loaded, graph: PlainGraph, options: EmbedOptions): Pinned {
  try {
    const embedding = embed(graph);
    return { instance: completeInstance(instance, embedding), notes: [...notes, ...embedding.notes] };
  } catch (error) {
    if (!(error instanceof InstanceError) || NOT_IN_THE_PLANE.includes(error.code)) throw error;
    const { embedding } = listFaces(instance, options);
    const culprits = 'vertices' in error.witness ? error.witness.vertices.flat() : [];
    const refusedHoles = { fault: explain(error).message, culprits };
    return { instance: completeInstance(instance, embedding), notes, refusedHoles };
  }
}

/** An instance that lists every edge with its length, and says nothing of an embedding. */
function withoutFaces(
  { nodes, directed, unit, terminals, demands }: Instance,
  { ids, ends, lengths, edgeAttributes }: PlainGraph,
): Instance {
  const edges = Array.from(lengths, (length, e) => ({
    ...edgeAttributes[e],
    source: ids[ends[2 * e]],
    target: ids[ends[2 * e + 1]],
    length,
  }));
  return { nodes, edges, directed, unit, terminals, demands };
}
