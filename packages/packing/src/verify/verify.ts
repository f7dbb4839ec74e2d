import type { GraphologyExport, Instance } from '@cutpack/instance';
import { isRecord, mostPairsWithin, show } from '@cutpack/internal';
import type { CompactPacking, ExpandedPacking } from '../json/forms.js';
import { holeIds } from '../json/holes.js';
import { checkScale, checkTotalWeight, type OpenedPacking, openPacking } from '../json/open.js';
import type { Packing } from '../packing.js';
import { PackingError } from '../packing-error.js';
import type { AnyProblem } from '../problem.js';
import { findOverload } from './loads.js';
import { findMismatch, type Mismatch } from './pairs.js';
import { findTerminalMismatch } from './terminal-pairs.js';
import type { EdgeFailure, Failure, PairFailure, Verdict, VerifyOptions } from './verdict.js';

/**
 * Checks that the metrics are well-formed, that they fit every edge (the paper's 1.1), and that they add up to the
 * distance between every two vertices of each hole (1.2), or every two terminals. It is exact and deterministic, and
 * shares no logic with the packers. Lengths are rounded to the packing's own `decimals`. The packing may be any parsed
 * JSON. An instance without `holes` or `terminals` is checked on those that the packing records.
 *
 * @example
 * ```js
 * import { verify } from '@cutpack/packing';
 *
 * const instance = { nodes: [{ id: 'a' }, { id: 'b' }], edges: [{ source: 'a', target: 'b', length: 1.5 }] };
 * const verdict = verify(instance, {
 *   scale: 10,
 *   decimals: 1,
 *   holes: [['a', 'b']],
 *   metrics: [{ kind: 'cut', weight: 12, side: ['a'] }],
 * });
 * if (!verdict.valid) console.log(verdict.failure.message); // Vertices "a" and "b" are 1.5 apart, but the packing gives 1.2.
 * ```
 *
 * @throws {@link PackingError} if the value is no packing in a known format, or was made for another graph.
 * @throws {@link InstanceError} if the instance is at fault.
 */
export function verify(
  source: Instance | GraphologyExport | AnyProblem,
  packing: Packing<AnyProblem> | CompactPacking | ExpandedPacking,
  options: VerifyOptions = {},
): Verdict {
  try {
    // A Packing is judged by the file that it writes, not by its own answers.
    const json: unknown = isRecord(packing) && typeof packing.toJSON === 'function' ? packing.toJSON() : packing;
    return judge(openPacking(source, json, options), options);
  } catch (error) {
    if (!(error instanceof PackingError) || (error.code !== 'bad-metric' && error.code !== 'bad-scale')) throw error;
    return { valid: false, failure: { code: error.code, message: error.message, path: error.path } };
  }
}

function judge(opened: OpenedPacking, { onProgress }: VerifyOptions): Verdict {
  const { problem, scale, tables } = opened;
  const { graph, ids, decimals, notes } = problem;
  // A changed length often changes the scale too, and then the edge or pair says more. So the scale is judged last.
  if (scale !== 10 ** decimals && scale !== 2 * 10 ** decimals) checkScale(opened);
  const ratio = scale / problem.scale;
  const lengths = problem.lengths.map((length) => length * ratio);

  const invalid = (failure: Failure): Verdict => ({ valid: false, failure, ...(notes.length > 0 && { notes }) });
  const overload = findOverload(graph, lengths, tables);
  if (overload) return invalid(edgeFailure(opened, overload, lengths[overload.edge]));
  checkTotalWeight(tables);

  const holes = problem.terminals ? [] : holeIds(problem);
  const groups: readonly (readonly unknown[])[] = problem.terminals ? problem.groups : holes;
  const total = groups.reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  const report = (): void => onProgress?.({ stage: 'Verify', done: ++done, total });
  const mismatch = problem.terminals
    ? findTerminalMismatch({ ...problem, lengths }, tables, report)
    : findMismatch({ ...problem, lengths }, tables, report);
  if (mismatch) return invalid(pairFailure(opened, mismatch));
  checkScale(opened);

  const pairs = mostPairsWithin(groups);
  const terminals = problem.terminals?.map((v) => ids[v]);
  return { valid: true, edges: graph.edgeCount, pairs, holes, ...(terminals && { terminals }), decimals, notes };
}

function edgeFailure(
  opened: OpenedPacking,
  { edge, load }: { edge: number; load: bigint },
  length: number,
): EdgeFailure {
  const { graph, ids } = opened.problem;
  const [source, target] = [ids[graph.head[2 * edge + 1]], ids[graph.head[2 * edge]]];
  const [carried, allowed] = [unscale(opened, load), unscale(opened, length)];
  const message = `Edge ${edge}, from ${show(source)} to ${show(target)}, carries ${carried} but has length ${allowed}.`;
  return { code: 'overloaded-edge', message, edge, ends: [source, target], load: +carried, length: +allowed };
}

function pairFailure(opened: OpenedPacking, mismatch: Mismatch): PairFailure {
  const [source, target] = [mismatch.source, mismatch.target].map((v) => opened.problem.ids[v]);
  const [packed, distance] = [unscale(opened, mismatch.packed), unscale(opened, mismatch.distance)];
  const message = `Vertices ${show(source)} and ${show(target)} are ${distance} apart, but the packing gives ${packed}.`;
  const { hole } = mismatch;
  return { code: 'unrealized-pair', message, hole, pair: [source, target], packed: +packed, distance: +distance };
}

/** An integer divided by the packing's scale, with all its digits. */
function unscale({ scale, problem }: OpenedPacking, value: bigint | number): string {
  const places = problem.decimals + 1;
  const digits = String((BigInt(value) * 10n ** BigInt(places)) / BigInt(scale)).padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return digits.slice(0, -places) + (fraction && `.${fraction}`);
}
