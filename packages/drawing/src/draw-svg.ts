import { embed, type GraphologyExport, type Instance, type NetworkOptions, parseTerminals } from '@cutpack/instance';
import { resultKind } from '@cutpack/internal';
import {
  type AnyProblem,
  type CompactPacking,
  type ExpandedPacking,
  type Packing,
  prepare,
  type PrepareOptions,
  readPacking,
} from '@cutpack/packing';
import { Figure } from './figure.js';
import type { PictureOptions, Remainder } from './options.js';
import type { DrawnRouting } from './routing/drawn-routing.js';

/** The options of {@link drawSvg}. Those of `prepare` count only where no `Packing` has settled them. */
export interface DrawOptions extends PictureOptions, PrepareOptions, NetworkOptions {
  /** Draws what a step of packing has left of the graph, instead of the graph and its metrics. */
  readonly step?: Remainder;
}

/**
 * A standalone SVG picture of an instance and, if one is given, of its packing or routing. Without a packing there
 * may be any number of holes, and with terminals or a routing the graph need not be planar.
 *
 * @example
 * ```js
 * import { drawSvg } from '@cutpack/drawing';
 *
 * const svg = drawSvg({ nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b' }] });
 * console.log(svg.slice(0, 4)); // <svg
 * ```
 *
 * @param result A `Packing` of the instance, the parsed JSON of one in either form, or a routing of its demands.
 * @throws `InstanceError` or `PackingError` if either is at fault, and `RangeError` if an option or a routing is.
 */
export function drawSvg(
  instance: Instance | GraphologyExport,
  result?: Packing<AnyProblem> | CompactPacking | ExpandedPacking | DrawnRouting,
  options: DrawOptions = {},
): string {
  if (result && isRouting(result)) return Figure.ofNetwork(instance, result, options).draw(options).svg;
  const opened = result && (isPacking(result) ? result : readPacking<AnyProblem>(instance, result, options));
  const { step } = options;
  const figure = layOutFor(instance, opened?.problem, options);
  if (step) return figure.after(step, (opened ?? prepare(instance, options)).scale).draw(options).svg;
  return (opened ? figure.packed(opened) : figure).draw(options).svg;
}

/** A packing says whether holes or terminals count; else the instance does. Only holes are packed in steps. */
function layOutFor(
  instance: Instance | GraphologyExport,
  problem: AnyProblem | undefined,
  options: DrawOptions,
): Figure {
  if (problem) return problem.terminals ? Figure.ofGraph(problem.plain) : Figure.of(problem.embedding);
  if (listsTerminals(instance) && !options.step) return Figure.ofGraph(parseTerminals(instance, options));
  return Figure.of(embed(instance, options));
}

function listsTerminals(instance: unknown): boolean {
  const { terminals, attributes } = Object(instance);
  const listed: unknown = terminals ?? attributes?.terminals;
  return Array.isArray(listed) && listed.length > 0;
}

function isRouting(value: object): value is DrawnRouting {
  return resultKind(value) === 'routing';
}

/** Not by `instanceof`: a program may hold both the ESM and the CommonJS copy of the class. */
function isPacking(value: object): value is Packing<AnyProblem> {
  return typeof (value as Partial<Packing>).crossedEdges === 'function';
}
