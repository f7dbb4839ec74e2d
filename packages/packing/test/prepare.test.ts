import { checkStructure, toRotation } from '@cutpack/planar-embedding';
import { describe, expect, it } from 'vitest';
import { embed, InstanceError, MAX_TOTAL_LENGTH, prepare } from '../src/index.js';
import { dice, k23, mangle, place, raggedGrid, range, refusal, sketch } from './support.js';

const CUBE = 'ab bc cd da ef fg gh he ae bf cg dh';
const facesOf = ({ graph, ids }, faces) =>
  faces.map((face) =>
    [...new Set(graph.corners(face))]
      .map((v) => ids[v])
      .sort()
      .join(''),
  );
const holesOf = (instance) => {
  const embedding = embed(instance);
  checkStructure(embedding.graph);
  return facesOf(embedding, embedding.holes);
};
const refuse = (instance, options) => refusal(() => prepare(instance, options));
const mesh = (...cells) => ({ nodes: sketch(cells.join('')).nodes, cells: cells.map((cell) => [...cell]) });

/** A square ring of four cells. */
const ring = () => place(mesh('abfe', 'bcgf', 'cdhg', 'daeh'), '0,0 9,0 9,9 0,9 3,4 6,4 6,5 3,5');

describe('shape and ids', () => {
  it('accepts links and weight, and says when only some lengths are missing', () => {
    const links = [
      { source: 1, target: '0', weight: 4 },
      { source: '1', target: 0, length: 2, weight: 9 },
      { source: 1, target: 'x' },
    ];
    const problem = prepare({ nodes: [{ id: 0 }, { id: 'x' }, { id: '1' }], links });
    expect([...problem.lengths]).toEqual([4, 2, 1]);
    expect(problem.ids).toEqual([0, 'x', '1']);
    expect(problem.notes).toEqual(['Edges without a length (1 of 3) were given length 1.']);
  });

  it('tells apart ids that look alike', () => {
    const ids = ['__proto__', 'constructor', '', '01', 1, '1.0', '-0', 0, -1, 9];
    const problem = prepare({ nodes: ids.map((id) => ({ id })), edges: [] });
    expect(ids.map((id) => problem.vertexOf(String(id)))).toEqual(range(ids.length));
    expect(refusal(() => problem.vertexOf('toString')).code).toBe('unknown-vertex');
  });

  it('accepts the empty graph', () => {
    expect(prepare({ nodes: [], edges: [] })).toMatchObject({ holes: [], scale: 1, notes: [] });
  });

  const pair = sketch('ab');
  it.each([
    [null, 'malformed', { path: '' }],
    [{ nodes: pair.nodes }, 'malformed', { path: 'edges' }],
    [{ ...pair, nodes: ['a', 'b'] }, 'malformed', { path: 'nodes[0]' }],
    [{ ...pair, nodes: [{ id: 1.5 }] }, 'malformed', { path: 'nodes[0].id' }],
    [{ ...pair, nodes: [{ id: 1, x: '2' }] }, 'malformed', { path: 'nodes[0].x' }],
    [{ ...pair, edges: [{ source: 'a' }] }, 'malformed', { path: 'edges[0].target' }],
    [{ ...pair, holes: ['ab'] }, 'malformed', { path: 'holes[0]' }],
    [{ ...pair, holes: [[]] }, 'malformed', { path: 'holes[0]' }],
    [{ ...pair, rotation: [[0], [1]] }, 'malformed', { path: 'rotation[1][0]' }],
    [{ ...pair, cells: [['a', 'b']] }, 'malformed', { path: 'cells[0]' }],
    [{ ...pair, nodes: [{ id: '1' }, { id: 1 }] }, 'duplicate-id', { id: 1, path: 'nodes[1].id' }],
    [sketch('ab', 'az'), 'unknown-vertex', { id: 'z', path: 'holes[0][1]' }],
    [{ ...pair, rotation: [[0], []] }, 'bad-rotation', { vertices: ['b'], edges: [0] }],
  ])('names the cause and the place (%#)', (instance, code, witness) => {
    expect(refuse(instance)).toMatchObject({ code, witness });
  });

  it.each([-1, NaN, Infinity, '3', null, true])('refuses the length %s', (length) => {
    expect(refuse({ ...pair, edges: [{ source: 'a', target: 'b', length }] })).toMatchObject({
      code: 'bad-length',
      witness: { edge: 0, ends: ['a', 'b'], value: length },
    });
  });

  it.each([{ decimals: -1 }, { decimals: 16 }, { integral: 1 }, { missingLength: 'taxi' }])('refuses %o', (options) => {
    expect(refuse(pair, options)).toMatchObject({ code: 'bad-option', witness: { option: Object.keys(options)[0] } });
  });

  it('gives a problem or an InstanceError for mangled instances, and never changes them', () => {
    const roll = dice(2);
    const instances = [
      place(k23(), '0,0 2,0 1,1 1,0 1,-1'),
      ring(),
      { ...k23(), rotation: toRotation(embed(k23()).graph) },
    ];
    for (const round of range(3000)) {
      const instance = mangle(instances[round % 3], roll);
      const before = structuredClone(instance);
      try {
        prepare(instance);
      } catch (error) {
        expect(error).toBeInstanceOf(InstanceError);
      }
      expect(instance).toEqual(before);
    }
  });
});

