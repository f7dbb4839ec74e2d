import { chooseLength, findName, namedAttribute, simplify } from '../draft/attributes.js';
import type { Draft } from '../draft/draft.js';
import { GraphBuilder } from '../draft/graph-builder.js';
import { lineAt } from '../input/lines.js';
import type { Source } from '../input/source.js';
import { counted, quote, quoteSome } from '../phrases.js';
import { isNumeric, numberReader } from '../table/decimals.js';
import { idReader, noteLookalikes } from '../table/ids.js';
import type { Row } from '../table/rows.js';
import { isNumericColumn } from '../table/header.js';
import { readTable, type Table } from '../table/table.js';
import { readDictionaryTable } from './edge-dictionaries.js';

/** Names for the two ends of an edge, the best first. */
const END_NAMES = `source target, u v, from to, src dst, src dest, src tgt, sourceid targetid, fromid toid,
  fromnode tonode, fromnodeid tonodeid, sourcenode targetnode, startnode endnode, node1 node2, nodea nodeb,
  vertex1 vertex2, v1 v2, id1 id2, origin destination, source destination, start end, tail head, i j`
  .split(',')
  .map((pair) => pair.trim().split(' '));
const KNOWN_NAMES = [END_NAMES.map(([from]) => from), END_NAMES.map(([, to]) => to)] as const;
/** A first column that numbers the rows. pandas and R leave its name empty. */
const ROW_NUMBER = /^(|id|index|edge|edgeid|fid|no|nr)$/;

/** What people put between the ends of an edge: `a - b`, `a -> b`. */
const CONNECTOR = /^(<?[-=]{1,3}>|-{1,3}|[–—→↔])$/;
/** How far from the left the ends are looked for, if their names are not known. */
const MOST_COLUMNS_TRIED = 10;
/** What follows the number in a cell such as "12 km". */
const UNIT = /(?<=\d) ?\p{L}{1,6}$/u;

/** A table with one edge in each row. It does not say whether they are arcs, so opposite rows make one edge. */
export function readEdgeList(source: Source): Draft {
  const { delimiter, header } = source.options;
  const saved =
    readDictionaryTable(source) ?? readTable(source, { knownNames: KNOWN_NAMES, idColumns: 2, delimiter, header });
  refuseMatrix(source, saved);
  const table = withoutConnectors(source, withoutCounts(source, saved));
  const width = widthOf(source, table);
  const [from, to, length] = findColumns(source, table, width);
  checkLastRow(source, table, Math.max(from, to, length));
  const readId = idReader(source, table.rows, [from, to]);
  const readNumber = numberReader(source, table, [length]);
  const graph = new GraphBuilder(source);
  const vertexAt = ({ cells, line }: Row, column: number): number => {
    if (cells[column]) return graph.addNode({ id: readId(cells[column]) }, line);
    throw source.error(
      'malformed',
      `the row has no ${column === from ? 'source' : 'target'}: ${quoteSome(cells)}`,
      line,
    );
  };
  for (const row of table.rows) {
    const { cells, line } = row;
    const [u, v] = [vertexAt(row, from), vertexAt(row, to)];
    graph.addLink({ from: u, to: v, length: readNumber(cells[length], 'the length', line), line, directed: true });
  }
  noteLookalikes(source, graph.nodes);
  return graph.finish();
}

/** A matrix shows itself by having the same names along its top and down its side. */
function refuseMatrix(source: Source, { header, rows }: Table): void {
  const { cells: names, line } = header ?? rows[0];
  if ((!header && names[0] !== '') || names.length < 3 || rows.length !== names.length - (header ? 1 : 0)) return;
  if (rows.slice(header ? 0 : 1).every(({ cells }, i) => cells[0] === names[i + 1])) {
    throw source.error('unsupported', 'the table is an adjacency matrix; save it with one edge in each row', line);
  }
}

/** Drops a second column of dashes or arrows, unless the header or the options count it as a column. */
function withoutConnectors(source: Source, table: Table): Table {
  const { header, rows } = table;
  if (source.options.columns || (header && header.cells.length >= rows[0].cells.length)) return table;
  if (!rows.every(({ cells }) => cells.length > 2 && CONNECTOR.test(cells[1]))) return table;
  source.note(`passed over the ${quote(rows[0].cells[1])} between the ends; --columns changes that`, rows[0].line);
  return { ...table, rows: rows.map(({ cells, line }) => ({ cells: cells.toSpliced(1, 1), line })) };
}

/** Some lists open with the number of vertices and the number of edges. */
function withoutCounts(source: Source, table: Table): Table {
  const { cells, line } = table.rows[0];
  const rows = table.rows.slice(1);
  if (table.header || source.options.header === false || cells.length !== 2) return table;
  if (cells[1] !== String(rows.length) || !/^\d+$/.test(cells[0])) return table;
  const ids = new Set(rows.flatMap((row) => row.cells.slice(0, 2)));
  if (rows.length === 0 || ids.size > Number(cells[0])) return table;
  if (rows.some((row) => row.cells.length === 2)) {
    const reason = `${quote(cells.join(' '))} could be an edge, or the counts of vertices and edges`;
    throw source.error('ambiguous', `${reason}; give --no-header or --header`, line);
  }
  source.note('took this row for the counts of vertices and edges', line);
  return { ...table, rows };
}

