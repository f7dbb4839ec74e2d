/** Seeded generators. A graph here is `{ n, ends }`; a mesh also has `cells`, counterclockwise. */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  const below = (count) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  };
  const shuffle = (items) =>
    items
      .map((item) => [below(2 ** 30), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  return { below, shuffle };
}

export const range = (count) => Array.from({ length: count }, (_, index) => index);
export const pairsOf = (ends) => range(ends.length / 2).map((edge) => [ends[2 * edge], ends[2 * edge + 1]]);
export const sidesOf = (cell) => cell.map((corner, slot) => [corner, cell[(slot + 1) % cell.length]]);
export const keyOf = ([a, b]) => (a < b ? `${a} ${b}` : `${b} ${a}`);
export const endsOf = (cells) =>
  [...new Map(cells.flatMap(sidesOf).map((side) => [keyOf(side), side])).values()].flat();

export const complete = (n) => ({ n, ends: range(n).flatMap((a) => range(a).flatMap((b) => [b, a])) });
export const bipartite = (s, t) => ({ n: s + t, ends: range(s).flatMap((a) => range(t).flatMap((b) => [a, s + b])) });
export const path = (n) => ({ n, ends: range(n - 1).flatMap((v) => [v, v + 1]) });

export const moebiusLadder = (rungs) => ({
  n: 2 * rungs,
  ends: [...sidesOf(range(2 * rungs)).flat(), ...range(rungs).flatMap((v) => [v, v + rungs])],
});

/** `layers` cycles inside each other, joined by rungs. Two make a prism. */
export function tube(around, layers) {
  const n = around * layers;
  const cycles = range(n).flatMap((v) => [v, v - (v % around) + ((v + 1) % around)]);
  return { n, ends: [...cycles, ...range(n - around).flatMap((v) => [v, v + around])] };
}

export function grid(width, height = width, wrap = false) {
  const at = (column, row) => (row % height) * width + (column % width);
  const cells = range(wrap ? height : height - 1).flatMap((row) =>
    range(wrap ? width : width - 1).map((c) => [at(c, row), at(c + 1, row), at(c + 1, row + 1), at(c, row + 1)]),
  );
  const n = width * height;
  const [x, y] = [range(n).map((v) => v % width), range(n).map((v) => Math.floor(v / width))];
  return { n, cells, ends: endsOf(cells), x, y };
}

export function triangulatedGrid(width, height, random) {
  const mesh = grid(width, height);
  const cells = mesh.cells.flatMap((quad) => {
    const [a, b, c, d] = random.below(2) ? quad : [...quad.slice(1), quad[0]];
    return [
      [a, b, c],
      [a, c, d],
    ];
  });
  return { ...mesh, cells, ends: endsOf(cells) };
}

/** A triangulated sphere, grown by putting vertices into faces. */
export function stacked(n, random) {
  const cells = [range(3), range(3).reverse()];
  for (let vertex = 3; vertex < n; vertex++) {
    const slot = random.below(cells.length);
    const [a, b, c] = cells[slot];
    cells[slot] = [a, b, vertex];
    cells.push([b, c, vertex], [c, a, vertex]);
  }
  return { n, cells, ends: endsOf(cells) };
}

/** Renumbers the vertices and edges, and reverses some edges. */
export function scramble({ n, ends }, random) {
  const name = random.shuffle(range(n));
  return { n, ends: random.shuffle(pairsOf(ends)).flatMap((pair) => random.shuffle(pair).map((v) => name[v])) };
}

/** Drops some edges, doubles some and adds loops. */
export function roughen({ n, ends }, random) {
  const keep = 3 + random.below(9);
  const pairs = pairsOf(ends).filter(() => random.below(10) < keep);
  const copies = pairs.filter(() => random.below(8) === 0).flatMap((pair) => [pair, pair.toReversed()]);
  const loops = range(random.below(4)).map(() => Array(2).fill(random.below(n)));
  return { n, ends: random.shuffle([...pairs, ...copies, ...loops]).flat() };
}

export function randomMesh(random) {
  if (random.below(2)) return stacked(3 + random.below(25), random);
  return triangulatedGrid(2 + random.below(6), 2 + random.below(6), random);
}

export const randomPlanar = (random) => scramble(roughen(randomMesh(random), random), random);
