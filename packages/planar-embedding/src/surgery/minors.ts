// Surgery that adds nothing: contraction, deletion, splitting and reflection.
import { PlanarGraph } from '../planar-graph.js';
import { checkSimpleWalk, identity, mapFaces, type Surgery } from './surgery.js';

/** What `minor` does to an edge. */
export type EdgeFate = 'keep' | 'contract' | 'delete';

/**
 * Contracts and deletes edges, all at once and in linear time. To contract a loop, or an edge that the other
 * contractions have made one, is to delete it. Vertices that are left without edges vanish. What remains keeps its
 * order and its directions.
 */
export function minor(graph: PlanarGraph, fateOf: (edge: number) => EdgeFate): Surgery {
  const dartMap = new Int32Array(2 * graph.edgeCount).fill(-1);
  const contractible = new Uint8Array(graph.edgeCount);
  const kept = new Int32Array(graph.edgeCount);
  let keptCount = 0;
  for (let edge = 0; edge < graph.edgeCount; edge++) {
    const fate = fateOf(edge);
    if (fate === 'contract') contractible[edge] = 1;
    if (fate !== 'keep') continue;
    dartMap[2 * edge] = 2 * keptCount;
    dartMap[2 * edge + 1] = 2 * keptCount + 1;
    kept[keptCount++] = edge;
  }
  const { vertexMap, vertexCount, contracted } = mergeVertices(graph, contractible, dartMap);

  const head = new Int32Array(2 * keptCount);
  const next = new Int32Array(2 * keptCount);
  for (let dart = 0; dart < head.length; dart++) {
    const old = 2 * kept[dart >> 1] + (dart & 1);
    // Walk on along contracted edges, and step over deleted ones into the face behind them.
    let after = graph.next[old];
    while (dartMap[after] < 0) after = graph.next[contracted[after >> 1] ? after : after ^ 1];
    head[dart] = vertexMap[graph.head[old]];
    next[dart] = dartMap[after];
  }
  const result = new PlanarGraph(vertexCount, head, next);
  const faceMap = mapFaces(graph, result, dartMap);
  return { graph: result, vertexMap, dartMap, faceMap, edgeOrigin: kept.slice(0, keptCount) };
}

/** Numbers the classes of vertices that keep an edge, and marks a spanning tree of each as `contracted`. */
function mergeVertices(
  { vertexCount: oldCount, outStart, outDarts, head }: PlanarGraph,
  contractible: Uint8Array,
  dartMap: Int32Array,
): { vertexMap: Int32Array; vertexCount: number; contracted: Uint8Array } {
  const vertexMap = new Int32Array(oldCount);
  const contracted = new Uint8Array(contractible.length);
  const seen = new Uint8Array(oldCount);
  const members = new Int32Array(oldCount);
  let vertexCount = 0;
  for (let root = 0; root < oldCount; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    members[0] = root;
    let size = 1;
    let keepsEdge = false;
    for (let i = 0; i < size; i++) {
      for (let slot = outStart[members[i]]; slot < outStart[members[i] + 1]; slot++) {
        const dart = outDarts[slot];
        keepsEdge ||= dartMap[dart] >= 0;
        if (!contractible[dart >> 1] || seen[head[dart]]) continue;
        contracted[dart >> 1] = seen[head[dart]] = 1;
        members[size++] = head[dart];
      }
    }
    const image = keepsEdge ? vertexCount++ : -1;
    for (let i = 0; i < size; i++) vertexMap[members[i]] = image;
  }
  return { vertexMap, vertexCount, contracted };
}

/**
 * Splits a component along a simple cycle of darts: the part on its left, then the part on its right. Each part has
 * the whole cycle, and one new face where the other part was. A face maps only into the part that holds it.
 */
export function splitAlong(graph: PlanarGraph, cycle: readonly number[]): [left: Surgery, right: Surgery] {
  checkSimpleWalk(graph, cycle);
  if (cycle.length === 0 || graph.head[cycle[cycle.length - 1]] !== graph.tail(cycle[0])) {
    throw new RangeError('The darts do not close up to a cycle.');
  }
  const onCycle = new Uint8Array(graph.edgeCount);
  for (const dart of cycle) onCycle[dart >> 1] = 1;
  if (cycle.length === 2 && cycle[0] === (cycle[1] ^ 1)) throw new RangeError('The cycle uses one edge twice.');
  return [partAround(graph, graph.face[cycle[0]], onCycle), partAround(graph, graph.face[cycle[0] ^ 1], onCycle)];
}

function partAround(graph: PlanarGraph, seed: number, fence: Uint8Array): Surgery {
  const inside = new Uint8Array(graph.faceCount);
  inside[seed] = 1;
  const faces = [seed];
  for (const face of faces) {
    for (const dart of graph.boundary(face)) {
      const beyond = graph.face[dart ^ 1];
      if (fence[dart >> 1] || inside[beyond]) continue;
      inside[beyond] = 1;
      faces.push(beyond);
    }
  }
  const part = minor(graph, (edge) => (fence[edge] || inside[graph.face[2 * edge]] ? 'keep' : 'delete'));
  return { ...part, faceMap: part.faceMap.map((image, face) => (inside[face] ? image : -1)) };
}

/** Reflects the embedding. Vertices and darts keep their numbers, and each face is walked the other way round. */
export function mirror(graph: PlanarGraph): Surgery {
  const next = new Int32Array(graph.next.length);
  graph.next.forEach((after, dart) => (next[after ^ 1] = dart ^ 1));
  const result = new PlanarGraph(graph.vertexCount, graph.head, next);
  const dartMap = identity(next.length);
  const reversal = dartMap.map((dart) => dart ^ 1);
  return {
    graph: result,
    vertexMap: identity(graph.vertexCount),
    dartMap,
    faceMap: mapFaces(graph, result, reversal),
    edgeOrigin: identity(graph.edgeCount),
  };
}
