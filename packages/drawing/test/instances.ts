/** A seeded stream of numbers in [0, 1). */
export function seeded(seed) {
  let state = (seed * 7919 + 104729) % 2147483647;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A graph from edges such as "ab" or "ab3", with a position for each vertex that `places` has. */
export function graphOf(edges, holes = [], places = {}) {
  const listed = edges.split(' ').map(([source, target, length = '1']) => ({ source, target, length: Number(length) }));
  const ids = new Set([...listed.flatMap(({ source, target }) => [source, target]), ...Object.keys(places)]);
  const nodes = [...ids].map((id) =>
    places[id] ? { id, x: places[id][0], y: places[id][1], z: places[id][2] } : { id },
  );
  return { nodes, edges: listed, holes: holes.map((hole) => [...hole]) };
}

export const k23 = graphOf('ac ad ae bc bd be', ['cd', 'de', 'ce']);

/** A grid whose vertex at (x, y) has the id x + width · y. */
export function grid(width, height, holes, length = () => 2) {
  const nodes = Array.from({ length: width * height }, (_, id) => ({ id, x: id % width, y: Math.floor(id / width) }));
  const edges = nodes.flatMap(({ id, x, y }) =>
    [x > 0 && id - 1, y > 0 && id - width]
      .filter((source) => source !== false)
      .map((source) => ({ source, target: id, length: length() })),
  );
  return { nodes, edges, holes };
}

/** A jittered grid with three holes, from which so many edges are gone that faces are seldom convex. */
export function maze(seed) {
  const random = seeded(seed);
  const { nodes, edges } = grid(7, 7, [], () => 1 + Math.floor(5 * random()));
  return {
    nodes: nodes.map(({ id, x, y }) => ({ id, x: x + 0.4 * random(), y: y + 0.4 * random() })),
    // Every row and the first column stay, so the graph stays connected.
    edges: edges.filter(({ source, target }) => target - source === 1 || source % 7 === 0 || random() < 0.7),
    holes: [
      [0, 1, 42],
      [9, 10, 16],
      [32, 33, 39],
    ],
  };
}
