/* A bottleneck in plain words. */
import { counted } from '@cutpack/internal';
import type { Bottleneck, Routing, Tolls } from '@cutpack/multiflow';
import { figure, someIds, table } from './words.js';

const MOST_ROWS = 10;

export const NAMES = { cut: 'a cut', k23: 'a (2,3)-metric' };

/** Some numbers, and then two ends. */
type Row = readonly [numbers: number[], ...ends: (string | number)[]];

/** The paragraphs of a summary. */
export function describeBottleneck(routing: Routing<Bottleneck | Tolls>, bottleneck: Bottleneck | Tolls): string[] {
  const { edges, demands } = bottleneck;
  const balance = describeBalance(bottleneck, routing.routable);
  const edgeRows = edges
    .map((edge) => routing.loadOf(edge))
    .map(({ source, target, capacity }): Row => [[capacity], source, target]);
  const demandRows = demands
    .map((d) => routing.demands[d])
    .sort((a, b) => b.amount - a.amount)
    .map(({ source, target, amount }): Row => [[amount], source, target]);
  const demandsThat = (verb: string): string =>
    listing(`The ${counted(demands.length, 'demand')} ${verb}:`, ['Amount'], demandRows);
  if (bottleneck.kind !== 'tolls') {
    const title = `Its ${counted(edges.length, 'edge')}:`;
    return [
      describeMetric(bottleneck, balance),
      listing(title, ['Capacity'], edgeRows),
      demandsThat(bottleneck.kind === 'cut' ? 'with one end on each side' : 'with ends in different parts'),
    ].filter(Boolean);
  }
  if (edges.length === 0) return [demandsThat('without a path that has capacity in the right direction')];
  // What one more unit of capacity gains is in proportion to the toll.
  const byToll = edgeRows
    .map(([[capacity], ...ends], i): Row => [[bottleneck.tolls[i], capacity], ...ends])
    .sort(([a], [b]) => b[0] - a[0] || a[1] - b[1]);
  const these = edges.length === 1 ? 'this edge' : `these ${figure(edges.length)} edges`;
  const hasClosed = routing.loads.some((_, edge) => routing.loadOf(edge).capacity === 0);
  const title = `Widen first, from the top; only ${these} can help${hasClosed ? ', or opening one of capacity 0' : ''}:`;
  return [
    describeTolls(bottleneck, balance),
    listing(title, ['Toll', 'Capacity'], byToll),
    demandsThat(isOneWayCut(bottleneck) ? `that cannot avoid ${these}` : 'that must pay'),
  ];
}

function describeMetric(metric: Bottleneck, balance: string): string {
  const parts =
    metric.kind === 'cut'
      ? `It parts ${someIds(metric.side)} from the rest.`
      : `Its parts are S: ${metric.s.map(someIds).join(' | ')} and T: ${metric.t.map(someIds).join(' | ')}.\n` +
        'An edge or a demand counts once between S and T, and twice between two parts of S or two of T.';
  return `The share is limited by ${NAMES[metric.kind]}: ${balance}.\n${parts}\n`;
}

/** Whether the tolls just count the edges that leave a set. */
function isOneWayCut(bottleneck: Tolls): bottleneck is Tolls & Required<Pick<Tolls, 'leaves'>> {
  return bottleneck.leaves !== undefined && bottleneck.tolls.every((toll) => toll === 1);
}

function describeTolls(bottleneck: Tolls, balance: string): string {
  const { edges, capacity, demand } = bottleneck;
  if (isOneWayCut(bottleneck)) {
    const { leaves } = bottleneck;
    const cut = `The share is limited by the edges that leave ${someIds(leaves)} (${counted(leaves.length, 'vertex', 'vertices')})`;
    return `${cut}:\n${balance}.\n`;
  }
  return [
    `The share is limited by ${counted(edges.length, 'edge')} together. To see that, charge the tolls below for each unit.`,
    `Even on their cheapest paths the demands pay ${figure(demand)}, and the edges earn ${figure(capacity)} when they are full.`,
    'No share is larger than the second number over the first.\n',
  ].join('\n');
}

/** Where the demands fit, a shortfall is only noise. */
function describeBalance({ capacity, demand }: Bottleneck | Tolls, routable: boolean): string {
  const balance = routable
    ? `${figure(Math.max(0, capacity - demand))} to spare`
    : `${figure(demand - capacity)} too little`;
  return `capacity ${figure(capacity)} for a demand of ${figure(demand)}, which is ${balance}`;
}

function listing(title: string, quantities: readonly string[], rows: readonly Row[]): string {
  if (rows.length === 0) return '';
  const cells = rows
    .slice(0, MOST_ROWS)
    .map(([numbers, ...ends]) => [...numbers.map(figure), ...ends.map((id) => someIds([id]))]);
  const rest = rows.length > MOST_ROWS ? `… and ${figure(rows.length - MOST_ROWS)} more\n` : '';
  return `${title}\n${table([[...quantities, 'From', 'To'], ...cells], quantities.length)}${rest}`;
}
