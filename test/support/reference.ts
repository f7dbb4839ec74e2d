// Slow and plain ways to the answers that the layers compute.
import { range } from './random.js';

/** The distances between all vertices, by Floyd and Warshall's method. */
export function allDistances({ graph, lengths }) {
  const vertices = range(graph.vertexCount);
  const distance = vertices.map((u) => vertices.map((v) => (u === v ? 0 : Infinity)));
  graph.head.forEach((v, dart) => {
    const row = distance[graph.tail(dart)];
    row[v] = Math.min(row[v], lengths[dart >> 1]);
  });
  for (const via of vertices) {
    for (const row of distance) for (const v of vertices) row[v] = Math.min(row[v], row[via] + distance[via][v]);
  }
  return distance;
}

/** The value of a minimum cut between two faces in the dual, by shortest augmenting paths. */
export function minimumDualCut({ graph, lengths }, source, sink) {
  const room = Array.from(graph.head, (_, dart) => lengths[dart >> 1]);
  for (let flow = 0; ;) {
    const via = new Map([[source, []]]);
    for (const [face, path] of via) {
      for (const dart of graph.boundary(face)) {
        if (room[dart] > 0 && !via.has(graph.face[dart ^ 1])) via.set(graph.face[dart ^ 1], [...path, dart]);
      }
    }
    const path = via.get(sink);
    if (!path) return flow;
    const amount = Math.min(...path.map((dart) => room[dart]));
    for (const dart of path) [room[dart], room[dart ^ 1]] = [room[dart] - amount, room[dart ^ 1] + amount];
    flow += amount;
  }
}

/** Whether a closed walk puts two faces on different sides, by colouring the faces. */
export function separates(graph, darts, first, second) {
  const side = new Map([[first, 0]]);
  for (const [face, colour] of side) {
    for (const dart of graph.boundary(face)) {
      const uses = darts.filter((other) => other >> 1 === dart >> 1).length;
      if (!side.has(graph.face[dart ^ 1])) side.set(graph.face[dart ^ 1], (colour + uses) % 2);
    }
  }
  return side.get(second) === 1;
}

/** What is wrong with a packing, judged from its expanded form alone: nothing, or some lines. */
export function faultsOf(packing, holed) {
  const { graph, lengths, holes } = holed;
  const { scale, metrics } = packing.expand();
  const parts = metrics.map((metric) => {
    const sets = metric.kind === 'cut' ? [[], [], metric.side] : [...metric.s, ...metric.t];
    return new Map(sets.flatMap((ids, part) => ids.map((id) => [id, part])));
  });
  const steps = (a = 0, b = 0) => (a === b ? 0 : a < 2 === b < 2 ? 2 : 1);
  const packed = (u, v) =>
    metrics.reduce((sum, { weight }, i) => sum + weight * steps(parts[i].get(u), parts[i].get(v)), 0) / scale;

  const faults = range(graph.edgeCount)
    .filter((edge) => packed(graph.head[2 * edge], graph.head[2 * edge + 1]) > lengths[edge])
    .map((edge) => `edge ${edge} is overloaded`);
  const distance = allDistances(holed);
  for (const rim of holes.map((hole) => graph.corners(hole))) {
    for (const s of rim)
      for (const t of rim) if (s < t && packed(s, t) !== distance[s][t]) faults.push(`${s}–${t} is wrong`);
  }
  return faults;
}
