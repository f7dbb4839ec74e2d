/* Says whether the demands fit, and sets the bottleneck's two numbers side by side. */
import { counted } from '@cutpack/internal';
import type { Session } from '../session.js';
import { exact, precise, rough } from '../words.js';
import type { PlaceReport, RoutingReport } from '../workers/reports.js';
import { byId, say } from './dom.js';

const METHODS = { planar: 'Found by the planar method.', general: 'Found by the general solver, a linear program.' };

export function showOutcome(session: Session): void {
  const largest = byId<HTMLInputElement>('largest-share');
  largest.onchange = () => session.solve({ largestShare: largest.checked });
  session.listen((change) => {
    const { routing, graph, activity, settings } = session;
    largest.checked = settings.largestShare;
    byId('outcome').ariaBusy = String(activity !== undefined);
    // The last outcome stays, faintly, until the next one comes.
    if (change === 'status' || (!routing && activity && change !== 'opened')) return;
    byId('outcome').className = `story ${routing ? (routing.routable ? 'fits' : 'refused') : ''}`;
    say('outcome-title', routing ? title(routing, graph?.demands.length ?? 0) : 'Nothing is routed yet.');
    say('outcome-story', routing && story(routing));
    say('method', routing?.method && METHODS[routing.method]);
    byId('numbers').hidden = !routing?.tightest;
    if (routing?.tightest) showNumbers(routing.tightest, routing.isBlamed);
  });
}

function showNumbers({ capacity, demand, isWeighted }: PlaceReport, isBlamed: boolean): void {
  const place = isBlamed ? 'bottleneck' : 'tightest place';
  say('capacity-name', isWeighted ? `Tolls that the ${place} earns if full` : `Capacity across the ${place}`);
  say('demand-name', isWeighted ? 'Tolls that the demands must pay' : 'Demand that must cross it');
  // Rounding must not make the two look alike.
  const write = precise(capacity) === precise(demand) && capacity !== demand ? exact : precise;
  for (const [id, value] of Object.entries({ capacity, demand })) {
    say(`${id}-total`, write(value));
    byId(`${id}-bar`).style.width = `${(100 * value) / Math.max(capacity, demand)}%`;
  }
}

function title({ routable, share: [p, q], isBlamed }: RoutingReport, count: number): string {
  if (!routable && p > 0) return `Only ${rough(Math.min((100 * p) / q, 99.99))}% of each demand fits.`;
  if (!routable) return count === 1 ? 'The demand does not fit.' : 'The demands do not fit.';
  const fits = count === 1 ? 'The demand fits' : `All ${counted(count, 'demand')} fit`;
  if (!isBlamed) return `${fits}.`;
  return `${fits}, ${p === q ? 'with no room to spare' : p / q < 1.001 ? 'with hardly any room to spare' : `${rough(p / q)} times over`}.`;
}

function story({ isBlamed, tightest, pathCount, fullCount }: RoutingReport): string {
  if (!isBlamed || !tightest) {
    if (pathCount === 0) return 'There is nothing to send.';
    const effort = `It takes ${counted(pathCount, 'path')}, and ${counted(fullCount, 'edge is', 'edges are')} full.`;
    if (!tightest) return effort;
    const where = tightest.isWeighted ? 'place and its tolls' : 'place';
    const twice = tightest.kind === 'k23' ? ' What crosses it twice counts double.' : '';
    return `${effort} Red dashes mark the tightest ${where}: if all demands grew alike, it would stop them first.${twice}`;
  }
  if (tightest.edges.length === 0) return 'No path at all leads from the source of some demand to its target.';
  if (tightest.kind === 'tolls') return `${tollStory(tightest)} ${advice(tightest)}`;
  return tightest.kind === 'cut'
    ? 'The bottleneck is the red cut: each demand with one end on each side must take one of the edges across it.'
    : 'The bottleneck is the red (2,3)-metric. Every way from S₁ to S₂, or from one T to another, crosses it twice, so those demands count double.';
}

function tollStory({ isExit, isWeighted }: PlaceReport): string {
  if (isWeighted) {
    return 'Imagine that each red edge charges its toll for each unit. Even on their cheapest ways, the demands that fit cannot pay more than full edges earn.';
  }
  return isExit
    ? 'The red edges are the only ways out of the tinted part, so all that must leave it shares them.'
    : 'Some demands cannot avoid the red edges. Each counts as often as it must take one, as if paying a toll of 1.';
}

function advice({ dearest, tiedCount, isWeighted }: PlaceReport): string {
  const names = tiedCount > dearest.length ? [...dearest, 'the like'] : dearest;
  const either = new Intl.ListFormat('en', { type: 'disjunction' }).format(names);
  return `To make room, widen ${either}${isWeighted ? ', where the toll is highest' : ''}.`;
}
