/* The steps of reading a packing that `readPacking` and `verify` share. */
import { type EmbedOptions, type GraphologyExport, type Instance, InstanceError } from '@cutpack/instance';
import { isIntegerIn, MAX_DECIMALS, resultKind } from '@cutpack/internal';
import { MAX_TOTAL_LENGTH } from '../limits.js';
import type { Tables } from '../metrics/tables.js';
import { PackingError } from '../packing-error.js';
import { rescale } from '../prepare.js';
import type { AnyProblem } from '../problem.js';
import { checkFormat, readCompact } from './compact.js';
import { readExpanded } from './expanded.js';
import { malformed, recordAt } from './fields.js';
import { prepareFor } from './record.js';

const NO_PACKING = 'This is no packing: it has neither "format" nor "metrics".';
const IS_ROUTING = 'This is a routing, not a packing. Check it with verifyRouting, or read it with readRouting.';

/** The metrics of either JSON form, just as it lists them. */
export interface OpenedPacking {
  /** The problem, rounded to the packing's decimals. */
  readonly problem: AnyProblem;
  /** The scale that the packing states. */
  readonly scale: number;
  readonly tables: Tables;
}

/** Reads either form, and checks that each metric is one. */
export function openPacking(
  source: Instance | GraphologyExport | AnyProblem,
  value: unknown,
  options: EmbedOptions,
): OpenedPacking {
  if (resultKind(value) === 'routing') throw new PackingError('malformed', IS_ROUTING, 'format');
  const given = isProblem(source) ? source : prepareFor(source, value, options);
  const json = recordAt('', value);
  const isCompact = json.format !== undefined;
  if (isCompact) checkFormat(json);
  else if (json.metrics === undefined) throw new PackingError('malformed', NO_PACKING, '');
  const { scale, decimals } = json;
  if (!isIntegerIn(decimals, 0, MAX_DECIMALS))
    throw malformed('decimals', `an integer from 0 to ${MAX_DECIMALS}`, decimals);
  if (typeof scale !== 'number') throw malformed('scale', 'a number', scale);
  const tables = isCompact ? readCompact(json, given) : readExpanded(json, given);
  if (tables.folder && !given.terminals) {
    throw new PackingError('wrong-instance', 'The packing has a folder, which serves terminals, not holes.', 'folder');
  }
  return { problem: withDecimals(given, decimals), scale, tables };
}

/** Throws unless the packing has the scale that the lengths call for. */
export function checkScale({ problem, scale }: OpenedPacking): void {
  if (scale === problem.scale) return;
  const wanted = `with decimals ${problem.decimals}, the instance's lengths call for ${problem.scale}`;
  throw new PackingError('bad-scale', `The packing's scale is ${scale}, but ${wanted}.`, 'scale');
}

/** Throws unless all sums of weights are exact. */
export function checkTotalWeight({ cuts, nests, folder }: Tables): void {
  const total = (folder ? [cuts, folder] : [cuts, ...nests]).reduce(
    (sum, { weights }) => weights.reduce((a, b) => a + b, sum),
    0,
  );
  if (total <= MAX_TOTAL_LENGTH) return;
  throw new PackingError('bad-metric', `The packing's weights add up to ${total}, past the limit of 2^50.`);
}

function isProblem(source: object): source is AnyProblem {
  return typeof (source as Partial<AnyProblem> | null)?.vertexOf === 'function';
}

function withDecimals(problem: AnyProblem, decimals: number): AnyProblem {
  try {
    return decimals === problem.decimals ? problem : rescale(problem, decimals);
  } catch (error) {
    if (!(error instanceof InstanceError)) throw error;
    const message = `The packing has decimals ${decimals}, which takes the instance's lengths past the limit of 2^50.`;
    throw new PackingError('bad-scale', message, 'decimals');
  }
}
