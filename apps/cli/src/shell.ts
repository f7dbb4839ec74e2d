import type { Stats } from 'node:fs';
import type { Readable, Writable } from 'node:stream';
import type { InputFile } from '@cutpack/graph-io';
import { checkTarget, replaceFile } from './files/replace.js';
import { readFile, readStandardInput } from './files/read.js';
import { jsonText } from './json-text.js';
import { Refusal, STATUS, systemRefusal } from './refusal.js';
import { printable } from './words.js';

/** The standard streams. */
export interface Streams {
  readonly stdin: Readable & { fd?: number };
  readonly stdout: Writable & { isTTY?: boolean };
  readonly stderr: Writable & { isTTY?: boolean };
  /** Is told of each temporary file before it is made. */
  readonly onDraft?: (path: string) => void;
}

/** The options that say where a result goes. */
export interface OutputFlags {
  out?: string;
  json?: boolean;
}

/** Extensions of formats that no command writes in place of its JSON. */
const NOT_JSON = /\.(csv|tsv|xlsx?|graphml|xml|gml|dot|svg|png|pdf|obj|off|msh|node|ele|dimacs|gr|g6|s6|gz)$/i;

/** Refuses to put JSON under a name that promises something else, unless JSON was asked for. */
export function checkJsonName({ out = '', json }: OutputFlags): void {
  const extension = NOT_JSON.exec(out)?.[0];
  if (extension && !json) throw new Refusal(`${out}: the result is JSON, not ${extension}; name it so, or add --json`);
}

const BATCH = 1 << 16;

/** What a command reads and writes. It remembers its inputs, so that none is overwritten. */
export class Shell {
  /** The exit status, if the command ends without an error. */
  status: number = STATUS.done;
  private readonly inputs: Stats[] = [];
  private readonly notes = new Set<string>();
  private hasReadStdin = false;

  constructor(readonly streams: Streams) {
    // A failed write is dealt with where it is made. Without a listener it would also end the process.
    for (const stream of [streams.stdout, streams.stderr]) stream.on('error', () => undefined);
  }

  /** Reads a file, or standard input for "-". */
  async read(path: string): Promise<InputFile> {
    if (path === '-' && this.hasReadStdin) throw new Refusal('only one file can come from standard input');
    this.hasReadStdin ||= path === '-';
    const { file, stats } = await (path === '-' ? readStandardInput(this.streams.stdin) : readFile(path));
    if (stats) this.inputs.push(stats);
    return file;
  }

  /** Writes to standard error. */
  tell(text: string): void {
    this.streams.stderr.write(printable(text));
  }

  /** Tells each note once. */
  note(...notes: readonly string[]): void {
    for (const note of notes) {
      if (!this.notes.has(note)) this.tell(`note: ${note}\n`);
      this.notes.add(note);
    }
  }

  /** Refuses a place that cannot take the result. Worth calling before long work. */
  async checkOutput({ out = '-' }: OutputFlags): Promise<void> {
    if (out !== '-') await checkTarget(out, this.inputs);
  }

  /** Writes a summary for a person at a terminal, and JSON otherwise. */
  async result(flags: OutputFlags, json: () => object, summary: () => string): Promise<void> {
    await this.checkOutput(flags);
    checkJsonName(flags);
    await this.write(flags, this.isForPerson(flags) ? [summary()] : jsonText(json()));
  }

  isForPerson({ out, json }: OutputFlags): boolean {
    return this.streams.stdout.isTTY === true && out === undefined && !json;
  }

  /** Writes text as it is made, no faster than it is taken. */
  async write({ out = '-' }: OutputFlags, pieces: Iterable<string>): Promise<void> {
    await this.checkOutput({ out });
    if (out !== '-') return replaceFile(out, batches(pieces), this.streams.onDraft);
    const { stdout } = this.streams;
    for (const batch of batches(pieces)) {
      const text = stdout.isTTY ? printable(batch) : batch;
      const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stdout.write(text, done));
      // The reader has seen enough, as `head` does.
      if (error?.code === 'EPIPE') return;
      if (error) throw systemRefusal(error, 'standard output', 'write');
    }
  }
}

function* batches(pieces: Iterable<string>): Generator<string> {
  let batch = '';
  for (const piece of pieces) {
    batch += piece;
    if (batch.length < BATCH) continue;
    yield batch;
    batch = '';
  }
  if (batch) yield batch;
}
