/* Restates what was found in the user's ids and units. */
import { MAX_DECIMALS } from '@cutpack/internal';
import type { Bound } from './bound.js';
import { PRECISION } from './limits.js';
import type { Limit, Method } from './method.js';
import { NOISE } from './numbers/exact.js';
import type { Flow } from './numbers/flow.js';
import { bigGcd, gcd, isLess, nudged, ONE, over, toNumber, type Fraction } from './numbers/fraction.js';
import { PASS_SOLVER } from './phrases.js';
import { withMethods, type AnyRouting, type Bottleneck, type RoutingJson, type Tolls } from './routing.js';
import { RoutingError } from './routing-error.js';
import type { Task } from './task.js';

const UNDIRECTED = 'One-way edges were used in both directions, so "the demands fit" may be too hopeful.';
const TO_OBEY = `To obey them, ${PASS_SOLVER}.`;

interface Findings {
  /** Its paths are taken over. */
  readonly flow: Flow;
  readonly bound?: Bound;
  /** The largest share, if that was asked for. */
  readonly limit?: Pick<Limit, 'share' | 'bound'>;
}

export function writeRouting(task: Task, method: Method, { flow, bound, limit }: Findings): AnyRouting {
  const { network, numbers, options, isUndirected } = task;
  const { ids, sources, targets } = network;
  const { scale, paths, loads, full } = inUserUnits(task, flow);
  if (bound) checkFinite(bound.bottleneck.capacity, bound.bottleneck.demand);
  const json: RoutingJson<Bottleneck | Tolls> = {
    format: 'cutpack-routing',
    version: 1,
    routable: !isLess(flow.share, ONE),
    share: toPair(flow.share),
    scale,
    decimals: Math.min(MAX_DECIMALS, Math.max(numbers.capacities.decimals, numbers.amounts.decimals)),
    method: method.name,
    ...(isUndirected && { undirected: true }),
    ...(options.capacity !== undefined && { capacityFrom: options.capacity }),
    ...(bound && { bottleneck: bound.bottleneck }),
    holes: method.holes,
    demands: Array.from(network.amounts, (amount, d) => ({ source: ids[sources[d]], target: ids[targets[d]], amount })),
    paths,
    loads,
    full,
    notes: [
      ...network.notes,
      ...method.notes,
      ...(isUndirected ? [options.undirected ? UNDIRECTED : `${UNDIRECTED} ${TO_OBEY}`] : []),
      ...(limit ? describeLimit(task, limit) : []),
    ],
  };
  return withMethods(json, network, limit && { share: toPair(limit.share), bottleneck: limit.bound.bottleneck });
}

function inUserUnits(
  task: Task,
  { unit, paths, isExact }: Flow,
): Pick<RoutingJson, 'scale' | 'paths' | 'loads' | 'full'> {
  const divisor = paths.reduce((common, { weight }) => gcd(weight, common), 0);
  const common = bigGcd(BigInt(divisor), unit[1]);
  const [p, scale] = toPair([unit[0], unit[1] / common]);
  const used = new Float64Array(task.network.capacities.length);
  for (const path of paths) {
    const { edges } = path;
    path.weight = (path.weight / Number(common)) * p;
    checkFinite(path.weight);
    for (let i = 0; i < edges.length; i++) used[edges[i]] += path.weight;
  }
  const loads = Array.from(used, (weight) => weight / scale);
  const least = 1 - (isExact ? 4 * NOISE : PRECISION);
  const full = [...loads.keys()].filter(
    (edge) => loads[edge] > 0 && loads[edge] >= least * task.network.capacities[edge],
  );
  return { scale, paths, loads, full };
}

function toPair(terms: Fraction): [number, number] {
  const [p, q] = terms.map(Number);
  checkFinite(p, q);
  return [p, q];
}

function checkFinite(...values: number[]): void {
  if (values.every(Number.isFinite)) return;
  throw new RoutingError('too-large', 'The result is past the range of floating point. Change the units.');
}

function describeLimit({ numbers }: Task, { share, bound }: Pick<Limit, 'share' | 'bound'>): string[] {
  const { bottleneck, ratio } = bound;
  if (bottleneck.demand === 0) return ['No demand needs an edge, so any share fits. The share 1 is given.'];
  if (!isLess(share, numbers.areWhole ? ratio : nudged(ratio, -8 * NOISE))) return [];
  const [p, q] = over(share, ratio);
  const part = toNumber([q - p, q]);
  const cause = part > PRECISION ? 'The numbers span too wide a range for a precise share' : 'The share is not exact';
  return [`${cause}. It falls short of the bottleneck's ${toNumber(ratio)} by ${Number(part.toPrecision(2))} of that.`];
}
