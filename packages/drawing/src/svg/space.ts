/* Keeps the texts of one picture apart. Each claims its box, so those that are placed first have the first choice. */
import { clamp, type Point } from '../plane.js';
import { printable } from './markup.js';

/** The side in pixels of the squares that boxes are filed under. */
const CELL = 24;
const ROWS = 4096;

/** A rectangle, by its centre and its size in pixels. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The widths of letters in ems. They suit a broad font, since those of the reader's machine are unknown. */
const WIDTHS: readonly [letters: RegExp, width: number][] = [
  [/[ijlIJ.,:;'|/ ]/, 0.34],
  [/[frt()-]/, 0.42],
  [/[a-ln-vx-z\d_]/, 0.64],
  [/[A-LN-VX-Z]/, 0.79],
];
const WIDEST = 1;

/** The size of a line of text. */
export function measure(content: string, fontSize: number): Pick<Spot, 'width' | 'height'> {
  const widthOf = (letter: string): number => WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? WIDEST;
  const ems = Array.from(printable(content)).reduce((sum, letter) => sum + widthOf(letter), 0);
  return { width: fontSize * ems, height: 1.2 * fontSize };
}

export function spotAt([x, y]: Point, width: number, height = width): Spot {
  return { x, y, width, height };
}

/** The spot of some size that touches a point, and lies in the direction `aside` of it. */
export function spotBeside([x, y]: Point, [dx, dy]: Point, { width, height }: Pick<Spot, 'width' | 'height'>): Spot {
  const reach = (Math.abs(dx) * width + Math.abs(dy) * height) / 2;
  return { x: x + reach * dx, y: y + reach * dy, width, height };
}

export class Space {
  private readonly cells = new Map<number, Spot[]>();

  constructor(
    private readonly width: number,
    private readonly height: number,
  ) {}

  /** Takes a spot, free or not. */
  reserve(spot: Spot): Spot {
    for (const key of cellsUnder(spot)) if (!this.cells.get(key)?.push(spot)) this.cells.set(key, [spot]);
    return spot;
  }

  /** Takes the first spot that is free, if any is. */
  claim(spots: Iterable<Spot>): Spot | undefined {
    for (const spot of spots) if (this.isFree(spot)) return this.reserve(spot);
    return undefined;
  }

  /** The nearest spot that does not stick out of the picture. */
  inside(spot: Spot): Spot {
    const within = (centre: number, size: number, whole: number): number => clamp(centre, size / 2, whole - size / 2);
    return { ...spot, x: within(spot.x, spot.width, this.width), y: within(spot.y, spot.height, this.height) };
  }

  private isFree(spot: Spot): boolean {
    const overlaps = ({ x, y, width, height }: Spot): boolean =>
      2 * Math.abs(x - spot.x) < width + spot.width && 2 * Math.abs(y - spot.y) < height + spot.height;
    return cellsUnder(spot).every((key) => !this.cells.get(key)?.some(overlaps));
  }
}

/** Squares far apart may share a key, which only costs a comparison. */
function cellsUnder({ x, y, width, height }: Spot): number[] {
  const cellOf = (pixel: number): number => Math.floor(pixel / CELL);
  const [left, top] = [cellOf(x - width / 2), cellOf(y - height / 2)];
  const [across, down] = [cellOf(x + width / 2) - left, cellOf(y + height / 2) - top];
  const keys: number[] = [];
  for (let column = 0; column <= across; column++) {
    for (let row = 0; row <= down; row++) keys.push(ROWS * (left + column) + top + row);
  }
  return keys;
}
