import type { Packing, VertexId } from '@cutpack/packing';
import { Regions } from './curves/regions.js';
import { sampleMetrics } from './curves/sample.js';
import { type Mesh, triangulate } from './curves/triangulate.js';
import { partsOn, type Thread, Weave } from './curves/weave.js';
import type { Sheet } from './layout/sheet.js';
import type { Highlight } from './options.js';

/** A laid-out graph with all that is to be said about it. Edges and faces are those of the sheet's original. */
export interface Scene {
  readonly sheet: Sheet;
  readonly holes: readonly number[];
  readonly lengths?: Float64Array;
  /** For each vertex, its id. What a step has left has none. */
  readonly ids?: readonly VertexId[];
  /** After a step: for each vertex, how many of the instance's it stands for. */
  readonly merged?: Int32Array;
  readonly metrics?: Metrics;
  /** What is highlighted unless a picture's options say otherwise. */
  readonly highlight?: Highlight;
}

/** One metric, ready to be shown as regions. */
export interface Selection {
  readonly weave: Weave;
  readonly thread: Thread;
  readonly regions: Regions;
}

/** The geometry of a packing on a sheet. It is worked out once, for any number of pictures. */
export class Metrics {
  /** For each edge, the share of its length that the metrics use. An edge of length 0 is full. */
  readonly fullness: Float64Array;
  private readonly mesh: Mesh;
  private readonly weaves = new Map<number, Weave>();

  constructor(
    private readonly sheet: Sheet,
    readonly packing: Packing,
  ) {
    const { holes, lengths } = packing.problem;
    this.mesh = triangulate(sheet, new Set([...sheet.outerFaces, ...holes.map((hole) => sheet.faceMap[hole])]));
    this.fullness = packing.loads().map((load, edge) => (load === lengths[edge] ? 1 : load / lengths[edge]));
  }

  /** The curves of at most so many metrics. */
  weave(most: number): Weave {
    const { sheet, mesh, packing, weaves } = this;
    const weave = weaves.get(most) ?? new Weave(sheet, mesh, packing, sampleMetrics(packing, most));
    weaves.set(most, weave);
    return weave;
  }

  /** A metric keeps its curves if it is among those of `shown`. */
  select(metric: number, shown: Weave): Selection {
    const { sheet, mesh, packing } = this;
    const own = shown.threads.find((thread) => thread.metric === metric);
    const weave = own ? shown : new Weave(sheet, mesh, packing, [{ metric, weight: packing.weight(metric) }]);
    const thread = own ?? weave.threads[0];
    return { weave, thread, regions: new Regions(weave, thread, partsOn(sheet, packing, metric)) };
  }
}
