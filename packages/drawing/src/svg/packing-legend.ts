/* What the legend says of a graph and its packing. */
import { counted } from '@cutpack/internal';
import type { AnyProblem, Packing } from '@cutpack/packing';
import type { Weave } from '../curves/weave.js';
import type { PictureOptions } from '../options.js';
import type { Gauged, Scene } from '../scene.js';
import { shortened } from './ids.js';
import { commonLength, lengthsLeft } from './labels.js';
import { bar, type Paragraph, swatch, wave } from './legend.js';
import { brief, path, stroke, tag } from './markup.js';
import { COLOURS, partStyles } from './palette.js';
import type { Parted } from './terminals.js';

export function packingLegend(scene: Scene, { metric, highlight }: PictureOptions, weave?: Weave): Paragraph[] {
  const { metrics, contracted } = scene;
  if (!metrics || !weave) return [graphEntries(scene)];
  const { packing } = metrics;
  return [
    [...graphEntries(scene), ...curveEntries(packing, weave), ...(contracted ? [] : gaugeEntries(metrics))],
    metric === undefined ? [] : selectionEntries(packing, metric),
    sampleEntries(packing, weave, metric === undefined ? highlight?.metrics : undefined),
  ];
}

export function terminalLegend(scene: Scene, { metric, highlight }: PictureOptions, parted?: Parted): Paragraph[] {
  const { terminals = [], ids = [], terminalMetrics } = scene;
  const names = terminals.map((vertex) => shortened(String(ids[vertex]))).join(', ');
  const ring = tag('circle', { cx: 11, r: 7, ...stroke(COLOURS.ink, 1.5) }) + path('M11 0h.01', stroke(COLOURS.ink, 7));
  const graph = [
    terminals.length > 0 && { symbol: ring, label: `${counted(terminals.length, 'terminal')}: ${names}` },
    ...graphEntries(scene),
  ];
  if (!terminalMetrics) return [graph];
  const { packing } = terminalMetrics;
  const { cutCount, metricCount } = packing;
  const kinds = [
    cutCount > 0 && counted(cutCount, 'cut'),
    metricCount > cutCount && counted(metricCount - cutCount, '(2,3)-metric'),
  ];
  const count = `The packing has ${kinds.filter(Boolean).join(' and ') || 'no metrics'}.`;
  // A picture that highlights something has a subject already.
  const needsHint = metricCount > 0 && !parted && !highlight;
  return [
    [...graph, ...(parted ? [] : gaugeEntries(terminalMetrics))],
    [{ label: needsHint ? `${count} To see the parts of one, choose it, as with --metric 1.` : count }],
    parted && metric !== undefined ? [...selectionEntries(packing, metric), ...separatedEntries(parted)] : [],
  ];
}

function separatedEntries({ isCut, once, twice }: Parted): Paragraph {
  const colour = isCut ? COLOURS.cut : COLOURS.k23;
  return [
    once.length > 0 && { symbol: bar(colour, 3), label: `${counted(once.length, 'edge')} crossed` },
    twice.length > 0 && {
      symbol: bar(colour, 8) + bar(COLOURS.paper, 2.5),
      label: `${counted(twice.length, 'edge')} crossed twice`,
    },
  ];
}

function graphEntries(scene: Scene): Paragraph {
  const { sheet, holes, merged, contracted } = scene;
  if (sheet.original.vertexCount === 0) return [{ label: 'The graph has no vertices.' }];
  const lengths = lengthsLeft(scene);
  const length = commonLength(lengths);
  const isUsedUp = contracted !== undefined && lengths?.includes(0);
  const blob = tag('circle', { cx: 11, r: 7, fill: COLOURS.cut, 'fill-opacity': 0.3 });
  return [
    holes.length > 0 && { symbol: swatch(COLOURS.hole, COLOURS.ink), label: counted(holes.length, 'hole') },
    isUsedUp && { label: length === 0 ? 'all lengths are used up' : 'lengths that are used up are not written' },
    !isUsedUp && length !== undefined && { label: `all lengths ${contracted ? 'left ' : ''}are ${brief(length)}` },
    merged?.some((count) => count > 1) && { symbol: blob, label: 'vertices that have merged' },
    Boolean(contracted?.size) && { symbol: bar(COLOURS.merged, 10), label: 'merged into one vertex' },
  ];
}

function curveEntries({ cutCount, metricCount }: Packing, { threads, weights }: Weave): Paragraph {
  const curveCount = threads.reduce((sum, { isCut, curves }) => sum + (isCut ? 0 : curves.length), 0);
  const curves = threads.length === metricCount ? `, in ${counted(curveCount, 'curve')}` : '';
  return [
    cutCount > 0 && { symbol: wave(COLOURS.cut), label: counted(cutCount, 'cut') },
    metricCount > cutCount && {
      symbol: wave(COLOURS.k23),
      label: counted(metricCount - cutCount, '(2,3)-metric') + curves,
    },
    new Set(weights).size > 1 && {
      symbol: path('M1 0L21 -4V4Z', { fill: COLOURS.faintInk }),
      label: 'wider is heavier',
    },
  ];
}

function gaugeEntries({ fullness }: Gauged): Paragraph {
  const partlyFull = bar(COLOURS.slack, 2.5) + path('M8 0H14', stroke(COLOURS.edge, 2.5));
  return [
    fullness.some((share) => share >= 1) && { symbol: bar(COLOURS.edge, 2.5), label: 'full edge' },
    fullness.some((share) => share < 1) && { symbol: partlyFull, label: 'partly full' },
  ];
}

function selectionEntries(packing: Packing<AnyProblem>, metric: number): Paragraph {
  const isCut = packing.kind(metric) === 'cut';
  return [
    { label: `A ${isCut ? 'cut' : '(2,3)-metric'} of weight ${brief(packing.weight(metric) / packing.scale)}:` },
    ...partStyles(isCut).map(({ name, fill }) => ({ symbol: swatch(fill, fill), label: name })),
  ];
}

function sampleEntries({ metricCount }: Packing, { threads }: Weave, forward?: readonly number[]): Paragraph {
  if (threads.length === metricCount) return [];
  if (!forward) {
    const share = `${threads.length} of ${counted(metricCount, 'metric')}`;
    return [{ label: `The curves are a sample: ${share}, picked by weight within each kind.` }];
  }
  const [chosen, missing] = [counted(forward.length, 'highlighted metric'), forward.length - threads.length];
  if (missing <= 0) return [{ label: `The curves are the ${chosen}, without the others.` }];
  return [{ label: `The curves are a sample of the ${chosen}: ${missing.toLocaleString('en')} are not drawn.` }];
}
