import type { Packing } from '@cutpack/packing';
import type { Weave } from '../curves/weave.js';
import type { Scene } from '../scene.js';
import { commonLength } from './labels.js';
import { brief, counted, group, path, stroke, tag, text } from './markup.js';
import { COLOURS, partStyles } from './palette.js';

/** Sizes in pixels. A letter's is generous, since the fonts of the reader's machine are unknown. */
const [LETTER, LINE, SYMBOL, GAP, INSET] = [6.7, 20, 28, 14, 14];

/** A symbol, drawn from (0, 0) to (22, 0), with its meaning. Without a symbol it is a plain line of text. */
interface Entry {
  readonly symbol?: string;
  readonly label: string;
}

export interface Legend {
  readonly markup: string;
  readonly height: number;
}

const swatch = (fill: string, outline: string): string =>
  tag('rect', { x: 3, y: -6, width: 16, height: 12, rx: 2, fill, stroke: outline, 'stroke-width': 1.5 });
const wave = (colour: string): string => path('M1 4C9 4 13 -4 21 -4', stroke(colour, 2.5));

/** Explains what the picture shows, in as many lines as the width calls for. */
export function drawLegend(scene: Scene, width: number, weave?: Weave, metric?: number): Legend {
  const packing = scene.metrics?.packing;
  const paragraphs = [[...graphEntries(scene), ...(packing ? packingEntries(scene, packing, weave) : [])]];
  if (packing && metric !== undefined) paragraphs.push(selectionEntries(packing, metric));
  if (packing && weave && weave.threads.length < packing.metricCount) {
    const share = `${weave.threads.length} of ${counted(packing.metricCount, 'metric')}`;
    paragraphs.push(wrap(`The curves are a sample: ${share}, picked in proportion to weight.`, width - 2 * INSET));
  }
  const items: string[] = [];
  let y = -LINE / 2;
  for (const paragraph of paragraphs) {
    let x = Infinity;
    for (const { symbol, label } of paragraph) {
      const indent = symbol ? SYMBOL : 0;
      const extent = indent + LETTER * label.length;
      if (x + extent > width - INSET) [x, y] = [INSET, y + LINE];
      items.push(tag('g', { transform: `translate(${Math.round(x)} ${y})` }, (symbol ?? '') + text(label, indent, 0)));
      x += extent + GAP;
    }
  }
  return { markup: group('legend', { 'font-size': 12, fill: COLOURS.faintInk }, items), height: y + LINE };
}

function graphEntries({ sheet, holes, lengths, merged }: Scene): Entry[] {
  if (sheet.original.vertexCount === 0) return [{ label: 'The graph has no vertices.' }];
  const entries: Entry[] = [];
  if (holes.length > 0)
    entries.push({ symbol: swatch(COLOURS.hole, COLOURS.ink), label: counted(holes.length, 'hole') });
  const length = commonLength(lengths);
  if (length !== undefined) entries.push({ label: `all lengths are ${brief(length)}` });
  if (merged?.some((count) => count > 1)) {
    const symbol = tag('circle', { cx: 11, r: 7, fill: COLOURS.cut, 'fill-opacity': 0.3 });
    entries.push({ symbol, label: 'vertices that have merged' });
  }
  return entries;
}

function packingEntries({ metrics }: Scene, { cutCount, metricCount }: Packing, weave?: Weave): Entry[] {
  const line = (d: string, colour: string): string => path(d, stroke(colour, 2.5));
  const partlyFull = line('M1 0H21', COLOURS.slack) + line('M7 0H15', COLOURS.edge);
  const entries: (Entry | false | undefined)[] = [
    cutCount > 0 && { symbol: wave(COLOURS.cut), label: counted(cutCount, 'cut') },
    metricCount > cutCount && { symbol: wave(COLOURS.k23), label: counted(metricCount - cutCount, '(2,3)-metric') },
    new Set(weave?.weights).size > 1 && {
      symbol: path('M1 0L21 -4V4Z', { fill: COLOURS.faintInk }),
      label: 'wider is heavier',
    },
    metrics?.fullness.some((share) => share >= 1) && { symbol: line('M1 0H21', COLOURS.edge), label: 'full edge' },
    metrics?.fullness.some((share) => share < 1) && { symbol: partlyFull, label: 'partly full' },
  ];
  return entries.filter((entry) => typeof entry === 'object');
}

function selectionEntries(packing: Packing, metric: number): Entry[] {
  const isCut = packing.kind(metric) === 'cut';
  return [
    { label: `A ${isCut ? 'cut' : '(2,3)-metric'} of weight ${brief(packing.weight(metric) / packing.scale)}:` },
    ...partStyles(isCut).map(({ name, fill }) => ({ symbol: swatch(fill, fill), label: name })),
  ];
}

function wrap(sentence: string, width: number): Entry[] {
  const lines: string[] = [];
  for (const word of sentence.split(' ')) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && LETTER * longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines.map((label) => ({ label }));
}
