/* What the legend says of a routing. */
import { counted } from '@cutpack/internal';
import type { PictureOptions } from '../options.js';
import type { Bottleneck, Traffic } from '../routing/traffic.js';
import type { Scene } from '../scene.js';
import { demandColours, MOST_CROSSING } from './demands.js';
import { shortened } from './ids.js';
import { commonLength } from './labels.js';
import { bar, type Paragraph, swatch, wave } from './legend.js';
import { brief, compact, DASHED, path, stroke, tag } from './markup.js';
import { COLOURS, partStyles } from './palette.js';

const LONGEST_ID = 16;
/** How the two numbers of tolls come about, if they differ and if all are 1. */
const WEIGHING = 'A full edge earns its capacity times its toll, and a demand owes its amount times its cheapest way.';
const COUNTING = 'A demand counts once for each toll on its cheapest way.';

export function routingLegend(scene: Scene, traffic: Traffic, { highlight }: PictureOptions): Paragraph[] {
  return [
    networkEntries(scene, traffic),
    bottleneckEntries(traffic),
    demandEntries(scene, traffic, highlight?.demands),
    tollEntries(traffic),
  ];
}

function networkEntries({ holes }: Scene, { network, routing }: Traffic): Paragraph {
  const { capacities, amounts, oneWay } = network;
  const common = commonLength(capacities);
  const pipe = bar(COLOURS.slack, 6);
  const ring = tag('circle', { cx: 11, r: 5, ...stroke(COLOURS.faintInk, 2) });
  const [p, q] = routing.share;
  return [
    holes.length > 0 && { symbol: swatch(COLOURS.hole, COLOURS.slack), label: counted(holes.length, 'hole') },
    {
      symbol: pipe,
      label:
        common === undefined
          ? `${routing.paths.length > 0 ? 'load/' : ''}capacity; wider is more`
          : `all capacities are ${compact(common)}`,
    },
    routing.full.length > 0 && { symbol: bar(COLOURS.ink, 9) + pipe, label: counted(routing.full.length, 'full edge') },
    oneWay && { symbol: pipe + path('M7 -4L17 0L7 4Z', { fill: COLOURS.ink }), label: 'one way' },
    amounts.length > 0 && { symbol: ring, label: 'terminal' },
    p > 0 &&
      p !== q && {
        label: `each demand gets ${p < q ? `${brief((100 * p) / q)}% of` : `${compact(p / q)} times`} its amount`,
      },
  ];
}

function demandEntries({ ids = [] }: Scene, traffic: Traffic, forward?: readonly number[]): Paragraph {
  const colours = demandColours(traffic, forward);
  const name = (vertex: number): string => shortened(String(ids[vertex]), LONGEST_ID);
  const { amounts, oneWay } = traffic.network;
  const others = amounts.length - colours.size;
  return [
    ...Array.from(colours, ([demand, colour]) => {
      const ends = traffic
        .endsOf(demand)
        .map(name)
        .join(oneWay ? ' → ' : ' – ');
      return { symbol: bar(colour, 4), label: `${ends}: ${compact(amounts[demand])}` };
    }),
    others > 0 && { symbol: bar(COLOURS.others, 4), label: counted(others, 'other demand') },
  ];
}

function bottleneckEntries({ bottleneck, curves, tolls, isRefusal, isLatent }: Traffic): Paragraph {
  if (!bottleneck) return [];
  const { kind, edges, demands } = bottleneck;
  const walls = bar(COLOURS.bottleneck, 9) + bar(COLOURS.slack, 4);
  const dashes = path('M1 0H21', { ...stroke(COLOURS.faintInk, 2), 'stroke-dasharray': '4 4' });
  const drawn = isRefusal && demands.length > MOST_CROSSING ? `, of which ${MOST_CROSSING} are drawn` : '';
  const duty =
    edges.length === 0 ? 'cannot be sent at all' : kind === 'tolls' ? 'cannot avoid paying' : 'must cross it';
  const [, { fill }] = partStyles(true);
  return [
    (kind !== 'tolls' || edges.length > 0) && {
      symbol: isLatent
        ? path('M0 0H22', { ...stroke(COLOURS.bottleneck, 3), ...DASHED })
        : curves
          ? wave(COLOURS.bottleneck)
          : walls,
      label: `${isLatent ? 'tightest place' : 'bottleneck'}: ${nameOf(bottleneck, tolls !== undefined)}`,
    },
    kind === 'tolls' &&
      !isLatent &&
      bottleneck.leaves && {
        symbol: swatch(fill, fill),
        label: edges.length > 0 ? 'no other edge leads out of here' : 'there is no way out of here',
      },
    { symbol: isRefusal ? dashes : undefined, label: `${counted(demands.length, 'demand')} ${duty}${drawn}` },
    kind === 'k23' && { label: 'S₁ to S₂, and one T to another, count twice' },
  ];
}

function tollEntries({ bottleneck, tolls }: Traffic): Paragraph {
  return [bottleneck?.kind === 'tolls' && bottleneck.edges.length > 0 && { label: tolls ? WEIGHING : COUNTING }];
}

function nameOf({ kind, edges }: Bottleneck, hasBadges: boolean): string {
  const count = counted(edges.length, 'edge');
  if (kind === 'tolls') return hasBadges ? `${count}, with their tolls in red` : `${count} with a toll of 1`;
  return `${kind === 'cut' ? 'a cut' : 'a (2,3)-metric'} across ${count}`;
}
