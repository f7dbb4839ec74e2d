import { ReadError } from '@cutpack/graph-io';
import { Command, CommanderError } from 'commander';
import manifest from '../package.json' with { type: 'json' };
import { addConvert } from './commands/convert.js';
import { addDraw } from './commands/draw.js';
import { addFaces } from './commands/faces.js';
import { addGenerate } from './commands/generate.js';
import { addGraphs } from './commands/graphs.js';
import { addPack } from './commands/pack.js';
import { addRoute } from './commands/route.js';
import { addVerify } from './commands/verify.js';
import { NO_MEMORY, Refusal, STATUS } from './refusal.js';
import { Shell, type Streams } from './shell.js';

const DESCRIPTION = `Packs cuts and (2,3)-metrics: simple distances that fit inside the edges of a graph, and add up to its distances. \
That works around up to three faces of a planar graph, its holes, or between up to five vertices of any graph, its terminals. \
Also routes demands through any network.`;

const EPILOGUE = `
To try it without a file:
  cutpack generate grid | cutpack pack -
  cutpack generate k23 | cutpack route - --all-pairs

On your own files:
  cutpack pack mesh.off                  a mesh's holes are its boundary loops
  cutpack faces streets.graphml          lists the faces, with their numbers
  cutpack pack streets.graphml --outer --face 2 --out packing.json
  cutpack verify streets.graphml packing.json
  cutpack pack any.dimacs --terminals 1,2,3,4,5
  cutpack route streets.csv --demands trips.csv --to loads --out loads.csv

On a terminal a result is a summary. Piped, or with --out or --json, it is JSON.
Exit status: 0 done, 1 the demands do not fit or the result is invalid,
2 bad input or usage. \`cutpack COMMAND --help\` lists a command's options.`;

/** Runs a command line, and returns the exit status. */
export async function run(args: readonly string[], streams: Streams): Promise<number> {
  const shell = new Shell(streams);
  const program = new Command('cutpack')
    .description(DESCRIPTION)
    .version(manifest.version)
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('(`cutpack --help` lists the commands)')
    .exitOverride()
    .configureOutput({ writeOut: (text) => streams.stdout.write(text), writeErr: (text) => shell.tell(text) });
  for (const add of [addPack, addRoute, addVerify, addConvert, addFaces, addGraphs, addDraw, addGenerate])
    add(program, shell);
  for (const command of program.commands)
    command.showHelpAfterError(`(\`cutpack ${command.name()} --help\` lists the arguments and options)`);
  try {
    await program.parseAsync(args, { from: 'user' });
    return shell.status;
  } catch (error) {
    return report(error, shell);
  }
}

function report(error: unknown, shell: Shell): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? STATUS.done : STATUS.badInput;
  if (error instanceof Refusal || error instanceof ReadError) {
    shell.tell(`error: ${error.message}\n`);
    return error instanceof Refusal ? error.status : STATUS.badInput;
  }
  if (error instanceof RangeError && error.message.includes('allocation failed')) {
    shell.tell(`error: ${NO_MEMORY}\n`);
    return STATUS.badInput;
  }
  shell.tell(`This is a fault in cutpack, not in your input:\n${error instanceof Error ? error.stack : error}\n`);
  return STATUS.fault;
}