describe('numbers', () => {
  it.each([
    ['ab:3 bc:5 ca:4', {}, 0, 1, [3, 5, 4], 0],
    ['ab bc ca', {}, 0, 2, [2, 2, 2], 0],
    ['aa:3', {}, 0, 2, [6], 0],
    ['ab:0.1 bc:2.25', {}, 2, 100, [10, 225], 0],
    ['ab:0.1 ab:0.2', {}, 1, 20, [2, 4], 0],
    [`ab:${1 / 3}`, {}, 9, 1e9, [333333333], 1],
    ['ab:1e12 bc:0.12345', {}, 3, 1000, [1e15, 123], 1],
    ['ab:1e12 ab:0.12345', {}, 2, 100, [1e14, 12], 1],
    ['ab:1.26 bc:0.01', { decimals: 1 }, 1, 10, [13, 0], 1],
    ['ab:1e-12', { decimals: 12 }, 12, 1e12, [1], 0],
    [`ab:${2 ** 40 + 1} ab:${2 ** 41 + 1}`, { integral: true }, 0, 1, [2 ** 40 + 1, 2 ** 41 + 1], 0],
  ])('scales %s with %o', (text, options, decimals, scale, lengths, noteCount) => {
    const problem = prepare(sketch(text), options);
    expect(problem).toMatchObject({
      decimals,
      scale,
      lengths: new Float64Array(lengths),
      notes: { length: noteCount },
    });
  });

  it('refuses lengths past the limit', () => {
    expect(prepare(sketch(`ab:${MAX_TOTAL_LENGTH}`)).scale).toBe(1);
    expect(refuse(sketch(`ab:${MAX_TOTAL_LENGTH} bc`)).witness).toEqual({
      total: 2 ** 50 + 1,
      limit: 2 ** 50,
      scale: 1,
    });
    expect(refuse(sketch(`ab:${2 ** 49} cc`)).witness.scale).toBe(2);
    expect(refuse(sketch('ab:1e308 ab:1e308')).code).toBe('too-long');
    expect(refuse(sketch('ab:1e9'), { decimals: 9 }).code).toBe('too-long');
  });

  it('names an odd cycle under integral', () => {
    expect(refuse(sketch('ab bc cd de ef fb'), { integral: true })).toMatchObject({
      code: 'odd-cycle',
      witness: { vertices: [...'dcbfe'] },
    });
    expect(refuse(sketch('ab bb'), { integral: true }).witness.vertices).toEqual(['b']);
  });

  it('fills in unit or Euclidean lengths', () => {
    const placed = {
      ...sketch('ab'),
      nodes: [
        { id: 'a', x: 0, y: 0 },
        { id: 'b', x: 2, y: 3, z: 6 },
      ],
    };
    expect(embed(placed).lengths[0]).toBe(1);
    expect(embed(placed, { missingLength: 'euclidean' }).lengths[0]).toBe(7);
    expect([...embed(ring()).lengths.slice(0, 4)]).toEqual([9, 5, 3, 5]);
    expect(new Set(embed(ring(), { missingLength: 'unit' }).lengths)).toEqual(new Set([1]));
    expect(refuse(sketch('ab'), { missingLength: 'euclidean' }).code).toBe('missing-coordinates');
  });
});

