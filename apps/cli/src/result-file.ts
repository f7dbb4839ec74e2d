import { ReadError, readJson } from '@cutpack/graph-io';
import { resultKind } from '@cutpack/internal';
import { AS_FLAGS, RESULT_HELP } from './flags.js';
import { Refusal } from './refusal.js';
import type { Shell } from './shell.js';

/** The parsed JSON of a packing or a routing. */
export interface ResultFile {
  readonly name: string;
  readonly json: unknown;
  readonly isRouting: boolean;
}

const ORDER = `Name the graph first, and then ${RESULT_HELP}.`;

/** It is read before its graph, since it tells whether that is a network. */
export async function readResult(shell: Shell, path: string, graphPath: string): Promise<ResultFile> {
  if (path === '-' && graphPath === '-') throw new Refusal('only one file can come from standard input');
  const file = await shell.read(path);
  let json: unknown;
  try {
    json = readJson(file, AS_FLAGS);
  } catch (error) {
    throw error instanceof ReadError ? new Refusal(`${error.message}\n${ORDER}`) : error;
  }
  const kind = resultKind(json);
  if (!kind) throw new Refusal(`${file.name}: this is neither a packing nor a routing\n${ORDER}`);
  return { name: file.name, json, isRouting: kind === 'routing' };
}
