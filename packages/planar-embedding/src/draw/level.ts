import { type PinnedLayout, snap } from './layout.js';

/** A shape whose moment is a smaller share of the greatest possible one has no direction worth following. */
const LEAST_MOMENT = 0.05;

/** Turns a layout so that its first `count` vertices lie lengthwise, or else, if they form a square, on one side. */
export function level({ x, y, pinned }: PinnedLayout, count: number): PinnedLayout {
  const [xs, ys] = [x, y].map((values) => {
    const own = values.subarray(0, count);
    const mean = own.reduce((sum, value) => sum + value) / count;
    return own.map((value) => value - mean);
  });
  const angle = tilt(xs, ys, 2, 0) ?? tilt(xs, ys, 4, Math.PI / 4) ?? 0;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return {
    x: x.map((_, vertex) => snap(cos * x[vertex] + sin * y[vertex])),
    y: y.map((_, vertex) => snap(cos * y[vertex] - sin * x[vertex])),
    pinned,
  };
}

/** The angle from `goal` to one of `order` evenly spaced directions in which the points reach furthest. */
function tilt(x: Float64Array, y: Float64Array, order: number, goal: number): number | undefined {
  let [real, imaginary, greatest] = [0, 0, 0];
  for (let point = 0; point < x.length; point++) {
    const weight = Math.hypot(x[point], y[point]) ** order;
    const phase = order * (Math.atan2(y[point], x[point]) - goal);
    real += weight * Math.cos(phase);
    imaginary += weight * Math.sin(phase);
    greatest += weight;
  }
  return Math.hypot(real, imaginary) > LEAST_MOMENT * greatest ? Math.atan2(imaginary, real) / order : undefined;
}
