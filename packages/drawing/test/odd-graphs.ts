import { graphOf, k23 } from './instances.js';

const square = { a: [0, 0], b: [1, 0], c: [1, 1], d: [0, 1] };
const cube = Object.fromEntries([...'abcdefgh'].map((id, i) => [id, [i & 1, (i >> 1) & 1, i >> 2]]));
const scaled = (factor) =>
  Object.fromEntries(Object.entries(square).map(([id, p]) => [id, p.map((v) => (2 * v - 1) * factor)]));

/** Graphs that a naive drawing gets wrong. */
export const oddGraphs = {
  'no coordinates': k23,
  'crossing coordinates': graphOf('ab bc cd da', ['abcd'], { ...square, c: [0, 1], d: [1, 1] }),
  'coordinates in space': graphOf('ab ac bd cd ef eg fh gh ae bf cg dh', ['abcd', 'efgh'], cube),
  'coordinates on a line': graphOf('ab bc ca', ['abc'], { a: [0, 0], b: [1, 0], c: [2, 0] }),
  'coordinates at one point': graphOf('ab bc ca', ['abc'], { a: [1, 1], b: [1, 1], c: [1, 1] }),
  'huge coordinates': graphOf('ab bc cd da', ['abcd'], scaled(1e308)),
  'tiny coordinates': graphOf('ab bc cd da', ['abcd'], scaled(1e-300)),
  'placed loops and parallel edges': graphOf('ab2 ab4 ba2 bc2 cd2 da2 aa2 cc2 cc2 ac4 ac2', ['abcd'], square),
  'loops and parallel edges': graphOf('ab2 ab4 ba2 bc2 cd2 da2 aa2 cc2 cc2 ac4 ac2', ['abcd']),
  'three parallel holes': graphOf('ab2 ab2 ab2', ['ab', 'ab', 'ab'], { a: [0, 0], b: [1, 0] }),
  'a lone loop': graphOf('aa2', ['a'], { a: [0, 0] }),
  'a tree': graphOf('ab ac2 ad de3', ['bce']),
  'several components': graphOf('ab2 bc2 ca2 de fg2 gh2 hf2', ['abc', 'de'], { z: undefined }),
  'overlapping components': graphOf('ac bd', ['ac'], square),
  'a component inside a hole': graphOf('ab bc cd da ef', ['abcd', 'abcd', 'ef'], {
    ...square,
    e: [0.4, 0.6],
    f: [0.6, 0.7],
  }),
  'zero lengths': graphOf('ab0 bc0 cd0 da0', ['abcd'], square),
  'a lone vertex': { nodes: [{ id: 'a' }], edges: [], holes: [['a']] },
  'no vertices': { nodes: [], edges: [] },
};
