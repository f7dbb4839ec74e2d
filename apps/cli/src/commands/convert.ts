import { completeInstance } from '@cutpack/graph-io';
import { embed, type Instance } from '@cutpack/packing';
import type { Command } from 'commander';
import { addHoleFlags, addOutputFlags, addReadFlags, FILE_ARGUMENT } from '../flags.js';
import { type InstanceFlags, withInstance } from '../load.js';
import type { OutputFlags, Shell } from '../shell.js';
import { graphRows, SAVE_HINT } from '../summaries.js';
import { withChosenTerminals } from '../terminals.js';
import { table } from '../words.js';

export function addConvert(program: Command, shell: Shell): void {
  const command = program
    .command('convert')
    .description('write a planar graph as JSON, with its lengths, holes and embedding')
    .argument(...FILE_ARGUMENT);
  addReadFlags(addHoleFlags(addOutputFlags(command))).action((path: string, flags: InstanceFlags) =>
    withInstance(shell, path, flags, (instance) => writeInstance(shell, withChosenTerminals(instance, flags), flags)),
  );
}

export function writeInstance(shell: Shell, instance: Instance, flags: OutputFlags): Promise<void> {
  const embedding = embed(instance);
  shell.note(...embedding.notes);
  return shell.result(
    flags,
    () => completeInstance(instance, embedding),
    () => `${table(graphRows(embedding))}\n${SAVE_HINT}`,
  );
}
