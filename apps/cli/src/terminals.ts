/* Chooses the terminals of a packing, in place of holes. */
import { type Instance, InstanceError } from '@cutpack/packing';
import { type Command, Option } from 'commander';
import { type HoleFlags, list } from './flags.js';
import { choosesHoles } from './load.js';

export interface TerminalFlags extends HoleFlags {
  terminals?: string[];
}

export function addTerminalFlag(command: Command): Command {
  return command
    .optionsGroup("Terminals (these replace the file's own, and its holes):")
    .addOption(
      new Option('--terminals <a,b,c>', 'up to five vertices of any graph, planar or not')
        .argParser((text, earlier: string[] = []) => [...earlier, ...list(text)])
        .conflicts(['hole', 'face', 'at', 'outer', 'largest']),
    );
}

/** Whether options say whose distances count, in place of the file. */
export function choosesAny(flags: TerminalFlags): boolean {
  return flags.terminals !== undefined || choosesHoles(flags);
}

/** Does work that needs a planar graph, and adds `advice` on terminals to the refusal of any other. */
export function advisingTerminals<Result>(advice: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InstanceError && error.code === 'non-planar')) throw error;
    // A library may have wrapped the refusal in advice for programs.
    const { message } = error.cause instanceof Error ? error.cause : error;
    throw new InstanceError(error, `${message} ${advice}`);
  }
}

/** An instance in which chosen terminals replace the file's holes and terminals, and chosen holes its terminals. */
export function withChosenTerminals(instance: Instance, flags: TerminalFlags): Instance {
  if (flags.terminals) return { ...instance, holes: undefined, terminals: flags.terminals };
  return choosesHoles(flags) ? { ...instance, terminals: undefined } : instance;
}
