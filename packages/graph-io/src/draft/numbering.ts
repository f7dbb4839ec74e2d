import type { Source } from '../input/source.js';

/** Finds out whether a file numbers its vertices from 0 or from 1. */
export class Numbering {
  /** The first line on which 0 stands, and the first on which the count of vertices does. */
  private zeroLine?: number;
  private countLine?: number;

  constructor(
    private readonly source: Source,
    private readonly count: number,
  ) {}

  /** Takes in a vertex number, and returns it. */
  see(vertex: number, line: number): number {
    if (vertex > this.count) {
      throw this.source.error('malformed', `vertex ${vertex} is named, but there are only ${this.count}`, line);
    }
    if (vertex === 0) this.zeroLine ??= line;
    if (vertex === this.count) this.countLine ??= line;
    if (this.zeroLine !== undefined && this.countLine !== undefined) {
      const both = `both 0 (line ${this.zeroLine}) and ${this.count} (line ${this.countLine}) are named`;
      throw this.source.error('malformed', `${both}, but there are only ${this.count} vertices`, line);
    }
    return vertex;
  }

  /** The number of the first vertex: what the format prescribes, unless the file shows otherwise. */
  first(prescribed: 0 | 1): number {
    const contrary = prescribed === 0 ? this.countLine : this.zeroLine;
    if (contrary === undefined) return prescribed;
    this.source.note(`the vertices are numbered from ${1 - prescribed}, not from ${prescribed} as usual`, contrary);
    return 1 - prescribed;
  }
}
