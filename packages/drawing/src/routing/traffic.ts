/* A routing in the numbers of a sheet. */
import type { Network, VertexId } from '@cutpack/instance';
import { show } from '@cutpack/internal';
import { select, type Selection, triangulateAround } from '../curves/selection.js';
import { Weave } from '../curves/weave.js';
import type { Sheet } from '../layout/sheet.js';
import { type DrawnRouting, lacking } from './drawn-routing.js';

export type Bottleneck = NonNullable<DrawnRouting['bottleneck']>;

/** A path with its true weight. */
export interface Walk {
  readonly demand: number;
  readonly amount: number;
  readonly darts: readonly number[];
}

/** The geometry of a routing on a sheet. It is worked out once, for any number of pictures. */
export class Traffic {
  readonly walks: readonly Walk[];
  /** The routing's, or else its tightest place. Left out if no demand must cross it. */
  readonly bottleneck?: Bottleneck;
  /** For each vertex, its part in the bottleneck. Tolls have parts only if they leave a set, which is part 1. */
  readonly parts?: Uint8Array;
  /** The curves of a cut or a (2,3)-metric, on a sheet with faces. */
  readonly curves?: Selection;

  constructor(
    sheet: Sheet,
    readonly network: Network,
    readonly routing: DrawnRouting = unrouted(network),
  ) {
    checkEdges(sheet, network, routing);
    this.walks = routing.paths.map(({ demand, weight, edges }, index) => {
      const darts = dartsAlong(network, this.checked(demand), edges);
      if (!darts)
        throw new RangeError(`Path ${index} of the routing does not join the ends of its demand in this network.`);
      return { demand, amount: weight / routing.scale, darts };
    });

    const bottleneck = routing.bottleneck ?? routing.limit?.bottleneck;
    if (!bottleneck || (bottleneck.demand === 0 && bottleneck.demands.length === 0)) return;
    for (const demand of bottleneck.demands) this.checked(demand);
    const parts = partsOf(network, bottleneck);
    [this.bottleneck, this.parts] = [bottleneck, parts];
    if (!parts || bottleneck.kind === 'tolls' || sheet.isFaceless) return;
    const metrics = { kind: () => bottleneck.kind, parts: () => parts };
    // Its curves go on through the holes, so that they show as one barrier.
    const weave = new Weave(sheet, triangulateAround(sheet, []), metrics, [{ metric: 0, weight: 1 }]);
    this.curves = select(sheet, metrics, weave, weave.threads[0]);
  }

  /** Whether the bottleneck is only the tightest place, which holds nothing back. */
  get isLatent(): boolean {
    return this.routing.bottleneck === undefined;
  }

  /** Whether there are no paths because the demands do not fit. */
  get isRefusal(): boolean {
    return this.walks.length === 0 && this.bottleneck !== undefined && !this.isLatent;
  }

  /** The toll of each edge of the bottleneck, unless all are 1. */
  get tolls(): readonly number[] | undefined {
    const { bottleneck } = this;
    return bottleneck?.kind === 'tolls' && bottleneck.tolls.some((toll) => toll !== 1) ? bottleneck.tolls : undefined;
  }

  /** The source and the target of a demand. */
  endsOf(demand: number): [source: number, target: number] {
    return [this.network.sources[demand], this.network.targets[demand]];
  }

  /** So many demands that matter most: all, in their order, or else the largest, and first those of the bottleneck. */
  foremost(count: number): number[] {
    const { amounts } = this.network;
    const all = Array.from(amounts.keys());
    if (all.length <= count) return all;
    const crosses = new Set(this.routing.bottleneck?.demands);
    const rank = (a: number, b: number): number =>
      Number(crosses.has(b)) - Number(crosses.has(a)) || amounts[b] - amounts[a];
    return all
      .sort(rank)
      .slice(0, count)
      .sort((a, b) => a - b);
  }

  private checked(demand: number): number {
    return demand in this.network.amounts ? demand : lacking(`demand ${demand}`);
  }
}

function unrouted({ capacities }: Network): DrawnRouting {
  const loads = Array.from(capacities, () => 0);
  return { format: 'cutpack-routing', share: [0, 1], scale: 1, paths: [], loads, full: [] };
}

function checkEdges({ original }: Sheet, { ids, ends }: Network, routing: DrawnRouting): void {
  const { loads, full, bottleneck = routing.limit?.bottleneck } = routing;
  const { vertexCount, edgeCount, head } = original;
  if (ids.length !== vertexCount || ends.length !== head.length || ends.some((end, dart) => end !== head[dart ^ 1])) {
    throw new RangeError("The network is not on this figure's graph.");
  }
  if (loads.length !== edgeCount) {
    throw new RangeError(`The routing has loads for ${loads.length} edges, but the network has ${edgeCount}.`);
  }
  for (const edge of [...full, ...(bottleneck?.edges ?? [])]) if (!(edge in loads)) lacking(`edge ${edge}`);
}

function partsOf({ ids, findVertex }: Network, bottleneck: Bottleneck): Uint8Array | undefined {
  const parts = new Uint8Array(ids.length);
  const assign = (group: readonly VertexId[], part: number): void => {
    for (const id of group) parts[findVertex(id) < 0 ? lacking(`vertex ${show(id)}`) : findVertex(id)] = part;
  };
  if (bottleneck.kind === 'k23') [...bottleneck.s, ...bottleneck.t].forEach(assign);
  else if (bottleneck.kind === 'cut') assign(bottleneck.side, 1);
  else if (bottleneck.leaves) assign(bottleneck.leaves, 1);
  else return undefined;
  return parts;
}

/** The darts along some edges, if they lead from a demand's source to its target. */
function dartsAlong(
  { ends, sources, targets }: Network,
  demand: number,
  edges: readonly number[],
): number[] | undefined {
  const darts: number[] = [];
  let at = sources[demand];
  for (const edge of edges) {
    const dart = ends[2 * edge] === at ? 2 * edge : 2 * edge + 1;
    if (ends[dart] !== at) return undefined;
    darts.push(dart);
    at = ends[dart ^ 1];
  }
  return at === targets[demand] ? darts : undefined;
}
