/* The gallery's small graphs, with their drawings. */
import type { Instance, VertexId } from '@cutpack/instance';

const LETTERS = 'abcdefghijklmnopqr';

/** Three paths from s to t, given by the lengths or the capacities of their edges. Every face is a hole. */
export function theta(paths: readonly (readonly number[])[], size: 'length' | 'capacity' = 'length'): Instance {
  const names = [...LETTERS];
  const inner = paths.map((lengths, row) =>
    lengths.slice(1).map((_, slot) => {
      const angle = (Math.PI * (slot + 1)) / lengths.length;
      const x = row === 1 ? (2 * angle) / Math.PI - 1 : -Math.cos(angle);
      return { id: names.shift() ?? '', x, y: 0.65 * (1 - row) * Math.sin(angle) };
    }),
  );
  const edges = paths.flatMap((lengths, row) => {
    const ids = ['s', ...inner[row].map(({ id }) => id), 't'];
    return lengths.map((length, slot) => ({ source: ids[slot], target: ids[slot + 1], [size]: length }));
  });
  return {
    nodes: [{ id: 's', x: -1, y: 0 }, { id: 't', x: 1, y: 0 }, ...inner.flat()],
    edges,
    holes: inner.map((path, row) => [path[0].id, inner[(row + 2) % 3][0].id]),
  };
}

/** Two poles s and t, each joined to a, b and c. */
export function k23(size: 'length' | 'capacity' = 'length'): Instance {
  return theta(Array(3).fill([1, 1]), size);
}

/** Three ways of three unit edges from s to t, with a square on the upper and on the lower one. */
export function bridges(): Instance {
  const rows = ['ab', 'cd', 'ef', 'gh', 'ij'].flatMap((ids, row) =>
    [...ids].map((id, column) => ({ id, x: 1.5 * column - 0.75, y: 2 - row })),
  );
  const pairs = 'sc cd dt se ef ft sg gh ht ca ab bd gi ij jh'.split(' ');
  return {
    nodes: [{ id: 's', x: -3, y: 0 }, { id: 't', x: 3, y: 0 }, ...rows],
    edges: pairs.map(([source, target]) => ({ source, target, length: 1 })),
    holes: ['ai', 'ce', 'eg'].map((ids) => [...ids]),
  };
}

/** A small graph with letters for its ids, in reading order. */
export function lettered({ nodes, edges = [], holes = [] }: Instance): Instance {
  const sorted = nodes.toSorted((a, b) => Number(b.y) - Number(a.y) || Number(a.x) - Number(b.x));
  const letterOf = (id: VertexId): string => LETTERS[sorted.findIndex((node) => node.id === id)];
  return {
    nodes: sorted.map((node) => ({ ...node, id: letterOf(node.id) })),
    edges: edges.map((edge) => ({ ...edge, source: letterOf(edge.source), target: letterOf(edge.target) })),
    holes: holes.map((hole) => hole.map(letterOf)),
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
