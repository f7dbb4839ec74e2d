import { extname } from 'node:path';
import { writeCoordinates, writeDistances, writeNexus } from '@cutpack/graph-io';
import { counted } from '@cutpack/internal';
import { type AnyProblem, type Instance, type Packing, type TerminalProblem } from '@cutpack/packing';
import { packTerminals } from '@cutpack/terminal-packer';
import { pack, type Strategy } from '@cutpack/three-hole-packer';
import { type Command, Option } from 'commander';
import { addHoleFlags, addOutputFlags, addReadFlags, AS_FLAGS, FILE_ARGUMENT, integer } from '../flags.js';
import { HOW_TO_CHOOSE, type InstanceFlags, withInstance } from '../load.js';
import type { HoleMark } from '../packing-file.js';
import { withProgress } from '../progress.js';
import { Refusal } from '../refusal.js';
import { checkJsonName, type OutputFlags, type Shell } from '../shell.js';
import { graphRows, SAVE_HINT } from '../summaries.js';
import {
  addTerminalFlag,
  advisingTerminals,
  choosesAny,
  type TerminalFlags,
  withChosenTerminals,
} from '../terminals.js';
import { figure, someIds, table } from '../words.js';

const FORMS = ['json', 'distances', 'coordinates', 'nexus'] as const;
type Form = (typeof FORMS)[number];

/** It comes last, so that no note or result hides it. */
const NO_HOLES = `
warning: THE PACKING IS EMPTY, as the graph has no holes.
Choose up to three with ${HOW_TO_CHOOSE}; \`cutpack faces\` lists the faces. Or give --terminals.
`;

interface PackFlags extends InstanceFlags, TerminalFlags {
  strategy: Strategy;
  decimals?: number;
  integral?: boolean;
  expand?: boolean;
  to?: Form;
  rimOnly?: boolean;
  escapeLabels?: boolean;
}

export function addPack(program: Command, shell: Shell): void {
  const command = program
    .command('pack')
    .description('find cuts and (2,3)-metrics that realize the distances on each hole, or between terminals')
    .argument(...FILE_ARGUMENT)
    .addOption(new Option('--strategy <name>', 'how to find them').choices(['batched', 'paper']).default('batched'))
    .option('--decimals <n>', 'round lengths to so many places (default: what they need, up to 9)', integer(0, 15))
    .option('--integral', 'refuse a cycle of odd length, instead of halving the weights');
  addOutputFlags(command)
    .option('--expand', 'list the vertices of each metric in the JSON')
    .addOption(new Option('--to <form>', 'write distances or ℓ₁ coordinates as CSV, or Nexus splits').choices(FORMS))
    .option('--rim-only', 'give coordinates or splits for the vertices of the holes, or the terminals, alone')
    .option('--escape-labels', 'percent-encode what phangorn would misread in a Nexus label');
  addReadFlags(addTerminalFlag(addHoleFlags(command))).action((path: string, flags: PackFlags) => {
    const form = chooseForm(flags);
    return withInstance(shell, path, { ...flags, leavesLengths: true }, async (instance, asRead) => {
      if (form === 'json') checkJsonName(jsonFlags(flags));
      const packing = findPacking(shell, withChosenTerminals(instance, flags), flags);
      const { problem } = packing;
      if (flags.terminals && asRead.holes?.length) shell.note("The terminals take the place of the file's holes.");
      shell.note(...problem.notes);
      const mark: HoleMark = (asRead.holes ?? asRead.terminals) && choosesAny(flags) ? { replacesHoles: true } : {};
      await (form === 'json'
        ? writeJson(shell, packing, mark, flags)
        : shell.write(flags, textOf(shell, packing, form, flags)));
      if (!problem.terminals && problem.holes.length === 0) shell.tell(NO_HOLES);
    });
  });
}

