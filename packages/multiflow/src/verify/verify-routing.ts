/* The verifier counts in integers of any size, on the numbers as given. It uses nothing that finds paths or metrics. */
import {
  parseNetwork,
  type GraphologyExport,
  type Instance,
  type Network,
  type NetworkOptions,
} from '@cutpack/instance';
import { counted } from '@cutpack/internal';
import { fraction, isLess, nudged, over, ZERO } from '../numbers/fraction.js';
import { weighBottleneck } from './bottleneck.js';
import { checkForm, type Claims } from './form.js';
import { checkHoles } from './holes.js';
import { openLedger, type Ledger } from './ledger.js';
import { checkLoads } from './loads.js';
import { matchNetwork } from './match.js';
import { Rejection, type RoutingVerdict } from './verdict.js';

const UNDIRECTED = 'The routing takes one-way edges for two-way, and was checked so.';

/**
 * Checks the answer of `route` or `maxConcurrentFlow`, or the parsed JSON of one, without trusting them. Paths must fit
 * and give each demand its share; a refusal must have a bottleneck with less capacity than demand. That is exact
 * on integers. On other numbers, loads and amounts may be off by 10⁻⁹ of themselves.
 *
 * @example
 * ```js
 * import { route, verifyRouting } from '@cutpack/multiflow';
 *
 * const network = {
 *   nodes: [{ id: 'a' }, { id: 'b' }, { id: 'c' }],
 *   edges: [{ source: 'a', target: 'b', capacity: 5 }, { source: 'b', target: 'c', capacity: 4 }],
 *   demands: [{ source: 'a', target: 'c', amount: 3 }],
 * };
 * const saved = JSON.stringify(route(network));
 * console.log(verifyRouting(network, JSON.parse(saved)).valid); // true
 * ```
 *
 * @throws `InstanceError` if the network is malformed, or lists holes that are no faces.
 * A bad routing gets a verdict, never an error.
 */
export function verifyRouting(
  network: Instance | GraphologyExport,
  routing: unknown,
  options: NetworkOptions = {},
): RoutingVerdict {
  try {
    checkForm(routing);
    const given = parseNetwork(network, options, routing);
    const read = matchNetwork(given, routing);
    const optimal = checkProof(read, routing);
    checkHoles(read, routing);
    const notes = given.oneWay && !read.oneWay ? { notes: [UNDIRECTED] } : {};
    return { valid: true, optimal, capacityFrom: given.capacityFrom ?? null, ...notes };
  } catch (error) {
    if (error instanceof Rejection) return { valid: false, fault: error.fault, message: error.message };
    throw error;
  }
}

/** Returns whether the share is proved to be the largest. */
function checkProof(network: Network, routing: Claims): boolean {
  const { method, decimals = 0 } = routing;
  const wasRounded = !method && routing.notes?.some((note) => String(note).includes('were rounded to'));
  const ledger = openLedger(network, wasRounded ? decimals : undefined);
  try {
    checkLoads(ledger, routing);
    return checkClaims(ledger, routing);
  } catch (error) {
    if (!(error instanceof Rejection && wasRounded)) throw error;
    const cause = `It was made from numbers rounded to ${counted(decimals, 'decimal place')}; route the network again.`;
    throw new Rejection('rounding', `${error.message} ${cause}`);
  }
}

function checkClaims(ledger: Ledger, { share: [p, q], routable, bottleneck }: Claims): boolean {
  const [capacity, demand] = bottleneck ? weighBottleneck(ledger, bottleneck) : [ZERO, ZERO];
  if (routable && p < q) {
    throw new Rejection('claim', `The routing says that the demands fit, but its share is only ${p}/${q}.`);
  }
  if (!routable && !isLess(capacity, demand)) {
    const reason = bottleneck ? 'its bottleneck has room for them' : 'it has no bottleneck';
    throw new Rejection('claim', `The routing says that the demands do not fit, but ${reason}.`);
  }
  return demand[0] > 0 && !isLess(fraction(p, q), nudged(over(capacity, demand), -ledger.tolerance));
}
