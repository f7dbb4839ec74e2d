/* What a bottleneck adds to the pipes: its parts, its curves or its tolls, and its two numbers. */
import { along, clamp } from '../plane.js';
import type { Pipes } from '../routing/pipes.js';
import { spotSorter } from '../routing/spots.js';
import type { Traffic } from '../routing/traffic.js';
import type { Scene } from '../scene.js';
import { DISC } from './ids.js';
import { compact, DASHED, group, path, stroke, tag, text } from './markup.js';
import { curveData, drawRegions, nameRegions } from './metrics.js';
import { COLOURS, partStyles } from './palette.js';
import { nameTintedParts, tintParts } from './parts.js';
import type { Pen } from './pen.js';
import { measure, type Spot, spotAt } from './space.js';

const BADGE = 16;
/** How much wider bold letters are. */
const BOLD = 1.12;
/** The places that a toll's badge tries, as shares of its edge. */
const BADGE_PLACES = [0.3, 0.72, 0.5];
const MOST_BADGES = 200;

/** Of the set that tolled edges leave, only the inside is tinted. A tightest place needs tints only to tell five parts apart. */
export function drawParts(scene: Scene, { bottleneck, parts, curves, isLatent }: Traffic, pen: Pen): string {
  if (!bottleneck || !parts) return '';
  const isCut = bottleneck.kind !== 'k23';
  if (isLatent && isCut) return '';
  if (curves) return group('parts', { opacity: isCut ? 0.3 : 0.22 }, [drawRegions(scene, pen, curves)]);
  const fills = partStyles(isCut).map(({ fill }, part) => (bottleneck.kind === 'tolls' && !part ? undefined : fill));
  return group('parts', { opacity: isCut ? 0.55 : 0.4 }, [tintParts(scene.sheet, pen, parts, fills)]);
}

export function namePartsOf({ bottleneck, parts, curves }: Traffic, pen: Pen): string {
  if (curves) return nameRegions(pen, curves);
  return parts && bottleneck?.kind === 'k23' ? nameTintedParts(pen, parts) : '';
}

export function drawBarrier({ curves, isLatent }: Traffic, pen: Pen): string {
  if (!curves) return '';
  const [data, width] = [curveData(curves.weave, curves.thread, pen), pen.size(1 / 16, 2, 3.5)];
  return group('bottleneck', isLatent ? DASHED : {}, [
    path(data, stroke(COLOURS.paper, width + 2)),
    path(data, stroke(COLOURS.bottleneck, width)),
  ]);
}

/** A badge on each tolled edge, unless all tolls are 1. Where badges would overlap, the higher toll is shown. */
export function drawTolls(pipes: Pipes, pen: Pen): string {
  const { bottleneck, tolls } = pipes.traffic;
  if (!bottleneck || !tolls) return '';
  const sortSpots = spotSorter(pipes, pen);
  const badges: string[] = [];
  for (const slot of Array.from(tolls.keys()).sort((a, b) => tolls[b] - tolls[a])) {
    const [edge, label] = [bottleneck.edges[slot], compact(tolls[slot])];
    const width = Math.max(BADGE, BOLD * measure(label, 11).width + 5);
    const places = sortSpots(edge, BADGE_PLACES, 2 * BADGE).map((share) => along(pipes.courses[edge], share).point);
    const spot = pen.space.claim(places.filter((place) => pen.sees(place)).map((at) => spotAt(at, width, BADGE)));
    if (spot && badges.push(plate(label, spot)) === MOST_BADGES) break;
  }
  return group('tolls', { 'font-size': 11, 'font-weight': 600, 'text-anchor': 'middle' }, badges);
}

/** The bottleneck's two numbers, on a plate in the lower margin. */
export function drawNumbers({ bottleneck, tolls, isLatent }: Traffic, pen: Pen): string {
  if (!bottleneck) return '';
  const { capacity, demand } = bottleneck;
  const sign = ['<', '=', '>'][Math.sign(capacity - demand) + 1];
  // Rounding must not make the two look alike.
  const write = compact(capacity) === compact(demand) && sign !== '=' ? String : compact;
  const [left, right] = tolls ? ['full edges earn', 'demands owe'] : ['capacity', 'demand'];
  const label = `${left} ${write(capacity)} ${sign} ${right} ${write(demand)}`;
  // It leaves the discs of the lowest vertices clear.
  const height = clamp(pen.margin - DISC / 2 - 1, 12, 20);
  const size = Math.min(13, 0.8 * height);
  const spot = spotAt([pen.width / 2, pen.height - 0.5 - height / 2], BOLD * measure(label, size).width + 16, height);
  const style = { 'font-size': size, 'font-weight': 600, 'text-anchor': 'middle' };
  return group('numbers', style, [plate(label, pen.space.reserve(spot), isLatent)]);
}

function plate(label: string, { x, y, width, height }: Spot, isHollow = false): string {
  const [fill, ink] = isHollow ? [COLOURS.paper, COLOURS.bottleneck] : [COLOURS.bottleneck, COLOURS.paper];
  const box = { x: x - width / 2, y: y - height / 2, width, height, rx: height / 2 };
  return tag('rect', { ...box, fill, stroke: ink }) + text(label, x, y, { fill: ink });
}
