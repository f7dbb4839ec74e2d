import { InstanceError, Packing, PackingError, prepare } from '../src/index.js';

/** Seeded integers below a bound. */
export function dice(seed) {
  let state = (Math.imul(seed + 1, 2654435761) >>> 1) % 2147483646 || 1;
  return (bound) => Math.floor(((state = (state * 48271) % 2147483647) / 2147483647) * bound);
}

export const range = (count) => Array.from({ length: count }, (_, i) => i);

/** An instance from text such as "ab:3 bc ca:1.5" and holes such as "abc". Each letter is a vertex. */
export function sketch(text, ...holes) {
  const words = text.split(' ').map((word) => word.split(':'));
  const ids = [...new Set(words.flatMap(([ends]) => [...ends]))].sort();
  return {
    nodes: ids.map((id) => ({ id })),
    edges: words
      .filter(([ends]) => ends.length === 2)
      .map(([[source, target], length]) => ({ source, target, ...(length && { length: Number(length) }) })),
    holes: holes.map((hole) => [...hole]),
  };
}

/** Gives an instance's nodes, in order, the positions in text such as "0,0 1,0". */
export function place(instance, text) {
  const points = text.split(' ').map((point) => point.split(',').map(Number));
  return { ...instance, nodes: instance.nodes.map(({ id }, v) => ({ id, x: points[v][0], y: points[v][1] })) };
}

export const k23 = () => sketch('ac ad ae bc bd be', 'acbd', 'adbe', 'aebc');

/** A grid with some diagonals, loops and parallel edges, and with each edge missing at the given percentage. */
export function raggedGrid(roll, width, missing) {
  const nodes = range(width * width).map((id) => ({ id, x: id % width, y: Math.floor(id / width) }));
  const edges = [];
  for (const { id, x, y } of nodes) {
    const [right, up] = [x + 1 < width, y + 1 < width];
    const targets = [right && id + 1, up && id + width, right && up && roll(3) === 0 && id + width + 1];
    if (roll(8) === 0) targets.push(id, right && id + 1);
    for (const target of targets) if (target !== false && roll(100) >= missing) edges.push({ source: id, target });
  }
  return { nodes, edges };
}

/** Each vertex's part in an expanded metric: 0 and 1 are S, 2 to 4 are T. A cut uses 0 and 2. */
export function imageOf(metric, ids) {
  const parts = metric.kind === 'cut' ? [[], [], metric.side] : [...metric.s, ...metric.t];
  return ids.map((id) =>
    Math.max(
      0,
      parts.findIndex((part) => part.includes(id)),
    ),
  );
}

export const steps = (a, b) => (a === b ? 0 : a < 2 === b < 2 ? 2 : 1);

/** Σ weight · m(u, v) for all pairs, by definition. */
export function sumTable(metrics, ids) {
  const images = metrics.map((metric) => imageOf(metric, ids));
  return ids.map((_, u) =>
    ids.map((_, v) => metrics.reduce((sum, { weight }, i) => sum + weight * steps(images[i][u], images[i][v]), 0)),
  );
}

export function floydWarshall({ graph, lengths }) {
  const all = range(graph.vertexCount);
  const d = all.map((u) => all.map((v) => (u === v ? 0 : Infinity)));
  graph.head.forEach((v, dart) => (d[graph.tail(dart)][v] = Math.min(d[graph.tail(dart)][v], lengths[dart >> 1])));
  for (const k of all) for (const u of all) for (const v of all) d[u][v] = Math.min(d[u][v], d[u][k] + d[k][v]);
  return d;
}

/** The metrics that a theta map stands for, one for each unit of weight. */
export function thetaMetrics({ length, path, position }, ids) {
  const where = (test) => ids.filter((_, v) => test(position[v], path[v]));
  const metrics = range(Math.floor(length / 2)).map((r) => ({
    kind: 'k23',
    weight: 1,
    s: [where((at) => at <= r), where((at) => at >= length - r)],
    t: range(3).map((i) => where((at, on) => on === i && r < at && at < length - r)),
  }));
  return length % 2 ? [...metrics, { kind: 'cut', weight: 1, side: where((at) => 2 * at > length) }] : metrics;
}

/** A packing of random chains of cuts and theta maps, with repeats and gaps, and the same metrics written out. */
export function randomPacking(seed) {
  const roll = dice(seed);
  const problem = prepare(raggedGrid(roll, 2 + roll(3), 15 * roll(3)));
  const { graph, ids } = problem;
  const [stretches, thetas, metrics] = [[], [], []];
  for (let chains = roll(5), base = 0, height; chains > 0; chains--, base += 4 + roll(2)) {
    if (!height || roll(2)) height = ids.map(() => roll(5));
    // The two stretches of an edge cancel below its lower end.
    graph.head.forEach((v, dart) => stretches.splice(roll(stretches.length), 0, [dart >> 1, base, base + height[v]]));
    for (const level of range(4)) metrics.push({ kind: 'cut', weight: 1, side: ids.filter((v) => height[v] > level) });
  }
  for (let count = roll(4); count > 0; count--) {
    const length = roll(12);
    const [path, position] = [Uint8Array.from(ids, () => roll(3)), Float64Array.from(ids, () => roll(length + 1))];
    thetas.push({ length, path, position });
    if (roll(2)) thetas.push({ length, path: path.map((i) => 2 - i), position: position.map((at) => length - at) });
  }
  metrics.push(...thetas.flatMap((theta) => thetaMetrics(theta, ids)));
  const [edge, from, to] = range(3).map((column) => stretches.map((stretch) => stretch[column]));
  return { problem, metrics, packing: new Packing(problem, { cuts: { edge, from, to }, thetas }) };
}

/** The typed error that some work throws. */
export function refusal(work) {
  try {
    work();
  } catch (error) {
    if (error instanceof InstanceError || error instanceof PackingError) return error;
    throw error;
  }
  throw new Error('Nothing was thrown');
}

/** A copy of some JSON with one value, at any depth, replaced or removed. */
export function mangle(json, roll) {
  const junk = [undefined, null, true, -1, 0, 1, 2, 0.5, 2 ** 53, 1e300, NaN, '', 'a', '__proto__', [], [[]], [0], {}];
  const root = { copy: structuredClone(json) };
  let [holder, key] = [root, 'copy'];
  while (typeof holder[key] === 'object' && Object.keys(holder[key]).length > 0 && roll(8) > 0) {
    holder = holder[key];
    key = Object.keys(holder)[roll(Object.keys(holder).length)];
  }
  holder[key] = junk[roll(junk.length)];
  return root.copy;
}
