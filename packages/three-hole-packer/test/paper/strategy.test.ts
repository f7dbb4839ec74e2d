import { verify } from '@cutpack/packing';
import { describe, expect, it } from 'vitest';
import { scribbled, toInstance } from '../../../../test/support/graphs.js';
import { range } from '../../../../test/support/random.js';
import { faultsOf } from '../../../../test/support/reference.js';
import { pack } from '../../src/index.js';
import { checkC4, preprocess } from '../../src/paper/index.js';
import { instance, instanceOf, NAMED, problem } from './instances.js';
import { isCyclicallyEven, namesOf, samples, stepsOf } from './support.js';

const packByPaper = (input, observers = {}) => pack(input, { strategy: 'paper', ...observers });
const times = (holed, factor) => toInstance({ ...holed, lengths: holed.lengths.map((length) => factor * length) });

describe('the paper strategy', () => {
  it('is exact on scribbles, moored holes, domes and ponds', () => {
    for (const holed of samples(100)) expect(faultsOf(packByPaper(toInstance(holed)), holed)).toEqual([]);
  });

  it('hands fewer than three holes to the subroutine', () => {
    for (const holed of range(30).map((seed) => scribbled(seed, seed % 3))) {
      expect(faultsOf(packByPaper(toInstance(holed)), holed)).toEqual([]);
      expect(namesOf(toInstance(holed)).filter((name) => name !== 'Collar' && name !== 'Circle')).toEqual([]);
    }
  });

  it.each(Object.keys(NAMED))('is exact on "%s"', (name) => {
    expect(verify(instance(name), packByPaper(instance(name))).valid).toBe(true);
  });

  it('gives K₂,₃ as one (2,3)-metric', () => {
    expect(packByPaper(instance('theta')).expand().metrics).toMatchObject([{ kind: 'k23', weight: 1 }]);
  });

  it.each([
    ['in three components', 'ab1 bc2 ac2 de3 ef3 df1 gh5', 'abc def gh'],
    ['beside a stray component', 'ax1 ay1 az1 bx1 by1 bz1 pq1 qr1 pr1', 'axby aybz azbx'],
    ['on zero edges alone', 'ax0 ay0 az0 bx0 by0 bz0', 'axby aybz azbx'],
    ['that meet in a cut vertex', 'ab1 bc2 ac2 ad3 de3 ae1 af2 fg2 ag2', 'abc ade afg'],
  ])('packs holes %s', (_, edges, holes) => {
    expect(verify(instanceOf(edges, holes), packByPaper(instanceOf(edges, holes))).valid).toBe(true);
  });

  it('takes the same steps when all lengths are multiplied', () => {
    for (const holed of samples(15).filter(({ lengths }) => lengths.every((length) => length < 1e5))) {
      const names = namesOf(toInstance(holed));
      for (const factor of [7, 1e6]) expect(namesOf(times(holed, factor))).toEqual(names);
    }
  });

  it('is exact up to the limit on total length', () => {
    for (const holed of samples(15)) {
      const factor = Math.floor(2 ** 49 / holed.lengths.reduce((sum, length) => sum + length, 1));
      const input = toInstance({
        ...holed,
        lengths: holed.lengths.map((length, edge) => factor * length + (edge % 3)),
      });
      expect(verify(input, packByPaper(input)).valid).toBe(true);
    }
  });

  it('stops when its signal is aborted', () => {
    const controller = new AbortController();
    let steps = 0;
    const onStep = () => ++steps === 2 && controller.abort(new Error('enough'));
    expect(() => packByPaper(instance('stalk'), { onStep, signal: controller.signal })).toThrow('enough');
    expect(steps).toBe(2);
  });
});

describe('its steps', () => {
  it.each([
    ['OP1', 'loose vertex', 1],
    ['C1', 'theta with a tail', 0],
    ['OP2', 'loose vertex', 0],
    ['OP3', 'long edge', 0],
    ['OP4', 'odd shortcut', 0],
    ['OP5', 'tripod', 0],
    ['Reduction I', 'diamond', 0],
    ['Subcase 1b', 'wheel', 0],
    ['Subcase 2a', 'two-way street', 0],
    ['Subcase 2b', 'roundabout', 0],
    ['Subcase 2c', 'figure of eight', 0],
    ['Subcase 2d, I', 'island', 0],
    ['Subcase 2d, II', 'stalk', 0],
    ['Necklaces', 'theta', 0],
    ['Reduction III', 'pyramid', 1],
    ['Triangle to star', 'tetrahedron', 1],
    ['Final decomposition', 'theta', 1],
  ])('include %s on "%s"', (step, name, position) => {
    expect(namesOf(instance(name)).indexOf(step)).toBe(position);
  });

  it('include Reduction I for both types', () => {
    const types = ['fan', 'diamond'].map((name) => checkC4(preprocess(problem(name))).witness.type);
    expect(types).toEqual([0, 1]);
  });

  it.each(['roundabout', 'figure of eight'])('pinch a hole off "%s", so that cuts alone pack it', (name) => {
    expect(namesOf(instance(name)).slice(1)).toEqual(['OP1', 'C1', 'Collar', 'Collar', 'Circle']);
  });

  it('each come with one sentence and a snapshot whose cycles are even', () => {
    for (const holed of samples(8)) {
      for (const step of stepsOf(toInstance(holed))) {
        expect(step.summary).toMatch(/^[A-Z\d][^.]+\.$/);
        expect(step.vertexMap.length).toBe(holed.graph.vertexCount);
        expect(step.vertexMap.every((vertex) => vertex < step.graph.vertexCount)).toBe(true);
        expect(isCyclicallyEven(step)).toBe(true);
      }
    }
  });
});
