import { extname } from 'node:path';
import { writeLoads, writePaths } from '@cutpack/graph-io';
import { solveLazily } from '@cutpack/internal';
import {
  type Bottleneck,
  type Instance,
  maxConcurrentFlow,
  route,
  type Routing,
  RoutingError,
  type SolverOptions,
  type Tolls,
} from '@cutpack/multiflow';
import { type Command, Option } from 'commander';
import { addDemandFlags, chosenDemands } from '../demands.js';
import { inputName } from '../files/read.js';
import {
  addDirectionFlags,
  addHoleFlags,
  addOutputFlags,
  addReadFlags,
  chosenDirections,
  FILE_ARGUMENT,
} from '../flags.js';
import { withInstance } from '../load.js';
import { withProgress } from '../progress.js';
import { Refusal, STATUS } from '../refusal.js';
import type { NetworkFlags, RouteMarks } from '../routing-file.js';
import { describeRefusal, summarizeRouting } from '../routing-summary.js';
import { checkJsonName, type Shell } from '../shell.js';

const TABLES = { paths: writePaths, loads: writeLoads };

interface RouteFlags extends NetworkFlags {
  max?: boolean;
  shorten: boolean;
  to?: 'json' | keyof typeof TABLES;
}

export function addRoute(program: Command, shell: Shell): void {
  const command = program
    .command('route')
    .description("find paths for demands within the edges' capacities, or the bottleneck that is in the way")
    .argument(...FILE_ARGUMENT)
    .option('--max', 'route the largest share that all demands can get, be it more or less than they ask')
    .option('--no-shorten', 'leave the paths as they are found, which is faster');
  addOutputFlags(command).addOption(
    new Option('--to <form>', 'write the paths, or the load of each edge, as CSV').choices(['json', 'paths', 'loads']),
  );
  addReadFlags(addHoleFlags(addDirectionFlags(addDemandFlags(command)))).action((path: string, given: RouteFlags) => {
    const flags = checkForm(given);
    const directions = chosenDirections(flags) ?? 'stated';
    return withInstance(shell, path, { ...flags, directions, network: true, leavesLengths: true }, async (instance) => {
      const chosen = await chosenDemands(shell, instance, flags);
      if (!chosen && !instance.demands)
        throw new Refusal(`${inputName(path)}: there are no demands; give --demands FILE or --all-pairs`);
      const isSummary = !flags.to && shell.isForPerson(flags);
      const routing = await solve(shell, path, { ...instance, demands: chosen ?? instance.demands }, flags, isSummary);
      shell.note(...routing.notes);

      const replacesDemands = chosen && instance.demands && true;
      const marks: RouteMarks = { capacityFrom: flags.capacity, directions, replacesDemands };
      const summary = (): string => (routing.limit ? summarizeRouting(routing, routing.limit, instance.unit) : '');
      if (flags.to === 'paths' || flags.to === 'loads') await shell.write(flags, TABLES[flags.to](routing));
      else await shell.result(flags, () => ({ ...routing, ...marks }), summary);

      if (flags.max || routing.routable) return;
      shell.status = STATUS.invalid;
      if (!isSummary) shell.tell(`${describeRefusal(routing.bottleneck)}\n`);
    });
  });
}

/** Checks before the work that the output's options agree. --to json asks for JSON as plainly as --json does. */
function checkForm(flags: RouteFlags): RouteFlags {
  const { to, out = '', json } = flags;
  if (to === undefined && extname(out).toLowerCase() === '.csv')
    throw new Refusal('for CSV, give --to paths or --to loads');
  if (to === undefined) checkJsonName(flags);
  if (json && to && to !== 'json') throw new Refusal(`--json does not go with --to ${to}`);
  return { ...flags, json: json ?? to === 'json' };
}

async function solve(
  shell: Shell,
  path: string,
  network: Instance,
  { max, shorten, missingLength }: RouteFlags,
  findLimit: boolean,
): Promise<Routing<Bottleneck | Tolls>> {
  const work = (method: Pick<SolverOptions, 'solver' | 'method'>): Routing<Bottleneck | Tolls> =>
    withProgress(shell, (onProgress) => {
      const options = { ...method, shorten, missingLength, findLimit, onProgress };
      return max ? maxConcurrentFlow(network, options) : route(network, options);
    });
  try {
    return await solveLazily(work, async () => (await import('@cutpack/general-solver')).loadSolver());
  } catch (error) {
    throw error instanceof RoutingError ? new Refusal(`${inputName(path)}: ${error.message}`) : error;
  }
}
