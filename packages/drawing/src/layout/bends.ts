/* Makes room for loops and parallel edges among vertices whose positions are given. */
import { distance, pointOf, type Positions, quantile } from '../plane.js';
import { routeOf, type Simplified } from './simplify.js';

const FULL_TURN = 2 * Math.PI;
/** The widest angle between a parallel edge and the straight line. */
const WIDEST_FAN = 0.7;
/** The angle within a loop that has room. */
const WIDEST_LOOP = 1;

/** Darts that leave one vertex for one neighbour, and the loop darts that follow them counterclockwise. */
interface Bundle {
  readonly target: number;
  readonly angle: number;
  readonly length: number;
  readonly darts: number[];
  readonly loops: number[];
}

/** The given positions, and after them those of the bends. */
export function placeBends(simplified: Simplified, given: Positions): Positions {
  const { original, graph, owner } = simplified;
  const [x, y] = [given.x, given.y].map((values) => Float64Array.from(owner, (vertex) => values[vertex]));
  if (graph.vertexCount === original.vertexCount) return { x, y };
  const place = (dart: number, angle: number, reach: number): void => {
    const bend = routeOf(simplified, dart >> 1)[1 + (dart & 1)];
    x[bend] += reach * Math.cos(angle);
    y[bend] += reach * Math.sin(angle);
  };
  const usualLength = medianLength(simplified, given);
  for (const vertex of new Set(owner.subarray(original.vertexCount))) {
    const bundles = bundlesAround(simplified, given, vertex, usualLength);
    bundles.forEach((bundle, i) => {
      const [before, after] = [bundles[(i + bundles.length - 1) % bundles.length], bundles[(i + 1) % bundles.length]];
      const gap = angleBetween(bundle, after);
      const fan = Math.min(WIDEST_FAN, 0.25 * gap, 0.25 * angleBetween(before, bundle));
      const { darts, loops, angle, length } = bundle;
      darts.forEach((dart, slot) => {
        if (darts.length === 1) return;
        const offset = fan * ((2 * slot) / (darts.length - 1) - 1);
        place(dart, angle + offset, (0.25 * length) / Math.cos(offset));
      });
      const step = Math.min(WIDEST_LOOP, (0.45 * gap) / (loops.length - 1));
      const reach = 0.35 * Math.min(length, after.length);
      loops.forEach((dart, slot) => place(dart, angle + gap / 2 + step * (slot - (loops.length - 1) / 2), reach));
    });
  }
  return { x, y };
}

function angleBetween(from: Bundle, to: Bundle): number {
  return from === to ? FULL_TURN : (to.angle - from.angle + FULL_TURN) % FULL_TURN;
}

function medianLength({ original }: Simplified, given: Positions): number {
  const lengths = Array.from(original.head, (head, dart) =>
    distance(pointOf(given, head), pointOf(given, original.tail(dart))),
  );
  return quantile(lengths.filter(Boolean), 0.5) ?? 1;
}

/** The bundles at a vertex, counterclockwise. A vertex that has only loops gets one bundle without darts. */
function bundlesAround({ original }: Simplified, given: Positions, vertex: number, usualLength: number): Bundle[] {
  const ring = Array.from(original.dartsFrom(vertex));
  const targets = ring.map((dart) => original.head[dart]);
  const first = targets.findIndex((target, slot) => target !== vertex && target !== targets.at(slot - 1));
  const start = Math.max(first, 0);
  const bundles: Bundle[] = [];
  for (const dart of [...ring.slice(start), ...ring.slice(0, start)]) {
    const target = original.head[dart];
    if (bundles.length === 0 || (target !== vertex && target !== bundles[bundles.length - 1].target)) {
      const [dx, dy] = [given.x[target] - given.x[vertex], given.y[target] - given.y[vertex]];
      bundles.push({
        target,
        angle: Math.atan2(dy, dx),
        length: Math.hypot(dx, dy) || usualLength,
        darts: [],
        loops: [],
      });
    }
    bundles[bundles.length - 1][target === vertex ? 'loops' : 'darts'].push(dart);
  }
  return bundles;
}
