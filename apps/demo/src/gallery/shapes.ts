/* Builders of the gallery's graphs. */
import type { Instance, InstanceEdge } from '@cutpack/packing';

/** A rectangle of grid cells that is one hole, by its lower left corner and its size. */
export type Window = readonly [x: number, y: number, width: number, height: number];

export interface GridPlan {
  readonly width: number;
  readonly height: number;
  /** Whether the outer face is a hole. */
  readonly outer: boolean;
  readonly windows: readonly Window[];
  readonly length?: (source: number, target: number) => number;
}

/** A seeded stream of numbers between 0 and 1: the Lehmer generator. */
export function seeded(seed: number): () => number {
  let state = 7919 * seed + 104729;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A grid whose vertices are numbered row by row, from the lower left. */
export function grid({ width, height, outer, windows, length = () => 1 }: GridPlan): Instance {
  const idAt = (x: number, y: number): number => x + width * y;
  const isSolid = (x: number, y: number): boolean =>
    !windows.some(([left, bottom, across, up]) => x > left && x < left + across && y > bottom && y < bottom + up);
  const nodes = Array.from({ length: width * height }, (_, id) => ({ id, x: id % width, y: Math.floor(id / width) }));
  const edges: InstanceEdge[] = [];
  const join = (source: number, target: number): number =>
    edges.push({ source, target, length: length(source, target) });
  for (const { id, x, y } of nodes) {
    if (x > 0 && isSolid(x - 0.5, y)) join(id - 1, id);
    if (y > 0 && isSolid(x, y - 0.5)) join(id - width, id);
  }
  const frames: Window[] = outer ? [[0, 0, width - 1, height - 1], ...windows] : [...windows];
  const holes = frames.map(([x, y, across, up]) => [idAt(x, y), idAt(x + across, y), idAt(x + across, y + up)]);
  return { nodes: nodes.filter(({ x, y }) => isSolid(x, y)), edges, holes };
}

/** Three paths from s to t, given by the lengths of their edges. Every face is a hole. */
export function theta(paths: readonly (readonly number[])[]): Instance {
  const names = [...'abcdefghijklmnopqr'];
  const inner = paths.map((lengths, row) =>
    lengths.slice(1).map((_, slot) => {
      const angle = (Math.PI * (slot + 1)) / lengths.length;
      const x = row === 1 ? (2 * angle) / Math.PI - 1 : -Math.cos(angle);
      return { id: names.shift() ?? '', x, y: 0.65 * (1 - row) * Math.sin(angle) };
    }),
  );
  const edges = paths.flatMap((lengths, row) => {
    const ids = ['s', ...inner[row].map(({ id }) => id), 't'];
    return lengths.map((length, slot) => ({ source: ids[slot], target: ids[slot + 1], length }));
  });
  return {
    nodes: [{ id: 's', x: -1, y: 0 }, { id: 't', x: 1, y: 0 }, ...inner.flat()],
    edges,
    holes: inner.map((path, row) => [path[0].id, inner[(row + 2) % 3][0].id]),
  };
}

/** An outer pentagon, an inner pentagram, and five spokes. */
export function petersen(): Instance {
  const nodes = Array.from({ length: 10 }, (_, id) => {
    const [radius, angle] = [id < 5 ? 2 : 1, (2 * Math.PI * id) / 5];
    return { id, x: radius * Math.sin(angle), y: radius * Math.cos(angle) };
  });
  const edges = [0, 1, 2, 3, 4].flatMap((i) => [
    { source: i, target: (i + 1) % 5 },
    { source: i, target: i + 5 },
    { source: i + 5, target: ((i + 2) % 5) + 5 },
  ]);
  return { nodes, edges };
}
