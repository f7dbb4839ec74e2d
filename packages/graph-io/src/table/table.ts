import { findName } from '../draft/attributes.js';
import type { Source } from '../input/source.js';
import { counted, quote } from '../phrases.js';
import { isNumeric } from './decimals.js';
import { findDelimiter } from './delimiter.js';
import { COMMENT, type Row, splitRows } from './rows.js';

export interface Table {
  readonly delimiter: string;
  readonly header?: Row;
  readonly rows: readonly Row[];
}

/** What is known about a table before it is read. */
export interface TableKind {
  /** Two lists of names. A row that has a name from each, and no number, is a header. */
  readonly knownNames: readonly [readonly string[], readonly string[]];
  /** How many columns, from the first, hold ids that recur from row to row. */
  readonly idColumns: number;
  readonly delimiter?: string;
  readonly header?: boolean;
}

/** How many rows may stand above the data, and how many are looked at to learn what data looks like. */
const PREAMBLE = 50;
const SAMPLE = 1000;

/** Reads a table as people save it: with or without a header, below a title, between comments. */
export function readTable(source: Source, kind: TableKind): Table {
  const isKnown = (cells: readonly string[]): boolean => isKnownHeader(cells, kind);
  const delimiter = kind.delimiter ?? findDelimiter(source, isKnown);
  const { rows: plain, comments } = splitRows(source, delimiter);
  const all = withMarkedIds(source, plain, comments);
  if (all.length === 0) throw source.error('empty', 'the file has only comments and blank lines');

  const { header: found, start } = findStart(source, all, kind);
  const above = all.slice(0, start).filter((row) => row !== found);
  if (above.length > 0) source.note(`skipped ${counted(above.length, 'row')} above the table`, above[0].line);
  // Files that were joined repeat their header.
  const rows = all.slice(start).filter((row) => !found || !isSame(row, found));
  if (rows.length === 0) throw source.error('empty', 'the table has a header but no rows', found?.line);
  const header = found ?? (kind.header === false ? undefined : commentedHeader(comments, rows[0], isKnown));
  return { delimiter, header, rows };
}

export function isKnownHeader(cells: readonly string[], { knownNames }: Pick<TableKind, 'knownNames'>): boolean {
  return knownNames.every((names) => findName(cells, names) >= 0) && !cells.some(isNumeric);
}

/** Whether most of a column's filled cells are numbers. */
export function isNumericColumn(rows: readonly Row[], column: number): boolean {
  const filled = rows.slice(-SAMPLE).filter(({ cells }) => cells[column]);
  return filled.length > 0 && 2 * filled.filter(({ cells }) => isNumeric(cells[column])).length >= filled.length;
}

function isSame(a: Row, b: Row): boolean {
  return a.cells.length === b.cells.length && a.cells.every((cell, i) => cell === b.cells[i]);
}

/** A line that opens with # is a row after all if that cell is an id elsewhere, as "#1" may be. */
function withMarkedIds(source: Source, rows: Row[], comments: readonly Row[]): Row[] {
  if (comments.length === 0) return rows;
  const width = rows.at(-1)?.cells.length;
  const lookalikes = comments.filter(({ cells }) => cells.length === width && /^(#|%|\/\/)[^\s#%/]/.test(cells[0]));
  const marked = new Set([...rows, ...lookalikes].map(({ cells }) => cells[1]).filter((cell) => COMMENT.test(cell)));
  const isRow = ({ cells }: Row): boolean => marked.has(cells[0]) || marked.has(cells[1]);
  const skipped = lookalikes.find((row) => !isRow(row) && (row.line > rows[0].line || row.cells.some(isNumeric)));
  if (skipped) {
    source.note(
      `skipped a comment that looks like a row; if ${quote(skipped.cells[0])} is an id, quote it`,
      skipped.line,
    );
  }
  return marked.size === 0 ? rows : rows.concat(lookalikes.filter(isRow)).sort((a, b) => a.line - b.line);
}

/** NumPy and SNAP write the header as the last comment above the data. */
function commentedHeader(comments: readonly Row[], first: Row, isKnown: (cells: string[]) => boolean): Row | undefined {
  const last = comments.findLast(({ line }) => line < first.line);
  const cells = last?.cells.map((cell) => cell.replace(COMMENT, '').trim()).filter(Boolean) ?? [];
  return last && cells.length === first.cells.length && isKnown(cells) ? { cells, line: last.line } : undefined;
}

/** Finds the header, if there is one, and the index of the first row of data. */
function findStart(source: Source, rows: readonly Row[], kind: TableKind): { header?: Row; start: number } {
  if (kind.header === false) return { start: 0 };
  const top = rows.slice(0, PREAMBLE);
  // Vertices may well be called u and v. Then they stand in other rows too.
  const recurs = (row: Row): boolean => {
    const ids = row.cells.slice(0, kind.idColumns).filter(Boolean);
    return rows.some(
      (other) => ids.some((id) => other.cells.slice(0, kind.idColumns).includes(id)) && !isSame(other, row),
    );
  };
  const known = top.findIndex((row) => isKnownHeader(row.cells, kind) && !recurs(row));
  if (known >= 0) return { header: rows[known], start: known + 1 };

  const width = rows
    .slice(-SAMPLE)
    .map(({ cells }) => cells.length)
    .sort((a, b) => a - b)[Math.min(rows.length, SAMPLE) >> 1];
  if (kind.header) {
    const index = Math.max(
      0,
      top.findIndex(({ cells }) => cells.length >= width),
    );
    return { header: rows[index], start: index + 1 };
  }
  const numeric = Array.from({ length: Math.min(width, PREAMBLE) }, (_, column) => isNumericColumn(rows, column));
  const isData = (row: Row): boolean => {
    const { cells } = row;
    const fits = numeric.every((isNumber, column) => !isNumber || !cells[column] || isNumeric(cells[column]));
    return cells.length > 1 && ((fits && cells.length === width) || recurs(row));
  };
  const start = Math.max(0, top.findIndex(isData));
  const before: Row | undefined = rows[start - 1];
  if (before?.cells.length === width) return { header: before, start };
  if (kind.idColumns > 0 && !numeric.includes(true) && !recurs(rows[start]) && top.slice(start + 1).some(recurs)) {
    const reason = `${quote(rows[start].cells.join(' '))} could be a header or an edge; give --header or --no-header`;
    throw source.error('ambiguous', reason, rows[start].line);
  }
  return { start };
}
