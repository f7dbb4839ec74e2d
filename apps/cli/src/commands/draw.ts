import { type DrawnRouting, Figure, type PictureOptions } from '@cutpack/drawing';
import { counted } from '@cutpack/internal';
import { readRouting } from '@cutpack/multiflow';
import { type AnyProblem, embed, type Instance, type Packing, prepareTerminals, readPacking } from '@cutpack/packing';
import type { Command } from 'commander';
import { addDemandFlags } from '../demands.js';
import { inputName } from '../files/read.js';
import { addDirectionFlags, addHoleFlags, addReadFlags, FILE_ARGUMENT, integer, RESULT_HELP } from '../flags.js';
import { withInstance } from '../load.js';
import { withPacking } from '../packing-file.js';
import { inStage } from '../progress.js';
import { Refusal } from '../refusal.js';
import { readResult } from '../result-file.js';
import { type NetworkFlags, withRouting } from '../routing-file.js';
import type { Shell } from '../shell.js';
import { addTerminalFlag, advisingTerminals, type TerminalFlags, withChosenTerminals } from '../terminals.js';

type DrawFlags = NetworkFlags & TerminalFlags & PictureOptions;

/** The most vertices that are laid out without coordinates. The time grows as n^1.5, and here is some minutes. */
const MOST_TO_LAY_OUT = 250_000;

/** With more vertices, each stage of drawing takes long enough to be shown. */
const MANY = 5000;

const NOT_PLANAR = 'To draw it as it is, mark up to five vertices with --terminals, or name a routing of it.';

export function addDraw(program: Command, shell: Shell): void {
  const command = program
    .command('draw')
    .description('draw the graph, its holes or terminals, and a packing or a routing as SVG')
    .argument(...FILE_ARGUMENT)
    .argument('[result]', RESULT_HELP)
    .option('-o, --out <file>', 'write the picture to a file')
    .option('--width <pixels>', 'the width of the picture (default: 900)', integer(100, 100_000))
    .option('--height <pixels>', 'its height, without the legend', integer(100, 100_000))
    .option('--metric <n>', 'show one metric as coloured parts, by its place in the packing, from 1', integer(1))
    .option('--max-metrics <n>', 'the most metrics to draw (default: all up to 150, else 60)', integer(0))
    .option('--ids', 'write the id of each vertex (default: where there is room)')
    .option('--no-ids', 'write no ids')
    .option('--lengths', 'write the length of each edge, or its load and capacity (default: where there is room)')
    .option('--no-lengths', 'write no lengths')
    .option('--no-legend', 'leave out the legend');
  addReadFlags(addDirectionFlags(addDemandFlags(addTerminalFlag(addHoleFlags(command))))).action(
    async (path: string, resultPath: string | undefined, flags: DrawFlags) => {
      if (flags.out === undefined && shell.streams.stdout.isTTY) {
        throw new Refusal('a terminal cannot show SVG; add --out picture.svg, or --out - to see its text');
      }
      if (/\.(png|jpe?g|pdf|eps)$/i.test(flags.out ?? '')) throw new Refusal('the picture is SVG; name the file so');
      const reading = { ...flags, leavesLengths: true };
      const write = (instance: Instance, json?: unknown): Promise<void> =>
        shell.write(flags, [drawGraph(shell, path, instance, json, flags)]);
      if (resultPath === undefined) {
        return withInstance(shell, path, reading, (instance) => write(withChosenTerminals(instance, flags)));
      }
      const result = await readResult(shell, resultPath, path);
      if (!result.isRouting) return withPacking(shell, path, result, reading, write);
      if (flags.terminals) throw new Refusal('--terminals goes with a packing, not a routing');
      return withRouting(shell, path, result, flags, (network, verdict) => {
        if (!verdict.valid) {
          if (verdict.fault !== 'rounding')
            throw new Refusal(`${result.name}: the routing is invalid. ${verdict.message}`);
          shell.note(verdict.message);
        }
        return shell.write(flags, [drawNetwork(shell, path, network, readRouting(network, result.json), flags)]);
      });
    },
  );
}

/** `json` is that of a packing, if there is one. */
function drawGraph(shell: Shell, path: string, instance: Instance, json: unknown, flags: DrawFlags): string {
  const step = stages(shell, path, instance, 3);
  const lengths = { missingLength: flags.missingLength };
  const packing =
    json === undefined ? json : step('Preparing', 0, () => readPacking<AnyProblem>(instance, json, lengths));
  const problem = packing?.problem ?? (instance.terminals?.length ? prepareTerminals(instance, lengths) : undefined);
  const options = pictureOptions(packing, flags);
  let bare: Figure;
  if (problem?.terminals) {
    shell.note(...(packing ? problem : problem.plain).notes);
    bare = step('Laying out', 1, () => orRefusal(path, () => Figure.ofGraph(problem.plain)));
  } else {
    const embedding =
      problem?.embedding ?? step('Embedding', 0, () => advisingTerminals(NOT_PLANAR, () => embed(instance, lengths)));
    shell.note(...(problem ?? embedding).notes);
    if (!embedding.coordinates) checkLayoutSize(path, instance.nodes.length);
    bare = step('Laying out', 1, () => Figure.of(embedding));
  }
  return step('Drawing', 2, () => (packing ? bare.packed(packing) : bare).draw(options)).svg;
}

function drawNetwork(shell: Shell, path: string, network: Instance, routing: DrawnRouting, flags: DrawFlags): string {
  const step = stages(shell, path, network, 2);
  const options = pictureOptions(undefined, flags);
  const figure = step('Laying out', 0, () => orRefusal(path, () => Figure.ofNetwork(network, routing)));
  shell.note(...(figure.embedding?.notes ?? []));
  return step('Drawing', 1, () => figure.draw(options)).svg;
}

/** A graph that is not planar may be too large to lay out. */
function orRefusal(path: string, layOut: () => Figure): Figure {
  try {
    return layOut();
  } catch (error) {
    throw error instanceof RangeError ? new Refusal(`${inputName(path)}: ${error.message}`) : error;
  }
}

type Stage = <Result>(name: string, done: number, work: () => Result) => Result;

/** Shows the stages of drawing a large graph, and refuses at once one that is too large. */
function stages(shell: Shell, path: string, { nodes }: Instance, total: number): Stage {
  if (nodes.some(({ x }) => x === undefined)) checkLayoutSize(path, nodes.length);
  return (stage, done, work) => inStage(shell, { stage, done, total }, nodes.length > MANY, work);
}

function checkLayoutSize(path: string, vertexCount: number): void {
  if (vertexCount <= MOST_TO_LAY_OUT) return;
  const [own, most] = [vertexCount, MOST_TO_LAY_OUT].map((count) => counted(count, 'vertex', 'vertices'));
  throw new Refusal(
    `${inputName(path)}: the graph has ${own}, but draw lays out at most ${most}; give it coordinates that draw it in the plane, as with --coordinates`,
  );
}

function pictureOptions(packing: Packing<AnyProblem> | undefined, flags: PictureOptions): PictureOptions {
  const { width, height, metric, maxMetrics, ids, lengths, legend } = flags;
  if (metric !== undefined && !packing) throw new Refusal('--metric needs a packing');
  if (metric !== undefined && packing && metric > packing.metricCount) {
    throw new Refusal(`there is no metric ${metric}: the packing has ${counted(packing.metricCount, 'metric')}`);
  }
  return { width, height, metric: metric && metric - 1, maxMetrics, ids, lengths, legend };
}
