import { at, ReadError, type ReadErrorCode } from '../errors.js';
import { limits } from '../limits.js';
import type { InputFile, ReadOptions } from '../options.js';
import { counted } from '../phrases.js';
import { decode } from './encoding.js';
import { gunzip, isGzip } from './gzip.js';

/** A file that is being read: its unpacked content, and the means to complain about it. */
export class Source {
  readonly name: string;
  /** The extension in lower case, without the dot and without `.gz`. */
  readonly extension: string;
  /** Whether the code page had to be guessed, which may be what breaks the syntax. */
  guessedEncoding = false;
  private readonly data: Uint8Array | string;
  private decoded?: string;

  constructor(
    file: InputFile,
    readonly options: ReadOptions,
    readonly notes: string[],
  ) {
    this.name = file.name;
    this.extension = splitName(file.name).extension;
    if (file.data.length > limits.bytes) {
      throw this.error('limit', `the file is larger than the limit of ${counted(limits.bytes, 'byte')}`);
    }
    this.data = typeof file.data !== 'string' && isGzip(file.data) ? gunzip(this, file.data) : file.data;
    if (this.data.length === 0) throw this.error('empty', 'the file is empty');
  }

  get bytes(): Uint8Array {
    return typeof this.data === 'string' ? new TextEncoder().encode(this.data) : this.data;
  }

  /** The start of the file with one character for each byte, in which to look for a signature. */
  get signature(): string {
    const start = this.data.slice(0, 100);
    return typeof start === 'string' ? start : String.fromCharCode(...start);
  }

  /** The text, without a byte-order mark, and with `\n` at the end of each line. */
  get text(): string {
    if (this.decoded === undefined) {
      const text = typeof this.data === 'string' ? this.data : decode(this, this.data);
      if (!/\S/.test(text)) throw this.error('empty', 'the file is empty');
      this.decoded = text.replace(/^\uFEFF+/, '').replace(/\r\r?\n|\r/g, '\n');
    }
    return this.decoded;
  }

  error(code: ReadErrorCode, reason: string, line?: number): ReadError {
    const hint = this.guessedEncoding && code === 'malformed' ? ' (the text is not UTF-8; try --encoding)' : '';
    return new ReadError(code, reason + hint, { file: this.name, line });
  }

  note(sentence: string, line?: number): void {
    this.notes.push(at({ file: this.name, line }, sentence));
  }

  /** Refuses a count that is past its limit. */
  checkLimit(count: number, kind: 'vertices' | 'edges', line?: number, noun: string = kind): void {
    if (count > limits[kind]) {
      throw this.error('limit', `there are more than ${counted(limits[kind], noun, noun)}, which is the limit`, line);
    }
  }
}

/** Splits a file's name at its extension, after taking off `.gz`. */
export function splitName(name: string): { stem: string; extension: string } {
  const plain = name.replace(/\.gz$/i, '');
  const suffix = /\.\w+$/.exec(plain)?.[0] ?? '';
  return { stem: plain.slice(0, plain.length - suffix.length), extension: suffix.slice(1).toLowerCase() };
}
