import { counted } from '@cutpack/internal';
import type { RoutingJson } from '@cutpack/multiflow';
import { type CompactPacking, type Instance, readPacking, type Verdict, verify } from '@cutpack/packing';
import type { Command } from 'commander';
import { addDemandFlags } from '../demands.js';
import { addDirectionFlags, addHoleFlags, addOutputFlags, addReadFlags, FILE_ARGUMENT, RESULT_HELP } from '../flags.js';
import { withPacking } from '../packing-file.js';
import { withProgress } from '../progress.js';
import { Refusal, STATUS } from '../refusal.js';
import { readResult, type ResultFile } from '../result-file.js';
import { type NetworkFlags, withRouting } from '../routing-file.js';
import { describeValidRouting } from '../routing-summary.js';
import type { Shell } from '../shell.js';
import { addTerminalFlag, type TerminalFlags } from '../terminals.js';
import { someIds, table } from '../words.js';

type VerifyFlags = NetworkFlags & TerminalFlags;

export function addVerify(program: Command, shell: Shell): void {
  const command = program
    .command('verify')
    .description('check a packing or a routing, without trusting the program that found it')
    .argument(...FILE_ARGUMENT)
    .argument('<result>', RESULT_HELP);
  addReadFlags(addDirectionFlags(addDemandFlags(addTerminalFlag(addHoleFlags(addOutputFlags(command)))))).action(
    async (path: string, resultPath: string, flags: VerifyFlags) => {
      const result = await readResult(shell, resultPath, path);
      if (result.isRouting && flags.terminals) throw new Refusal('--terminals goes with a packing, not a routing');
      await (result.isRouting ? checkRouting : checkPacking)(shell, path, result, flags);
    },
  );
}

function checkRouting(shell: Shell, path: string, result: ResultFile, flags: VerifyFlags): Promise<void> {
  return withRouting(shell, path, result, flags, async (_, verdict) => {
    await shell.result(
      flags,
      () => verdict,
      () => (verdict.valid ? describeValidRouting(result.json as RoutingJson, verdict) : ''),
    );
    if (!verdict.valid) throw new Refusal(`the routing is invalid. ${verdict.message}`, STATUS.invalid);
  });
}

function checkPacking(shell: Shell, path: string, result: ResultFile, flags: VerifyFlags): Promise<void> {
  return withPacking(shell, path, result, { ...flags, leavesLengths: true }, async (instance, json) => {
    const verdict = judge(shell, instance, json, flags);
    shell.note(...(verdict.notes ?? []));
    await shell.result(
      flags,
      () => verdict,
      () => summarize(verdict),
    );
    if (!verdict.valid) throw new Refusal(`the packing is invalid. ${verdict.failure.message}`, STATUS.invalid);
  });
}

function judge(shell: Shell, instance: Instance, json: unknown, { missingLength }: VerifyFlags): Verdict {
  const verdict = withProgress(shell, (onProgress) =>
    verify(instance, json as CompactPacking, { missingLength, onProgress }),
  );
  // An older file does not record its holes. If they were forgotten here, "valid" would say next to nothing.
  const isIdle = verdict.valid && verdict.pairs === 0 && !verdict.terminals && !instance.holes;
  if (isIdle && readPacking(instance, json, { missingLength }).metricCount > 0) {
    throw new Refusal('the graph has no holes to check the distances on; choose them as you did for `cutpack pack`');
  }
  return verdict;
}

function summarize(verdict: Verdict): string {
  if (!verdict.valid) return '';
  const [edges, pairs] = [counted(verdict.edges, 'edge'), counted(verdict.pairs, 'pair')];
  const valid = `Valid: the packing fits ${edges} and realizes the distance of ${pairs}`;
  if (verdict.terminals?.length) return `${valid} among the terminals ${someIds(verdict.terminals)}.\n`;
  if (verdict.holes.length === 0) return `${valid}, as there are no holes.\n`;
  const rows = verdict.holes.map((ids, i) => [
    `Hole ${i + 1}`,
    counted(ids.length, 'vertex', 'vertices'),
    someIds(ids),
  ]);
  return `${valid} on ${counted(rows.length, 'hole')}.\n\n${table(rows)}`;
}
