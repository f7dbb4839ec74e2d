// Small named instances, which docs/paper.md lists too, and a family that keeps Reductions II and III busy.
import { prepare } from '@cutpack/packing';
import { fromCoordinates, minor } from '@cutpack/planar-embedding';
import { carryOver } from '@cutpack/two-hole-cuts';
import { evenLengths } from '../../../../test/support/graphs.js';
import { range, seeded } from '../../../../test/support/random.js';

/** For each name, the edges ("ab3" joins a and b with length 3) and the holes. */
export const NAMED = {
  theta: ['ax1 ay1 az1 bx1 by1 bz1', 'axby aybz azbx'],
  'theta with a tail': ['ax1 ay1 az1 bx1 by1 bz1 px3', 'axpby aybz azbx'],
  'short middle': ['ab2 ac1 ad1 bc1 bd1', 'abc abd acbd'],
  tetrahedron: ['ab2 ac2 ad2 bc2 bd2 cd2', 'abd bcd acd'],
  tripod: ['ab2 ac2 ad2 ax1 bc2 bd2 bx1 cd2 cx1', 'abd bcd acd'],
  'loose vertex': ['xy1 ab2 ac2 ad2 ax3 bc2 bd2 bx3 cd2 cy2', 'abd bcd acd'],
  'long edge': ['ab4 ac1 ad2 ae2 bc1 bd2 be2', 'adbc acbe abd'],
  'odd shortcut': ['ab2 ad2 ae1 bc2 bd2 cd2 ce1', 'bcd abd abce'],
  'twin edges': ['ab2 ac2 ad2 bc2 bd2 be2 ce2', 'abd bce abc'],
  fan: ['ab2 ac2 ad2 ae2 bc2 bd2 ce2', 'adbce abc abd'],
  diamond: ['ab2 ac2 ad2 bd2 cd2', 'abdc acd abd'],
  'uneven paths': ['ab2 af1 bd1 cd1 cf1 de1 ef1', 'abdef cdef abdcf'],
  wheel: ['ab3 ac3 ad3 ae3 af3 bc2 bd2 ce2 df2 ef4', 'bcefd abd abc'],
  'two-way street': ['ab5 ac4 ad4 ag3 ah7 bc3 bd3 be6 cg3 df4 ef1 fh3 gh8', 'bcghfe abd abc'],
  roundabout: ['ab1 ac1 ae2 ah2 bd1 cd1 df2 dg2 ef4 eh2 fg2 gh4', 'dfg efgh abdc'],
  'figure of eight': [
    'ab1 ac5 ad2 an1 bf3 bg5 cg1 ch3 de2 dh6 dl2 eh6 el2 fi6 fm2 fn3 gi2 gj2 gk2 hk2 ij2 jk2 lm2 ln3 mn3',
    'ehkjifml achd abfn',
  ],
  island: ['ab1 ad1 ae1 ag2 ah2 ai2 bc1 cd1 ce1 cf2 cj2 ck2 fg2 fk2 gh2 hi2 ij2 jk2', 'fghijk abce abcd'],
  stalk: ['ab3 ac3 ad2 af3 bc2 bd3 be3 cf2 de2 dg2 eg2 fg5', 'bcfge abd abc'],
  relapse: ['ab1 ad1 af2 ag2 bc1 bh1 cd1 ci2 cj2 de3 ef2 ej2 fg2 gh2 hi2 ij2', 'efghij cdej abcd'],
  pyramid: ['ab2 ad2 ae2 bc2 bd2 cd2 ce2 de2', 'abd abce bcd'],
};

export function instanceOf(edgeList, holeList) {
  const edges = edgeList
    .split(' ')
    .map((word) => ({ source: word[0], target: word[1], length: Number(word.slice(2)) }));
  const ids = new Set(edges.flatMap(({ source, target }) => [source, target]));
  return { nodes: [...ids].map((id) => ({ id })), edges, holes: holeList.split(' ').map((hole) => [...hole]) };
}

export const instance = (name) => instanceOf(...NAMED[name]);
export const problem = (name) => prepare(instance(name));

/**
 * Rings and spokes, shaped like a hemisphere: the ways across are about as short as the way round the outer hole, so
 * Reduction I leaves much to do. The other two holes are small.
 */
export function dome(seed) {
  const random = seeded(seed);
  const [spokes, rings] = [5 + random.below(7), 1 + random.below(3)];
  const at = (ring, spoke) => (ring === 0 ? 0 : 1 + (ring - 1) * spokes + (spoke % spokes));
  const [xs, ys, ends, sizes] = [[0], [0], [], []];
  for (let ring = 1; ring <= rings; ring++) {
    for (const spoke of range(spokes)) {
      xs.push(ring * Math.cos((2 * Math.PI * spoke) / spokes));
      ys.push(ring * Math.sin((2 * Math.PI * spoke) / spokes));
      ends.push(at(ring, spoke), at(ring, spoke + 1), at(ring, spoke), at(ring - 1, spoke));
      sizes.push(Math.sin(((ring / rings) * Math.PI) / 2), spokes / 4 / rings);
    }
  }
  const graph = fromCoordinates(xs.length, ends, xs, ys);
  const outer = graph.face[2 * graph.edgeCount - 3];
  const holes = new Set([outer]);
  while (holes.size < 3) holes.add(random.below(graph.faceCount));

  const [scale, noise] = [random.pick([2, 4, 20, 2000]), random.pick([0, 0.1, 0.4])];
  const lengths = evenLengths(random, graph, (edge) => scale * sizes[edge] * (1 + noise * (random.real() - 0.5)));
  const isInner = (edge) => !holes.has(graph.face[2 * edge]) && !holes.has(graph.face[2 * edge + 1]);
  const thinned = minor(graph, (edge) => (isInner(edge) && random.real() < 0.1 ? 'delete' : 'keep'));
  return carryOver({ graph, lengths, holes: [...holes] }, thinned);
}
