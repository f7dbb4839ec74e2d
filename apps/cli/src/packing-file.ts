/* Reads a packing's file beside its graph, and settles whose holes or terminals count. */
import { isRecord } from '@cutpack/internal';
import { type Instance, PackingError, type RecordedHoles } from '@cutpack/packing';
import { type InstanceFlags, withInstance } from './load.js';
import { Refusal } from './refusal.js';
import type { ResultFile } from './result-file.js';
import type { Shell } from './shell.js';
import { choosesAny, type TerminalFlags, withChosenTerminals } from './terminals.js';

/** The member by which `pack` marks a packing whose holes or terminals were chosen in place of those of the file. */
export interface HoleMark {
  replacesHoles?: true;
}

/**
 * Works on an instance and the JSON of its packing. Holes or terminals come from the flags; else from the file's list,
 * unless the packing replaced that; else from the packing. If it is no packing of the instance, the message names its
 * file.
 */
export function withPacking(
  shell: Shell,
  path: string,
  { name, json }: ResultFile,
  flags: InstanceFlags & TerminalFlags & { leavesLengths?: boolean },
  work: (instance: Instance, json: unknown) => Promise<void>,
): Promise<void> {
  return withInstance(shell, path, flags, async (instance, { holes, terminals, rotation }) => {
    const { replacesHoles, terminals: recorded } = json as HoleMark & RecordedHoles;
    const hasOwn = (holes ?? terminals) !== undefined;
    const isRecorded = !choosesAny(flags) && (!hasOwn || replacesHoles === true);
    if (isRecorded && hasOwn) {
      shell.note(`The ${recorded ? 'terminals' : 'holes'} are those that the packing records, not the file's own.`);
    }
    const bare = { ...instance, holes: undefined, terminals: undefined, rotation };
    // The library would let recorded holes come before the instance's terminals.
    const packing = flags.terminals && isRecord(json) ? { ...json, holes: undefined } : json;
    try {
      await work(isRecorded ? bare : withChosenTerminals(instance, flags), packing);
    } catch (error) {
      throw error instanceof PackingError ? new Refusal(`${name}: ${error.message}`) : error;
    }
  });
}
