// Seeded planar graphs with lengths and holes, for the tests of all layers.
import {
  fromCoordinates,
  insertEdge,
  lineFace,
  minor,
  PlanarGraph,
  subdivide,
  toRotation,
} from '../../packages/planar-embedding/src/index.js';
import { range, seeded } from './random.js';

/** A connected graph grown from one edge. Contractions give it loops, parallel edges, bridges and cut vertices. */
export function scribble(random, size) {
  let graph = new PlanarGraph(2, Int32Array.of(1, 0), Int32Array.of(1, 0));
  const messy = random.real() < 0.4;
  while (graph.edgeCount < size || graph.faceCount < 3) {
    const dart = random.below(2 * graph.edgeCount);
    const other = random.pick(graph.boundary(graph.face[dart]));
    const choice = random.real();
    if (choice < 0.45) graph = subdivide(graph, [dart]).graph;
    else if (messy && choice > 0.9 && graph.edgeCount > 2) {
      graph = minor(graph, (edge) => (edge === dart >> 1 ? 'contract' : 'keep')).graph;
    } else if (other !== dart) graph = insertEdge(graph, dart, other).graph;
  }
  return graph;
}

/**
 * Cyclically even lengths: `magnitude(edge)`, rounded up to the parity that a random colouring of the vertices asks
 * for.
 */
export function evenLengths(random, graph, magnitude) {
  const colour = range(graph.vertexCount).map(() => random.below(2));
  return Float64Array.from(range(graph.edgeCount), (edge) => {
    const length = Math.floor(magnitude(edge));
    return length + ((length + colour[graph.head[2 * edge]] + colour[graph.head[2 * edge + 1]]) % 2);
  });
}

const SPREADS = [
  [0, 2],
  [1, 2],
  [2, 4],
  [5, 10],
  [0, 50],
  [500, 100],
  [1000, 2000],
  [0, 1e9],
];

/** A scribble whose largest faces, more or less, are holes. */
export function scribbled(seed, holeCount, maxSize = 40) {
  const random = seeded(seed);
  const graph = scribble(random, 3 + random.below(maxSize));
  const [least, spread] = random.pick(SPREADS);
  const rank = range(graph.faceCount).map((face) => graph.boundary(face).length * random.real());
  const holes = range(graph.faceCount).sort((a, b) => rank[b] - rank[a]);
  return {
    graph,
    lengths: evenLengths(random, graph, () => least + spread * random.real()),
    holes: holes.slice(0, holeCount),
  };
}

/** A scribble with three holes that are moored inside its faces by a few edges, so that they hang from cuts of it. */
export function moored(seed, maxSize = 30) {
  const random = seeded(seed);
  let graph = scribble(random, 3 + random.below(maxSize));
  let rimDarts = [];
  while (rimDarts.length < 3) {
    const face = random.below(graph.faceCount);
    if (rimDarts.some((dart) => graph.face[dart] === face)) continue;
    const [first, size] = [graph.edgeCount, graph.boundary(face).length];
    const [kept, share] = [first + random.below(size), random.pick([0, 0.3, 0.7, 1])];
    const isDropped = (edge) => edge >= first && edge < first + size && edge !== kept && random.real() >= share;
    const result = minor(lineFace(graph, face).graph, (edge) => (isDropped(edge) ? 'delete' : 'keep'));
    rimDarts = [...rimDarts, 2 * (first + size)].map((dart) => result.dartMap[dart]);
    graph = result.graph;
    for (let extra = random.below(4); extra > 0; extra--) graph = subdivide(graph, [rimDarts.at(-1)]).graph;
  }
  const holes = rimDarts.map((dart) => graph.face[dart]);
  const [unit, rimShare] = [random.pick([2, 4, 10, 100, 1e7]), random.pick([0.3, 1, 2])];
  const typical = (edge) => {
    const hole = holes.find((face) => face === graph.face[2 * edge]);
    return hole === undefined ? unit : (4 * rimShare * unit) / graph.boundary(hole).length;
  };
  return { graph, lengths: evenLengths(random, graph, (edge) => typical(edge) * (0.2 + 1.6 * random.real())), holes };
}

/** A grid with some diagonals, and three inner holes with short rims. It seldom has a separating geodesic. */
export function ponds(seed, maxWidth = 10) {
  const random = seeded(seed);
  const width = 6 + random.below(maxWidth - 5);
  const boxes = placeBoxes(random, width);
  const isDry = (x, y) => !boxes.some((box) => x > box.x && x < box.x + box.w && y > box.y && y < box.y + box.h);
  const diagonals = random.pick([0, 0.3, 1]);
  const ends = [];
  const join = (x, y, x2, y2) => {
    if (x2 < width && y2 < width && isDry((x + x2) / 2, (y + y2) / 2)) ends.push(x * width + y, x2 * width + y2);
  };
  for (const x of range(width)) {
    for (const y of range(width)) {
      join(x, y, x + 1, y);
      join(x, y, x, y + 1);
      if (random.real() < diagonals) join(x, y, x + 1, y + 1);
    }
  }
  const points = range(width * width);
  const drawn = fromCoordinates(
    points.length,
    ends,
    points.map((v) => Math.floor(v / width)),
    points.map((v) => v % width),
  );
  const { graph, faceMap } = minor(drawn, () => 'keep');
  const holes = boxes.map(({ x, y }) => {
    const corner = x * width + y;
    return faceMap[drawn.face[drawn.dartsFrom(corner).find((dart) => drawn.head[dart] === corner + width)]];
  });

  const [least, spread] = random.pick(SPREADS);
  const discount = holes.map(() => random.pick([1, 1, 0.8, 0.5]));
  const factor = (edge) => Math.min(...[0, 1].map((side) => discount[holes.indexOf(graph.face[2 * edge + side])] ?? 1));
  return {
    graph,
    lengths: evenLengths(random, graph, (edge) => factor(edge) * (least + spread * random.real())),
    holes,
  };
}

function placeBoxes(random, width) {
  const overlap = (a, b) => a.x < b.x + b.w && b.x < a.x + a.w && a.y < b.y + b.h && b.y < a.y + a.h;
  for (;;) {
    const boxes = range(3).map(() => {
      const [w, h] = [1 + random.below(width / 2), 1 + random.below(width / 2)];
      return { x: random.below(width - w), y: random.below(width - h), w, h };
    });
    if (boxes.every((box, i) => !overlap(box, boxes[(i + 1) % 3]))) return boxes;
  }
}

/** The instance JSON of a graph with lengths and holes, with its embedding. */
export function toInstance({ graph, lengths, holes }) {
  return {
    nodes: range(graph.vertexCount).map((id) => ({ id })),
    edges: Array.from(lengths, (length, edge) => ({
      source: graph.tail(2 * edge),
      target: graph.head[2 * edge],
      length,
    })),
    holes: holes.map((hole) => [...new Set(graph.corners(hole))]),
    rotation: toRotation(graph),
  };
}