/** A row that is wider than the header has lost its alignment, as when a decimal comma splits a number. */
function widthOf(source: Source, { header, rows }: Table): number {
  const width = header?.cells.length ?? rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const wide = rows.find(({ cells }) => cells.length > width);
  if (wide) {
    const reason = `the row has ${wide.cells.length} cells, but the header has ${width}`;
    throw source.error('malformed', `${reason}; put quotes around a cell that holds the delimiter`, wide.line);
  }
  if (width < 2) {
    const reason = `expected the two ends of an edge, but found ${quote(rows[0].cells[0])}`;
    throw source.error(
      'malformed',
      `${reason}; if this is no edge list give --format, or else --delimiter`,
      rows[0].line,
    );
  }
  return width;
}

/** A list has no count to show that it is cut short, but a last row that alone lacks cells and a line end does. */
function checkLastRow(source: Source, { rows }: Table, lastColumn: number): void {
  const { text } = source;
  const short = rows.find(({ cells }) => cells.length <= lastColumn);
  if (
    rows.length > 1 &&
    short &&
    short === rows.at(-1) &&
    short.line === lineAt(text, text.length) &&
    !text.endsWith('}')
  ) {
    throw source.error(
      'truncated',
      'the file ends in the middle of this row; if the row is whole, end its line',
      short.line,
    );
  }
}

/** The columns of the source, the target and the length. The last is −1 if there is none. */
function findColumns(source: Source, table: Table, width: number): number[] {
  const { header, rows } = table;
  const { columns = [], length = columns[2], ignoreLengths } = source.options;
  const names = header?.cells ?? [];
  const find = (name: string): number => {
    if (!/^\d+$/.test(name)) return namedAttribute(source, names, name, header?.line);
    if (Number(name) >= 1 && Number(name) <= width) return Number(name) - 1;
    throw source.error('option', `there is no column ${name}: the table has ${counted(width, 'column')}, from 1`);
  };
  if (![0, 2, 3].includes(columns.length)) throw source.error('option', '--columns takes two or three columns');
  // In a sheet, a table need not start in the first column.
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), width - 2);
  const ends =
    columns.length > 0
      ? columns.slice(0, 2).map(find)
      : header
        ? namedEnds(source, header, rows)
        : [margin, margin + 1];
  if (ignoreLengths || (columns.length === 2 && !header && length === undefined)) return [...ends, -1];
  if (length !== undefined) return [...ends, find(length)];
  if (!header) {
    const wide = rows.find(({ cells }) => cells.length > margin + 3);
    if (!wide) return [...ends, margin + 2];
    const reason = `there is no header, and this row has ${wide.cells.length} cells`;
    throw source.error('ambiguous', `${reason}; say which to use, as in --columns 1,2,3`, wide.line);
  }
  const others = [...names.keys()].filter((column) => !ends.includes(column));
  const chosen = chooseLength(source, {
    names: others.map((column) => names[column]),
    isNumeric: (i) => rows.some(({ cells }) => isNumeric(cells[others[i]]?.replace(UNIT, ''))),
    mayGuess: (i) => isNumericColumn(rows, others[i]),
    line: header.line,
  });
  return [...ends, others[chosen] ?? -1];
}

function namedEnds(source: Source, { cells, line }: Row, rows: readonly Row[]): number[] {
  const pairs = [...END_NAMES.map((pair) => pair.map((name) => [name])), KNOWN_NAMES];
  const known = pairs.map((pair) => pair.map((names) => findName(cells, names))).find((ends) => !ends.includes(-1));
  if (known) return known;
  const first = guessFirstEnd(cells, rows);
  const guess = cells.slice(first, first + 2);
  if (findName(guess, ['length', 'weight', 'x', 'y', 'x1', 'y1', 'lon', 'lat']) >= 0) {
    throw source.error(
      'ambiguous',
      `cannot tell the ends of the edges among ${quoteSome(cells)}; give --columns`,
      line,
    );
  }
  source.note(`took the columns ${quoteSome(guess)} for the ends of the edges; --columns changes that`, line);
  return [first, first + 1];
}

/** The ends stand first, after any row numbers; unless those columns share no value, and two others share a name. */
function guessFirstEnd(names: readonly string[], rows: readonly Row[]): number {
  const shared = (column: number): string[] => {
    const values = new Set(rows.map(({ cells }) => cells[column]));
    return rows.map(({ cells }) => cells[column + 1]).filter((cell) => cell && values.has(cell));
  };
  const usual = names.length > 2 && ROW_NUMBER.test(simplify(names[0])) ? 1 : 0;
  if (shared(usual).length > 0) return usual;
  const better = names.slice(0, MOST_COLUMNS_TRIED).findIndex((_, i) => shared(i).some((cell) => !isNumeric(cell)));
  return better < 0 ? usual : better;
}