function findPacking(shell: Shell, instance: Instance, flags: PackFlags): Packing<AnyProblem> {
  const { strategy, decimals, integral, missingLength } = flags;
  const options = { decimals, integral, missingLength };
  if (instance.terminals?.length) {
    if (strategy === 'paper') throw new Refusal('--strategy paper serves holes, not terminals');
    return packTerminals(instance, options);
  }
  return advisingTerminals('To pack up to five terminals in any graph, use --terminals.', () =>
    withProgress(shell, (onProgress) => pack(instance, { ...options, strategy, onProgress })),
  );
}

/** The form that --to names, or that the name of the output implies; and a check that the other options suit it. */
function chooseForm({ to, out = '', json, expand, rimOnly, escapeLabels }: PackFlags): Form {
  const extension = extname(out).toLowerCase();
  if (to === undefined && extension === '.csv') throw new Refusal('for CSV, give --to distances or --to coordinates');
  const form = to ?? (['.nex', '.nexus', '.nxs'].includes(extension) ? 'nexus' : 'json');
  const misfits = [
    json && form !== 'json' && '--json',
    expand && form !== 'json' && '--expand',
    rimOnly && form !== 'coordinates' && form !== 'nexus' && '--rim-only',
    escapeLabels && form !== 'nexus' && '--escape-labels',
  ];
  const misfit = misfits.find(Boolean);
  if (misfit) throw new Refusal(`${misfit} does not go with --to ${form}`);
  return form;
}

/** --expand and --to json ask for JSON as plainly as --json does. */
function jsonFlags({ out, json, expand, to }: PackFlags): OutputFlags {
  return { out, json: json ?? expand ?? to === 'json' };
}

function writeJson(shell: Shell, packing: Packing<AnyProblem>, mark: HoleMark, flags: PackFlags): Promise<void> {
  const json = (): object => {
    const compact = packing.toJSON();
    if (!flags.expand) return { ...compact, ...mark };
    const { scale, decimals, holes, rotation, terminals } = compact;
    return { scale, decimals, holes, rotation, terminals, ...mark, metrics: packing.metrics() };
  };
  return shell.result(jsonFlags(flags), json, () => summarize(packing));
}

function textOf(
  shell: Shell,
  packing: Packing<AnyProblem>,
  form: Form,
  { rimOnly, escapeLabels }: PackFlags,
): Iterable<string> {
  if (form === 'distances') return writeDistances(packing);
  const others = packing.metricCount - packing.cutCount;
  if (others > 0) {
    const reason = `--to ${form} needs cuts alone, but this packing has ${counted(others, '(2,3)-metric')}`;
    const fewer = packing.problem.terminals ? 'up to four terminals' : 'one or two holes';
    throw new Refusal(`${reason}; with ${fewer} there are none`);
  }
  if (form === 'coordinates') return writeCoordinates(packing, { rimOnly });
  return writeNexus(packing, { ...AS_FLAGS, rimOnly, escapeLabels, onNote: (note) => shell.note(note) });
}

function summarize(packing: Packing<AnyProblem>): string {
  const { problem, metricCount, cutCount, scale } = packing;
  const describe = (from: number, to: number): string => {
    let weight = 0;
    for (let metric = from; metric < to; metric++) weight += packing.weight(metric);
    return from === to ? 'none' : `${figure(to - from)}, of total weight ${figure(weight / scale)}`;
  };
  const full = packing.loads().filter((load, edge) => load === problem.lengths[edge]).length;
  const rows = [
    ...(problem.terminals ? terminalRows(problem) : graphRows(problem)),
    ['Cuts', describe(0, cutCount)],
    ['(2,3)-metrics', describe(cutCount, metricCount)],
    ['Weights', scale === 1 ? 'integers' : `multiples of 1/${figure(scale)}`],
    ['Full edges', `${figure(full)} of ${figure(problem.graph.edgeCount)}`],
  ];
  return `${table(rows)}\n${SAVE_HINT}`;
}

function terminalRows({ graph, ids, terminals }: TerminalProblem): string[][] {
  return [
    ['Graph', `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`],
    ['Terminals', someIds(terminals.map((v) => ids[v]))],
  ];
}
