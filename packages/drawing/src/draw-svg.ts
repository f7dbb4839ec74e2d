import {
  type CompactPacking,
  embed,
  type ExpandedPacking,
  type Instance,
  type Packing,
  prepare,
  type PrepareOptions,
  readPacking,
} from '@cutpack/packing';
import { Figure } from './figure.js';
import type { PictureOptions, Remainder } from './options.js';

/** The options of {@link drawSvg}. Those of `prepare` count only where no `Packing` has settled them. */
export interface DrawOptions extends PictureOptions, PrepareOptions {
  /** Draws what a step of packing has left of the graph, instead of the graph and its metrics. */
  readonly step?: Remainder;
}

/**
 * A standalone SVG picture of an instance and, if one is given, of its packing. Without a packing there may be any
 * number of holes.
 *
 * @param packing A `Packing` of the instance, or the parsed JSON of one in either form.
 * @throws `InstanceError` or `PackingError` if either is at fault, and `RangeError` if an option is.
 */
export function drawSvg(
  instance: Instance,
  packing?: Packing | CompactPacking | ExpandedPacking,
  options: DrawOptions = {},
): string {
  const opened = packing && (isPacking(packing) ? packing : readPacking(instance, packing));
  const figure = Figure.of(opened?.problem.embedding ?? embed(instance, options));
  if (options.step) return figure.after(options.step, (opened ?? prepare(instance, options)).scale).draw(options).svg;
  return (opened ? figure.packed(opened) : figure).draw(options).svg;
}

/** Not by `instanceof`: a program may hold both the ESM and the CommonJS copy of the class. */
function isPacking(value: object): value is Packing {
  return typeof (value as Partial<Packing>).crossedEdges === 'function';
}
