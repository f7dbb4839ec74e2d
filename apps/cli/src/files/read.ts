import { createReadStream, fstatSync, type Stats } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { type InputFile, limits } from '@cutpack/graph-io';
import { counted } from '@cutpack/internal';
import { Refusal, systemRefusal } from '../refusal.js';

/** A file's content, and its identity on disk. */
export interface Input {
  readonly file: InputFile;
  readonly stats?: Stats;
}

/** What messages call the input at a path. */
export function inputName(path: string): string {
  return path === '-' ? '<stdin>' : path;
}

export async function readFile(path: string): Promise<Input> {
  const stats = await stat(path).catch((error: unknown) => {
    throw systemRefusal(error, path, 'read');
  });
  if (stats.isDirectory()) throw new Refusal(`${path}: this is a folder, not a file`);
  checkSize(path, stats.size);
  return { file: await readAll(path, createReadStream(path, { highWaterMark: 1 << 20 })), stats };
}

export async function readStandardInput(stdin: Readable & { fd?: number }): Promise<Input> {
  return {
    file: await readAll(inputName('-'), stdin),
    stats: stdin.fd === undefined ? undefined : fstatSync(stdin.fd),
  };
}

/** A pipe does not know its size, so the limit is checked as the bytes come. */
async function readAll(name: string, stream: AsyncIterable<Buffer>): Promise<InputFile> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of stream) {
      checkSize(name, (size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    throw systemRefusal(error, name, 'read');
  }
  return { name, data: Buffer.concat(chunks) };
}

function checkSize(name: string, size: number): void {
  if (size > limits.bytes)
    throw new Refusal(`${name}: the file is larger than the limit of ${counted(limits.bytes, 'byte')}`);
}
