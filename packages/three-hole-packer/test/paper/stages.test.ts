import { Packing, prepare } from '@cutpack/packing';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { scribbled, toInstance } from '../../../../test/support/graphs.js';
import { allDistances } from '../../../../test/support/reference.js';
import { pack } from '../../src/index.js';
import * as paper from '../../src/paper/index.js';
import { Workspace } from '../../src/paper/workspace.js';
import { instance, NAMED, problem } from './instances.js';
import { samples, sidesOf, terminalPairs } from './support.js';

const { preprocess, reductionI, reductionII, reductionIII } = paper;
const CONDITIONS = ['checkC1', 'checkC2', 'checkC3', 'checkC4', 'checkC5', 'check67'];
const instances = [...Object.keys(NAMED).map(instance), ...samples(40).map(toInstance)];

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['preprocess', preprocess, 3],
  ['reductionI', reductionI, 4],
  ['reductionII', reductionII, 5],
  ['reductionIII', reductionIII, 6],
])('%s', (_, stage, conditionCount) => {
  const runs = instances.map((input) => prepare(input)).map((given) => ({ given, reduced: stage(given) }));

  it(`establishes the first ${conditionCount} conditions, and not always the next`, () => {
    const failures = new Set(runs.flatMap(({ reduced }) => CONDITIONS.filter((name) => !paper[name](reduced).holds)));
    expect(CONDITIONS.filter((name) => failures.has(name))).toEqual(CONDITIONS.slice(conditionCount));
    expect(runs.filter(({ reduced }) => reduced.holes.length === 3).length).toBeGreaterThan(20);
  });

  it('splits each distance within a hole between its cuts and the graph that it leaves', () => {
    for (const { given, reduced } of runs) {
      const cuts = new Packing(given, { cuts: reduced.cuts, thetas: [] });
      const [before, after] = [allDistances(given), allDistances(reduced)];
      const total = ([u, v]) =>
        cuts.distance(given.ids[u], given.ids[v]) + (after[reduced.vertexMap[u]]?.[reduced.vertexMap[v]] ?? 0);
      const pairs = terminalPairs(given);
      expect(pairs.map(total)).toEqual(pairs.map(([s, t]) => before[s][t]));
      const ends = (edge) => [given.graph.head[2 * edge], given.graph.head[2 * edge + 1]];
      expect(given.lengths.every((length, edge) => total(ends(edge)) <= length)).toBe(true);
    }
  });

  it('has nothing left to do on its own result', () => {
    const onStep = vi.fn();
    for (const { reduced } of runs) stage(reduced, { onStep });
    expect(onStep).not.toHaveBeenCalled();
  });
});

describe('every peeled collection', () => {
  it('satisfies (3.1)', () => {
    const { peel } = Workspace.prototype;
    const checked = new Set();
    let peeled = false;
    vi.spyOn(Workspace.prototype, 'peel').mockImplementation(function (collection) {
      const cuts = [...collection];
      const before = allDistances(this);
      peel.call(this, cuts);
      const after = allDistances(this);
      const sides = cuts.map(({ edges }) => sidesOf(this.graph, (edge) => edges.includes(edge)));
      const between = (s, t) =>
        cuts.reduce((sum, cut, i) => sum + cut.weight * (sides[i].get(s) !== sides[i].get(t)), 0);
      expect(terminalPairs(this).filter(([s, t]) => after[s][t] !== before[s][t] - between(s, t))).toEqual([]);
      peeled = true;
    });
    for (const input of instances) {
      const onStep = ({ name }) => {
        if (peeled) checked.add(name);
        peeled = false;
      };
      peeled = false;
      pack(input, { strategy: 'paper', onStep });
    }
    const subcases = ['1b', '2a', '2b', '2c', '2d, I', '2d, II'].map((name) => `Subcase ${name}`);
    expect([...checked].sort()).toEqual(['C1', 'Reduction I', 'Reduction III', ...subcases]);
  });
});

describe('a stage', () => {
  it('leaves its input alone', () => {
    const given = problem('stalk');
    reductionIII(given);
    expect(given.lengths).toEqual(problem('stalk').lengths);
  });

  it('packs everything once fewer than three holes are left', () => {
    const { graph, holes, vertexMap } = preprocess(scribbled(3, 2));
    expect([graph.vertexCount, holes, new Set(vertexMap)]).toEqual([0, [], new Set([-1])]);
  });

  const good = problem('tripod');
  it.each([
    [instance('tripod'), 'prepare()'],
    [{ ...good, holes: [0, 1, 2, 3] }, 'There are 4 holes'],
    [{ ...good, holes: [0, 99] }, 'The hole 99 is not a face'],
    [{ ...good, holes: [1, 1] }, 'named twice'],
    [{ ...good, lengths: good.lengths.slice(1) }, '8 lengths for 9 edges'],
    [{ ...good, lengths: good.lengths.with(2, -2) }, 'Edge 2 has the length -2'],
    [{ ...good, lengths: good.lengths.with(2, NaN) }, 'Edge 2 has the length NaN'],
    [{ ...good, lengths: good.lengths.with(2, 2 ** 60) }, 'would not be exact'],
    [{ ...good, lengths: good.lengths.with(2, 3) }, 'odd length'],
  ])('refuses bad input, as a predicate does (%#)', (bad, message) => {
    expect(() => reductionII(bad)).toThrow(message);
    expect(() => paper.checkC2(bad)).toThrow(message);
  });
});
