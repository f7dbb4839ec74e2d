import { Figure } from '@cutpack/drawing';
import { completeInstance, type GraphFile, limits, listFaces, readGraph } from '@cutpack/graph-io';
import { embed, type Instance, InstanceError } from '@cutpack/packing';
import { EXAMPLES } from '../gallery/examples.js';
import { Draft } from './draft.js';
import type { Activity, GraphReport, Source } from './reports.js';

/** A graph that is not planar: it can be shown, and no more. */
export interface Refusal {
  readonly figure: Figure;
  readonly report: GraphReport;
}

type Loaded = Pick<GraphFile, 'instance' | 'notes'> & { explain(error: InstanceError): Error };

/** Reads, embeds and lays out a graph. It throws if there is nothing to show. */
export async function open(source: Source, tell: (activity: Activity) => void): Promise<Draft | Refusal> {
  const loaded = await load(source);
  tell({ stage: 'Laying out the graph' });
  try {
    return embedAndLayOut(loaded);
  } catch (error) {
    throw error instanceof InstanceError ? loaded.explain(error) : error;
  }
}

async function load(source: Source): Promise<Loaded> {
  if ('example' in source) {
    const example = EXAMPLES.find(({ key }) => key === source.example) ?? EXAMPLES[0];
    return { instance: example.build(), notes: [], explain: (error) => error };
  }
  const files = source.files.map(async (file) => {
    const { name, size } = file;
    if (size > limits.bytes) throw new Error(`${name}: the file is larger than ${limits.bytes / 1e6} MB`);
    return { name, data: new Uint8Array(await file.arrayBuffer()) };
  });
  return readGraph(await Promise.all(files), source.options);
}

function embedAndLayOut({ instance, notes, explain }: Loaded): Draft | Refusal {
  try {
    const embedding = embed(instance);
    return new Draft(completeInstance(instance, embedding), [...notes, ...embedding.notes]);
  } catch (error) {
    if (!(error instanceof InstanceError)) throw error;
    const fault = explain(error).message;
    if (error.code === 'non-planar') {
      return { figure: Figure.ofNonPlanar(instance, error.witness), report: nonPlanarReport(instance, notes, fault) };
    }
    // If only the holes are at fault this succeeds, and the user can choose better ones.
    const { embedding } = listFaces(instance);
    const culprits = 'vertices' in error.witness ? error.witness.vertices.flat() : [];
    return new Draft(completeInstance(instance, embedding), notes, { fault, culprits });
  }
}

function nonPlanarReport({ nodes, edges, links }: Instance, notes: readonly string[], fault: string): GraphReport {
  const edgeCount = (edges ?? links ?? []).length;
  return { isPlanar: false, vertexCount: nodes.length, edgeCount, rims: [], faces: [], notes, fault };
}
