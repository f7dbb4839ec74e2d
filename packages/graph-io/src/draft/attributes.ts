import type { InstanceNode, VertexId } from '@cutpack/packing';
import { toNumber } from '../input/numbers.js';
import type { Source } from '../input/source.js';
import { quote, quoteSome } from '../phrases.js';

/** Names for the length, the best first. */
const LENGTH_NAMES = ['length', 'weight', 'len', 'distance', 'dist', 'cost'];
/** A unit that ends a name without brackets, as in "length_m". */
const UNIT_SUFFIX = /[\s_.-]([kcm]?m|mi|ft|miles|feet|(kilo)?met(er|re)s)$/i;
/** Attributes that hold numbers, but not lengths. */
const NO_LENGTH = /^(|id|edgeid|fid|osmid|key|index|source|target|size|r|g|b)$/;

/** Names for each coordinate, the best first. */
export const AXIS_NAMES = {
  x: ['x', 'xcoord', 'xcoordinate', 'posx', 'easting', 'lon', 'lng', 'long', 'longitude'],
  y: ['y', 'ycoord', 'ycoordinate', 'posy', 'northing', 'lat', 'latitude'],
  z: ['z', 'zcoord', 'zcoordinate', 'posz'],
};

/** A name without its case, punctuation and unit: "Length (m)" gives "length". */
export function simplify(name: string): string {
  return name
    .toLowerCase()
    .replace(/(?<=.)[([].*/s, '')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** The index of the name that is the best of the wanted ones, or −1. */
export function findName(names: readonly string[], wanted: readonly string[]): number {
  const simple = names.map(simplify);
  return simple.indexOf(wanted.find((name) => simple.includes(name)) ?? '?');
}

/** The attributes that a file's edges have. */
export interface EdgeAttributes {
  readonly names: readonly string[];
  /** Whether an attribute holds numbers. */
  isNumeric(index: number): boolean;
  /** Whether an attribute may be taken for the length although its name does not say so. */
  mayGuess(index: number): boolean;
  /** The line that declares them. */
  readonly line?: number;
}

/** The index of the attribute that holds the lengths, or −1. */
export function chooseLength(source: Source, attributes: EdgeAttributes): number {
  const { names, line } = attributes;
  const { length, ignoreLengths } = source.options;
  if (ignoreLengths) return -1;
  if (length !== undefined) return namedAttribute(source, names, length, line);
  const take = (index: number): number => {
    source.note(`took ${quote(names[index])} for the length; --length or --ignore-lengths changes that`, line);
    return index;
  };
  const known = findName(names, LENGTH_NAMES);
  const plain = names.map((name) => name.replace(UNIT_SUFFIX, ''));
  const withUnit = findName(plain, LENGTH_NAMES);
  if (known >= 0 && simplify(plain[known]) === simplify(plain[withUnit])) return known;
  if (withUnit >= 0) return take(withUnit);

  const numeric = [...names.keys()].filter((i) => !NO_LENGTH.test(simplify(names[i])) && attributes.isNumeric(i));
  const guesses = numeric.filter((i) => attributes.mayGuess(i));
  const list = quoteSome((guesses.length > 0 ? guesses : numeric).map((i) => names[i]));
  if (guesses.length > 1) {
    throw source.error('ambiguous', `the lengths could be any of ${list}; give --length or --ignore-lengths`, line);
  }
  if (guesses.length === 1) return take(guesses[0]);
  if (numeric.length > 0) source.note(`the edges have no length; --length can name one of ${list}`, line);
  return -1;
}

/** The index of an attribute that the user has named. */
export function namedAttribute(source: Source, names: readonly string[], name: string, line?: number): number {
  const index = names.includes(name) ? names.indexOf(name) : findName(names, [simplify(name)]);
  if (index >= 0) return index;
  const others = names.length > 0 ? `they have ${quoteSome(names)}` : 'they have none';
  throw source.error('option', `the edges have no attribute or column ${quote(name)}; ${others}`, line);
}

/** A value that is a number, is spelled as one, or is absent. */
export function optionalNumber(source: Source, value: unknown, what: string, line?: number): number | undefined {
  if (value === undefined || value === null || (typeof value === 'string' && value.trim() === '')) return undefined;
  const number = toNumber(value);
  if (number === undefined) throw source.error('malformed', `${what} ${quote(value)} is not a finite number`, line);
  return number;
}

/** A vertex at a position given as x, y and z, if it has both of the first two. */
export function placedNode(source: Source, id: VertexId, position: readonly unknown[], line?: number): InstanceNode {
  // igraph and pandas write NaN where a vertex has no value.
  const [x, y, z] = position
    .slice(0, 3)
    .map((value) =>
      value === 'NaN' || value === 'nan' ? undefined : optionalNumber(source, value, 'the coordinate', line),
    );
  if (x === undefined || y === undefined) return { id };
  return z === undefined ? { id, x, y } : { id, x, y, z };
}

/** For each of x, y and z, the index of its name, or −1. */
export function findAxes(names: readonly string[]): number[] {
  return Object.values(AXIS_NAMES).map((wanted) => findName(names, wanted));
}