describe('embeddings', () => {
  const wheel = 'ab bc ca ad bd cd';

  it('keeps coordinates that serve', () => {
    const embedding = embed(place(sketch(wheel, 'abd'), '0,0 4,0 0,4 1,1'));
    expect([embedding.notes, [...embedding.coordinates.x]]).toEqual([[], [0, 4, 0, 1]]);
  });

  it.each([
    [place(sketch(wheel, 'abd'), '0,0 4,0 4,4 0,4'), 'no planar embedding'],
    [place(sketch('ab bc ca ad be', 'de'), '0,0 4,0 0,4 1,1 5,0'), 'holes[0] on no face'],
    [{ ...sketch('ab', 'ab'), nodes: [{ id: 'a', x: 0, y: 0 }, { id: 'b' }] }, '"b" lacks them'],
  ])('says when it sets coordinates aside (%#)', (instance, reason) => {
    expect(embed(instance)).toMatchObject({
      coordinates: undefined,
      holes: { length: 1 },
      notes: [expect.stringContaining(reason)],
    });
  });

  it('follows a rotation, and keeps coordinates only if they agree', () => {
    const instance = place(sketch('ab ac ad ae'), '0,0 1,0 0,1 -1,0 0,-1');
    const pinned = (...around) => embed({ ...instance, rotation: [around, [0], [1], [2], [3]] });
    expect(pinned(0, 1, 2, 3).coordinates).toBeDefined();
    expect(pinned(3, 2, 1, 0).coordinates).toBeDefined();
    expect(pinned(0, 2, 1, 3).coordinates).toBeUndefined();
    expect([...pinned(0, 2, 1, 3).graph.corners(0)]).toEqual([0, 1, 0, 4, 0, 2, 0, 3]);
  });

  it("takes a mesh's boundary loops as its holes, whichever way the cells turn", () => {
    const clockwise = { ...ring(), cells: ring().cells.map((cell) => cell.toReversed()) };
    for (const instance of [ring(), clockwise]) {
      expect(holesOf(instance).sort()).toEqual(['abcd', 'efgh']);
      expect(embed(instance).coordinates).toBeDefined();
    }
    expect(holesOf({ ...ring(), edges: sketch('ae ae aa').edges }).sort()).toEqual(['abcd', 'efgh']);
    expect(holesOf({ ...ring(), holes: [] })).toEqual([]);
    expect(holesOf({ ...ring(), holes: [['e', 'f']] })).toEqual(['efgh']);
  });

  it('refuses surfaces that are not planar', () => {
    const fin = refuse(mesh('abc', 'abd', 'abe'));
    expect([fin.code, fin.witness.vertices.toSorted()]).toEqual(['non-manifold', ['a', 'b']]);
    expect(refuse(mesh('abed', 'bcfe', 'cdaf')).code).toBe('non-manifold');
    const torus = mesh('abed', 'bcfe', 'cadf', 'dehg', 'efih', 'fdgi', 'ghba', 'hicb', 'igac');
    expect(refuse(torus)).toMatchObject({
      code: 'handle',
      witness: { vertices: expect.arrayContaining([expect.any(String)]) },
    });
    expect(refuse({ ...sketch('aa aa'), rotation: [[0, 1, 0, 1]] }).code).toBe('handle');
  });

  it('lists the Kuratowski subgraph', () => {
    const error = refuse(sketch('pa ax ay az bx by bz cx cy cw wz', 'ax'));
    expect(error).toMatchObject({ code: 'non-planar', witness: { kind: 'K3,3' } });
    expect(error.witness.edges.toSorted((a, b) => a - b)).toEqual(range(11).slice(1));
    expect(error.witness.ends).toContainEqual(['c', 'w']);
    expect(error.message).toContain('"w"–"z"');
  });
});

