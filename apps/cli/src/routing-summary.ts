/* A routing in plain words. */
import { counted } from '@cutpack/internal';
import type { Bottleneck, Routing, RoutingJson, RoutingVerdict, Tolls } from '@cutpack/multiflow';
import { describeBottleneck, NAMES } from './bottleneck-summary.js';
import { SAVE_HINT } from './summaries.js';
import { figure, table } from './words.js';

type Blame = Bottleneck | Tolls;
type Limit = NonNullable<Routing<Blame>['limit']>;

/** A fraction with a longer denominator says no more than its decimals do. */
const LONGEST_DENOMINATOR = 1e6;
/** A share that is further below its bound than this part is shown with that bound. */
const VISIBLE_GAP = 1e-6;

/** @param unit The unit of capacities and amounts, if the network has one. */
export function summarizeRouting(routing: Routing<Blame>, limit: Limit, unit?: string): string {
  const { demands, paths, full, loads, scale, method, holes } = routing;
  const total = demands.reduce((sum, { amount }) => sum + amount, 0);
  const isLimited = limit.bottleneck.demand > 0;
  const rows = [
    ['Demands', `${figure(demands.length)}, of total amount ${figure(total)}${unit ? ` ${unit}` : ''}`],
    method === 'general' ? ['Method', 'general solver'] : ['Method', `planar, ${describeHoles(holes.length)}`],
  ];
  const bound = isRough(limit) ? `, or up to ${figure(ratioOf(limit.bottleneck))}` : '';
  if (isLimited) rows.push(['Largest share', describeShare(limit.share) + bound]);
  if (paths.length > 0) {
    const parts = scale > LONGEST_DENOMINATOR ? 'fractions' : `multiples of 1/${figure(scale)}`;
    rows.push(['Paths', `${figure(paths.length)}, carrying ${scale === 1 ? 'whole amounts' : parts}`]);
    rows.push(['Full edges', `${figure(full.length)} of ${figure(loads.length)}`]);
  }
  const blame = isLimited ? describeBottleneck(routing, limit.bottleneck) : [];
  return [`${headline(routing.routable, limit)}\n`, table(rows), ...blame, SAVE_HINT].join('\n');
}

/** Why the demands do not fit, in one sentence. */
export function describeRefusal({ kind, capacity, demand }: Blame): string {
  const [has, needs] = figuresApart(capacity, demand);
  if (kind === 'cut') return `The demands do not fit: a cut has capacity ${has}, but ${needs} must cross it.`;
  if (kind === 'k23')
    return `The demands do not fit: a (2,3)-metric weighs them at ${needs}, but the capacities at only ${has}.`;
  if (capacity === 0)
    return `The demands do not fit: an amount of ${needs} has no path with capacity in the right direction.`;
  return `The demands do not fit: under some tolls they must pay ${needs}, but full edges would earn only ${has}.`;
}

/** What a valid routing proves. */
export function describeValidRouting(
  { share, paths, bottleneck }: RoutingJson<Blame>,
  { optimal, capacityFrom }: Extract<RoutingVerdict, { valid: true }>,
): string {
  const source =
    capacityFrom === null ? 'Every capacity is 1.\n' : `The capacities are from ${JSON.stringify(capacityFrom)}.\n`;
  if (bottleneck && share[0] === 0 && bottleneck.capacity <= bottleneck.demand)
    return `Valid. ${describeRefusal(bottleneck)}\n${source}`;
  if (paths.length === 0) return `Valid: no demand needs a path.\n${source}`;
  const amount = share[0] === share[1] ? 'all' : describeShare(share);
  const fit = `Valid: each demand gets ${amount} of its amount, on ${counted(paths.length, 'path')} within the capacities.\n`;
  if (!bottleneck?.demand) return fit + source;
  const bound = optimal ? 'that no larger share fits' : `that at most ${figure(ratioOf(bottleneck))} fits`;
  const proof = bottleneck.kind === 'tolls' ? 'Tolls prove' : `A${NAMES[bottleneck.kind].slice(1)} proves`;
  return `${fit}${proof} ${bound}.\n${source}`;
}

function headline(routable: boolean, limit: Limit): string {
  const { bottleneck, share } = limit;
  const ratio = share[0] / share[1];
  if (bottleneck.demand === 0) return 'The demands fit: none of them needs an edge.';
  if (bottleneck.capacity === 0) return 'The demands do not fit: some have no path with any capacity.';
  if (!routable) {
    return `The demands do not fit: at most ${percent(isRough(limit) ? ratioOf(bottleneck) : ratio)} of each can be sent at once.`;
  }
  if (ratio <= 1) return isRough(limit) ? 'The demands fit.' : 'The demands fit, with no room to grow.';
  return `The demands fit, and could all grow ${ratio < 10 ? `by ${percent((share[0] - share[1]) / share[1])}` : `${figure(Math.floor(ratio))}-fold`}.`;
}

function ratioOf({ capacity, demand }: Blame): number {
  return capacity / demand;
}

function isRough({ share: [p, q], bottleneck }: Limit): boolean {
  return p / q < (1 - VISIBLE_GAP) * ratioOf(bottleneck);
}

/** Two numbers, with all their digits if they would else look alike. */
function figuresApart(a: number, b: number): string[] {
  return figure(a) === figure(b) ? [String(a), String(b)] : [figure(a), figure(b)];
}

/** Rounded down, so that it promises nothing that does not fit. Just below the whole, it shows how far below. */
function percent(part: number): string {
  return part.toLocaleString('en-US', {
    style: 'percent',
    maximumSignificantDigits: part < 1 ? Math.max(3, Math.ceil(-Math.log10(1 - part))) : 3,
    roundingMode: 'floor',
  } as Intl.NumberFormatOptions);
}

function describeHoles(count: number): string {
  if (count === 0) return 'with no need of holes';
  return `with ${counted(count, 'hole')}${count > 3 ? ', at most 3 in each block' : ''}`;
}

function describeShare([p, q]: Routing['share']): string {
  const rounded = (p / q).toLocaleString('en-US', { maximumSignificantDigits: 7 });
  const decimal = rounded === '1' ? String(p / q) : rounded;
  return q === 1 ? figure(p) : q > LONGEST_DENOMINATOR ? decimal : `${figure(p)}/${figure(q)} (${decimal})`;
}
