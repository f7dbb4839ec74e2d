/** Exact predicates on finite doubles. */

/** Above the relative error of a rounded determinant, which is less than 3.01 · 2⁻⁵³ of its two products. */
const RELATIVE_ERROR = 2 ** -51;
/** Above the error from products that underflow. */
const ABSOLUTE_ERROR = 2 ** -1000;

/** 1 if the points a, b, c turn counterclockwise, -1 if clockwise, and 0 if they lie on a line. */
export function orientation(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  const left = (bx - ax) * (cy - ay);
  const right = (by - ay) * (cx - ax);
  // After an overflow the bound is infinite or NaN, and both comparisons fail.
  const bound = RELATIVE_ERROR * (Math.abs(left) + Math.abs(right)) + ABSOLUTE_ERROR;
  if (left - right > bound) return 1;
  if (right - left > bound) return -1;
  const { units } = exactArea([ax, bx, cx], [ay, by, cy]);
  return Number(units > 0n) - Number(units < 0n);
}

/** The number `units` · 2^`exponent`. */
export interface Dyadic {
  readonly units: bigint;
  readonly exponent: number;
}

/** Twice the area of a polygon: positive if it runs counterclockwise. */
export function exactArea(x: readonly number[], y: readonly number[]): Dyadic {
  const [xs, ys] = [x, y].map((values) => align(values.map(toDyadic)));
  let units = 0n;
  for (let to = 0, from = x.length - 1; to < x.length; from = to++) {
    units += xs.units[from] * ys.units[to] - xs.units[to] * ys.units[from];
  }
  return { units, exponent: xs.exponent + ys.exponent };
}

/** The sign of |a| − |b|. */
export function compareMagnitudes(a: Dyadic, b: Dyadic): number {
  const [first, second] = align([a, b]).units.map((units) => (units < 0n ? -units : units));
  return Number(first > second) - Number(first < second);
}

/** Writes numbers as multiples of one power of two. */
function align(values: Dyadic[]): { units: bigint[]; exponent: number } {
  const exponent = values.reduce((least, value) => Math.min(least, value.exponent), values[0].exponent);
  return { units: values.map((value) => value.units << BigInt(value.exponent - exponent)), exponent };
}

const bits = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

function toDyadic(value: number): Dyadic {
  if (Number.isSafeInteger(value)) return { units: BigInt(value), exponent: 0 };
  bits.setFloat64(0, Math.abs(value));
  const biased = bits.getUint32(0) >>> 20;
  const fraction = (bits.getUint32(0) & 0xfffff) * 2 ** 32 + bits.getUint32(4);
  const significand = biased === 0 ? fraction : fraction + 2 ** 52;
  return { units: BigInt(Math.sign(value) * significand), exponent: Math.max(biased, 1) - 1075 };
}