describe('holes', () => {
  it.each([
    ['the faces of K₂,₃', k23(), ['abcd', 'abde', 'abce']],
    ['a face from some of its vertices', sketch(CUBE, 'ca'), ['abcd']],
    ['the face with just those vertices', sketch('ab bc ca ad dc', 'abc'), ['abc']],
    ['different faces for different holes', sketch(CUBE, 'ab', 'ac'), ['abef', 'abcd']],
    ['one face for a repeated hole', sketch(CUBE, 'abcd', 'efgh', 'dcba', 'abfe'), ['abcd', 'efgh', 'abef']],
    ['one face for interleaved holes', sketch(CUBE, 'ac', 'bd', 'eg', 'fh', 'af', 'be'), ['abcd', 'efgh', 'abef']],
    ['no face for an isolated vertex', sketch('ab z', 'z', 'a'), ['ab']],
    ['faces in different components', sketch('ab xy', 'ab', 'xy'), ['ab', 'xy']],
  ])('finds %s', (_, instance, faces) => {
    expect(holesOf(instance)).toEqual(faces);
  });

  it('says when a hole is ambiguous', () => {
    expect(embed(sketch(CUBE, 'a')).notes).toEqual([expect.stringContaining('holes[0] lie on 3 faces')]);
  });

  it.each([
    [sketch(CUBE, 'abcd', 'ag'), 'hole-on-no-face', { hole: 1, vertices: ['a', 'g'] }],
    [{ ...ring(), holes: [['a', 'g']] }, 'hole-on-no-face', { hole: 0 }],
    [sketch('ac ad ae af bc bd be bf', 'cd', 'ce', 'cf'), 'incompatible-holes', { holes: [0, 1, 2] }],
    [sketch('ab xy', 'abx'), 'hole-spans-components', { hole: 0, vertices: ['a', 'x'] }],
    [sketch(`${CUBE} z`, 'az', 'gz'), 'hole-spans-components', { hole: 0 }],
    [sketch(CUBE, 'ac', 'eg', 'af', 'ch'), 'too-many-holes', { vertices: { length: 4 } }],
    [mesh('abc', 'def', 'ghi', 'jkl'), 'too-many-holes', { vertices: { length: 4 } }],
  ])('refuses holes that cannot be served (%#)', (instance, code, witness) => {
    expect(refuse(instance)).toMatchObject({ code, witness });
  });

  it('embeds any subsets of faces, without coordinates', () => {
    for (const seed of range(300)) {
      const roll = dice(seed);
      const { nodes, edges } = raggedGrid(roll, 4, 10);
      const { graph } = embed({ nodes, edges });
      const faces = range(graph.faceCount).sort((a, b) => graph.boundary(b).length - graph.boundary(a).length);
      const holes = range(5).map(() => [...graph.corners(faces[roll(3)])].filter((_, i) => i === 0 || roll(2)));
      const found = embed({ nodes: nodes.map(({ id }) => ({ id })), edges, holes });
      checkStructure(found.graph);
      const isServed = (hole) => found.holes.some((face) => hole.every((v) => found.graph.corners(face).includes(v)));
      expect(holes.every(isServed)).toBe(true);
    }
  });
});
