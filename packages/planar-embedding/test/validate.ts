/** Naive checks of certificates, which share nothing with the sources. */
import assert from 'node:assert/strict';
import { keyOf, pairsOf, range } from './graphs.js';

/** For each vertex the least one in its component. */
export function naiveComponents(n, ends) {
  const neighbours = range(n).map(() => []);
  ends.forEach((vertex, dart) => neighbours[vertex].push(ends[dart ^ 1]));
  const least = Array(n).fill(-1);
  for (const root of range(n)) {
    for (const stack = [root]; stack.length > 0;) {
      const vertex = stack.pop();
      if (least[vertex] >= 0) continue;
      least[vertex] = root;
      for (const neighbour of neighbours[vertex]) stack.push(neighbour);
    }
  }
  return least;
}

function countCycles(size, successor) {
  const seen = new Uint8Array(size);
  let count = 0;
  for (const first of range(size)) {
    if (seen[first]) continue;
    let item = first;
    for (; !seen[item]; item = successor(item)) seen[item] = 1;
    assert.equal(item, first, 'a permutation');
    count++;
  }
  return count;
}

export const tailsOf = (graph) => range(graph.head.length).map((dart) => graph.head[dart ^ 1]);

/** The graph has exactly these edges, and satisfies Euler's formula. */
export function validateEmbedding(graph, { n, ends }) {
  assert.equal(graph.vertexCount, n);
  assert.deepEqual(tailsOf(graph), ends);
  assert(graph.next.every((after, dart) => ends[after] === ends[dart ^ 1]));
  const used = new Set(ends);
  const least = naiveComponents(n, ends);
  const rings = countCycles(ends.length, (dart) => graph.next[dart ^ 1]);
  const faces = countCycles(ends.length, (dart) => graph.next[dart]);
  assert.equal(rings, used.size);
  assert.equal(used.size - ends.length / 2 + faces, 2 * new Set([...used].map((vertex) => least[vertex])).size);
}

/** The edges are exactly a subdivision of the named graph on the named vertices. */
export function validateKuratowski({ kind, edges, branchVertices }, { ends }) {
  const neighbours = new Map();
  for (const dart of edges.flatMap((edge) => [2 * edge, 2 * edge + 1])) {
    neighbours.set(ends[dart], [...(neighbours.get(ends[dart]) ?? []), ends[dart ^ 1]]);
  }
  const links = [];
  let steps = 0;
  for (const branch of branchVertices) {
    for (let at of neighbours.get(branch)) {
      for (let from = branch; steps++, !branchVertices.includes(at);) {
        assert.equal(neighbours.get(at).length, 2);
        [from, at] = [at, neighbours.get(at).find((other) => other !== from)];
      }
      links.push(`${branchVertices.indexOf(branch)} ${branchVertices.indexOf(at)}`);
    }
  }
  const size = { K5: 5, 'K3,3': 6 }[kind];
  const joined = (a, b) => (kind === 'K5' ? a !== b : a < 3 !== b < 3);
  const expected = range(size).flatMap((a) => range(size).flatMap((b) => (joined(a, b) ? [`${a} ${b}`] : [])));
  assert.deepEqual(links.sort(), expected);
  assert.equal(steps, 2 * edges.length);
}

export function validateAnswer(answer, input) {
  if (answer.planar) validateEmbedding(answer.graph, input);
  else validateKuratowski(answer.kuratowski, input);
}

/** The double times 2¹⁰⁷⁴. */
function toInteger(value) {
  let shift = 1074n;
  for (; !Number.isInteger(value); value *= 2) shift--;
  return BigInt(value) << shift;
}

function turnOfIntegers([ax, ay], [bx, by], [cx, cy]) {
  return Math.sign(Number((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)));
}

export const naiveTurn = (...points) => turnOfIntegers(...points.map((point) => point.map(toInteger)));

/** No two vertices coincide, no vertex lies on another's edge, and no two edges cross. */
export function validateDrawing({ n, ends }, { x, y }) {
  assert.equal(new Set(range(n).map((v) => `${x[v]} ${y[v]}`)).size, n);
  const points = range(n).map((v) => [x[v], y[v]].map((value) => BigInt(value * 2 ** 60)));
  const turn = (a, b, c) => turnOfIntegers(points[a], points[b], points[c]);
  const between = (values, a, b, v) => (values[a] - values[v]) * (values[b] - values[v]) <= 0;
  const segments = [...new Map(pairsOf(ends).map((pair) => [keyOf(pair), pair])).values()];
  for (const [a, b] of segments) {
    const side = range(n).map((v) => turn(a, b, v));
    const isOn = (v) => v !== a && v !== b && side[v] === 0 && between(x, a, b, v) && between(y, a, b, v);
    assert(!range(n).some(isOn), 'a vertex lies on an edge');
    assert(!segments.some(([c, d]) => side[c] * side[d] < 0 && turn(c, d, a) * turn(c, d, b) < 0), 'edges cross');
  }
}

export function faultOf(action) {
  try {
    action();
  } catch (error) {
    assert.equal(error.name, 'EmbeddingError', error.stack);
    return { code: error.code, message: error.message, ...error.witness };
  }
  assert.fail('nothing was thrown');
}
