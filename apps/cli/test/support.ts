import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';
import { run } from '../src/run.js';

export const example = (name) => fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));

/** A folder that lasts as long as the tests of one file. `put` writes a file there and returns its path. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'cutpack-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const put = (name, data) => (writeFileSync(path(name), data), path(name));
  return { folder, path, put };
}

/** A stream that keeps its text. */
export function sink(isTTY = false) {
  const stream = new Writable({
    write(chunk, _, done) {
      stream.text += chunk;
      done();
    },
  });
  return Object.assign(stream, { text: '', isTTY });
}

/** Runs a command line in this process. */
export async function cutpack(args, { input = '', terminal = false, stdout = sink(terminal) } = {}) {
  const stderr = sink();
  const status = await run(args, { stdin: Readable.from([Buffer.from(input)]), stdout, stderr });
  return { status, out: stdout.text, err: stderr.text };
}

/** The JSON that a successful command line writes. */
export async function json(args, options?) {
  const { status, out, err } = await cutpack(args, options);
  if (status !== 0) throw new Error(`Exit status ${status}: ${err}`);
  return JSON.parse(out);
}
