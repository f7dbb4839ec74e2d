/* The options that several commands share, and the parsers of their values. */
import { formats, type ReadOptions, type Wording } from '@cutpack/graph-io';
import type { EmbedOptions } from '@cutpack/packing';
import { type Command, InvalidArgumentError, Option } from 'commander';

export interface ReadFlags extends Omit<ReadOptions, 'coordinates'>, EmbedOptions {
  coordinates?: string;
}

export interface HoleFlags {
  hole?: string[][];
  face?: number[];
  at?: [number, number][];
  outer?: boolean;
  largest?: number;
}

export interface DirectionFlags {
  undirected?: boolean;
  directed?: boolean;
  duplex?: boolean;
}

const DIRECTIONS = {
  undirected: 'let every edge carry both ways, and add up opposite arcs',
  directed: 'let each edge or row carry only from its source to its target',
  duplex: 'give each two-way edge its whole capacity in each direction',
};
const DIRECTION_NAMES = Object.keys(DIRECTIONS) as (keyof DirectionFlags)[];

export const FILE_ARGUMENT = ['<file>', 'a graph, mesh or table; - is standard input'] as const;

export const RESULT_HELP = 'the JSON that `cutpack pack` or `cutpack route` wrote for it';

/** Has the readers and writers spell their options as flags. */
export const AS_FLAGS = {
  wordOption(option, value): string {
    if (option === 'readDemands') return '--demands';
    if (option === 'directions') return value === 'stated' ? 'leaving out --undirected' : `--${value}`;
    const flag = option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (value === false) return `--no-${flag}`;
    return value === undefined || value === true ? `--${flag}` : `--${flag} ${value}`;
  },
} satisfies Wording;

export function addOutputFlags(command: Command): Command {
  return command
    .option('-o, --out <file>', 'write the result to a file')
    .option('--json', 'write JSON even on a terminal');
}

export function addHoleFlags(command: Command): Command {
  return command
    .optionsGroup("Holes (these add up, and replace the file's own):")
    .option(
      '--hole <a,b,c>',
      'the face with these vertices; put an id with a comma in "quotes"',
      repeated((text) => [list(text)]),
    )
    .option(
      '--face <numbers>',
      'faces by their numbers from `cutpack faces`',
      repeated((text) => list(text).map(integer(1))),
    )
    .option(
      '--at <x,y>',
      'the face that contains a point',
      repeated((text) => [point(text)]),
    )
    .option('--outer', 'the outer face')
    .option('--largest <n>', 'the n largest of the other faces', integer(1));
}

export function addDirectionFlags(command: Command): Command {
  command.optionsGroup('Directions (without these, as the file says):');
  for (const name of DIRECTION_NAMES) {
    const others = DIRECTION_NAMES.filter((other) => other !== name);
    command.addOption(new Option(`--${name}`, DIRECTIONS[name]).conflicts(others));
  }
  return command;
}

/** The reading that the flags ask for, if they ask for one. */
export function chosenDirections(flags: DirectionFlags): ReadOptions['directions'] {
  return DIRECTION_NAMES.find((name) => flags[name]);
}

export function addReadFlags(command: Command): Command {
  return command
    .optionsGroup('Reading:')
    .addOption(new Option('--format <name>', 'the format, if name and content mislead').choices(formats))
    .option('--graph <n>', 'which graph of a collection, from 1', integer(1))
    .option('--coordinates <file>', 'a table or .co file with the positions of the vertices')
    .option('--length <name>', 'the edge attribute or column that holds the lengths')
    .addOption(new Option('--ignore-lengths', 'treat every length as missing').conflicts('length'))
    .addOption(
      new Option('--missing-length <kind>', 'what an edge without a length gets').choices(['unit', 'euclidean']),
    )
    .option('--capacity <name>', 'the edge attribute or column that holds the capacities')
    .option('--id-from <name>', 'the attribute of the vertices, such as label, that becomes their ids')
    .addOption(
      new Option('--crossings <what>', 'make a junction wherever edges cross, as at a flyover').choices(['join']),
    )
    .option('--keep-seams', 'do not join boundary sides of a mesh that coincide')
    .option('--encoding <name>', 'the code page of text that is not Unicode')
    .optionsGroup('Reading tables:')
    .option('--columns <a,b,c>', 'source, target and perhaps length, by name or number from 1', list)
    .option('--header', 'the first row is a header')
    .option('--no-header', 'the first row is an edge')
    .option('--delimiter <character>', 'what separates cells: a character, "tab" or "space"', delimiter)
    .addOption(new Option('--decimal-mark <mark>', 'how to read 1.234 and 1,234').choices(['point', 'comma']));
}

export function integer(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`Expected a whole number, ${range}.`);
  };
}

function repeated<Value>(parse: (text: string) => Value[]): (text: string, earlier?: Value[]) => Value[] {
  return (text, earlier = []) => [...earlier, ...parse(text)];
}

/** Items between commas, each bare, a JSON string, or a tuple such as (0, 1). */
export function list(text: string): string[] {
  const items = Array.from(text.matchAll(/\s*("(?:[^"\\]|\\.)*"|\([^()]*\)|[^,]*?)\s*(,|$)/gsy));
  const count = items.findIndex(([, , end]) => end === '') + 1;
  return items.slice(0, count).map(([, item]) => {
    if (item === '') throw new InvalidArgumentError('An item of the list is empty.');
    try {
      return item.startsWith('"') ? (JSON.parse(item) as string) : item;
    } catch {
      throw new InvalidArgumentError(`${item} is not a well-formed string in quotes.`);
    }
  });
}

function point(text: string): [number, number] {
  const [x, y, ...rest] = list(text).map(Number);
  if (Number.isFinite(x) && Number.isFinite(y) && rest.length === 0) return [x, y];
  throw new InvalidArgumentError('Expected two numbers, as in 0.5,-2.');
}

export function delimiter(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (text === 'space') return ' ';
  if (/^[^"\r\n]$/.test(text)) return text;
  throw new InvalidArgumentError('Expected one character other than a quote, or "tab" or "space".');
}
