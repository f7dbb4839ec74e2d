import {
  type Demand,
  type GraphologyExport,
  type Instance,
  InstanceError,
  type Network,
  type NetworkOptions,
  parseNetwork,
  type VertexId,
} from '@cutpack/instance';
import { show } from '@cutpack/internal';
import type { Cut, K23Metric } from '@cutpack/packing';

/** What a picture needs of a routing. The results of `@cutpack/multiflow` have it, and so does their parsed JSON. */
export interface DrawnRouting {
  /** It tells a routing from a packing. */
  readonly format: 'cutpack-routing';
  /** Each demand receives p/q of its amount. */
  readonly share: readonly [p: number, q: number];
  /** A path's true weight is its weight divided by this. */
  readonly scale: number;
  /** The demands that were routed: by default, the network's. */
  readonly demands?: readonly Demand[];
  /** The attribute that the capacities were taken from: by default, `capacity`. */
  readonly capacityFrom?: string;
  /** The method that found it. Files without one used every edge both ways. */
  readonly method?: string;
  /** Whether one-way edges were used both ways. */
  readonly undirected?: boolean;
  /** The paths. */
  readonly paths: readonly {
    /** The index of its demand. */
    readonly demand: number;
    /** What it carries, times `scale`. */
    readonly weight: number;
    /** The indexes of its edges, from source to target. */
    readonly edges: readonly number[];
  }[];
  /** For each edge, what it carries. */
  readonly loads: readonly number[];
  /** The edges whose load is their capacity. */
  readonly full: readonly number[];
  /** The cut, (2,3)-metric or tolls that limit the share. */
  readonly bottleneck?: (
    | Omit<Cut, 'weight'>
    | Omit<K23Metric, 'weight'>
    | {
        /** It tells tolls from a metric. */
        readonly kind: 'tolls';
        /** The toll of each of its edges. */
        readonly tolls: readonly number[];
        /** The vertices that its edges leave, if they are all that do. */
        readonly leaves?: readonly VertexId[];
      }
  ) & {
    /** The capacity across it. */
    readonly capacity: number;
    /** The amount that must cross it. */
    readonly demand: number;
    /** The edges across it. */
    readonly edges: readonly number[];
    /** The demands that must cross it. */
    readonly demands: readonly number[];
  };
  /** What the option `findLimit` finds. It is drawn if the routing has no bottleneck of its own. */
  readonly limit?: {
    /** The tightest place, which would stop the demands first if all grew alike. */
    readonly bottleneck?: DrawnRouting['bottleneck'];
  };
}

/** A network as it was routed: with the routing's demands, its capacities, and the directions that it kept to. */
export function routedNetwork(
  instance: Instance | GraphologyExport,
  routing: DrawnRouting | undefined,
  options: NetworkOptions,
): Network {
  const parse = (demands?: readonly Demand[]): Network =>
    parseNetwork(demands ? { ...instance, demands: [...demands] } : instance, options, routing);
  let network: Network;
  try {
    network = parse(routing?.demands);
  } catch (error) {
    if (!(error instanceof InstanceError)) throw error;
    if (error.code === 'unknown-vertex' && routing?.demands && error.witness.path.startsWith('demands')) {
      lacking(`vertex ${show(error.witness.id)}`);
    }
    // A picture can do without demands.
    if (error.code !== 'malformed' || error.witness.path !== 'demands' || instance.demands !== undefined) throw error;
    network = parse([]);
  }
  const isUndirected = routing && (routing.undirected ?? routing.method === undefined);
  return isUndirected ? { ...network, oneWay: undefined } : network;
}

export function lacking(what: string): never {
  throw new RangeError(`The routing names ${what}, which the network lacks.`);
}
