/**
 * What an {@link EmbeddingError} is about.
 *
 * - `bad-argument`: a count, a length, a face number or a point makes no sense.
 * - `vertex-out-of-range`: an edge or a cell names a vertex that does not exist.
 * - `bad-coordinate`: a vertex has a coordinate that is not a finite number.
 * - `bad-rotation`: a vertex does not list exactly its own edges.
 * - `bad-structure`: `head` and `next` disagree.
 * - `bad-cell`: a cell has fewer than three corners.
 * - `non-manifold-edge`: an edge lies in more than two cells.
 * - `non-manifold-vertex`: cells meet at a vertex in a way that no plane allows.
 * - `non-orientable`: the cells contain a Möbius strip.
 * - `handle`: the surface is no sphere. The witness is a cycle that does not separate it.
 * - `point-on-edge`: a point that should choose a face lies between two.
 */
export type EmbeddingErrorCode =
  | 'bad-argument'
  | 'vertex-out-of-range'
  | 'bad-coordinate'
  | 'bad-rotation'
  | 'bad-structure'
  | 'bad-cell'
  | 'non-manifold-edge'
  | 'non-manifold-vertex'
  | 'non-orientable'
  | 'handle'
  | 'point-on-edge';

/** The place of a fault. Lists that do not apply are empty. */
export interface EmbeddingWitness {
  /** Vertex numbers. They all exist, even for `vertex-out-of-range`. */
  readonly vertices: readonly number[];
  /** Edge numbers. From `fromCells` they may be those of appended sides; `vertices` then holds their ends. */
  readonly edges: readonly number[];
  /** Positions in the list of cells. */
  readonly cells: readonly number[];
}

/** Input that describes no planar embedding. To report it in your own ids, join `reason` and `witness`. */
export class EmbeddingError extends Error {
  /** The name of the class. */
  override readonly name = 'EmbeddingError';
  /** The kind of fault. */
  readonly code: EmbeddingErrorCode;
  /** The cause in words, without its place. `message` has both. */
  readonly reason: string;
  /** The place. */
  readonly witness: EmbeddingWitness;

  /** Words the message from the reason and the witness. */
  constructor(code: EmbeddingErrorCode, reason: string, witness: Partial<EmbeddingWitness> = {}) {
    const { vertices = [], edges = [], cells = [] } = witness;
    const place = [list('vertex', 'vertices', vertices), list('edge', 'edges', edges), list('cell', 'cells', cells)]
      .filter(Boolean)
      .join('; ');
    super(place ? `${reason} (${place})` : reason);
    this.code = code;
    this.reason = reason;
    this.witness = { vertices, edges, cells };
  }
}

const MOST_LISTED = 12;

function list(singular: string, plural: string, items: readonly number[]): string {
  if (items.length === 0) return '';
  const rest = items.length > MOST_LISTED ? ` and ${items.length - MOST_LISTED} more` : '';
  return `${items.length === 1 ? singular : plural} ${items.slice(0, MOST_LISTED).join(', ')}${rest}`;
}
