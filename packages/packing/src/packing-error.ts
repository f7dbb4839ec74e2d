/**
 * Why a packing could not be read or written.
 *
 * - `malformed`: the value has the shape of neither JSON form.
 * - `unknown-version`: a later release wrote it.
 * - `wrong-instance`: it was made for another graph.
 * - `bad-metric`: a weight is no positive integer, or a metric is no cut or partition of the instance's vertices.
 * - `bad-scale`: its `scale` and `decimals` do not suit the instance's lengths.
 * - `too-large`: the work would not fit in memory.
 */
export type PackingErrorCode =
  'malformed' | 'unknown-version' | 'wrong-instance' | 'bad-metric' | 'bad-scale' | 'too-large';

/** A packing that cannot be read or written. */
export class PackingError extends Error {
  /** Always "PackingError". */
  override readonly name = 'PackingError';
  /** The cause. */
  readonly code: PackingErrorCode;
  /** The place in the JSON, such as `metrics[3].weight`, or "" for the whole. */
  readonly path: string;

  /** Makes an error from its cause, its message and its place. */
  constructor(code: PackingErrorCode, message: string, path = '') {
    super(message);
    this.code = code;
    this.path = path;
  }
}
