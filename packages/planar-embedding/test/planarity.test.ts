import { describe, expect, it } from 'vitest';
import { testPlanarity } from '../src/index.js';
import * as graphs from './graphs.js';
import { faultOf, validateAnswer } from './validate.js';

const { range, seeded } = graphs;

function verdict(input) {
  const answer = testPlanarity(input.n, input.ends);
  validateAnswer(answer, input);
  return answer.planar ? 'planar' : answer.kuratowski.kind;
}

describe('testPlanarity', () => {
  it('decides the classic graphs', () => {
    const petersen = { n: 10, ends: range(5).flatMap((v) => [v, (v + 1) % 5, v, v + 5, v + 5, ((v + 2) % 5) + 5]) };
    expect(verdict({ n: 0, ends: [] })).toBe('planar');
    expect(verdict({ n: 2, ends: [1, 1, 1, 1] })).toBe('planar');
    expect(verdict(graphs.complete(4))).toBe('planar');
    expect(verdict(graphs.complete(5))).toBe('K5');
    expect(verdict(graphs.bipartite(3, 3))).toBe('K3,3');
    expect(verdict(petersen)).toBe('K3,3');
  });

  it('finds 32,071 planar graphs on six labelled vertices', () => {
    const pairs = graphs.pairsOf(graphs.complete(6).ends);
    const subgraph = (mask) => ({ n: 6, ends: pairs.filter((_, bit) => (mask >> bit) & 1).flat() });
    expect(range(2 ** 15).filter((mask) => verdict(subgraph(mask)) === 'planar')).toHaveLength(32_071);
  });

  it('embeds planar graphs with loops, parallel edges and several components', () => {
    for (const seed of range(500)) expect(verdict(graphs.randomPlanar(seeded(seed)))).toBe('planar');
  });

  it('proves its answer when edges are added to a planar graph', () => {
    const verdicts = range(2000).map((seed) => {
      const random = seeded(seed);
      const { n, ends } = graphs.randomPlanar(random);
      const extra = range(2 + 2 * random.below(4)).map(() => random.below(n));
      return verdict(graphs.scramble({ n, ends: [...ends, ...extra] }, random));
    });
    expect(new Set(verdicts)).toEqual(new Set(['planar', 'K5', 'K3,3']));
  });

  it('finds a subgraph in which the root is joined to the inside of the bar', () => {
    expect(verdict({ n: 7, ends: [...'5040315614532652433642604561'].map(Number) })).toBe('K3,3');
  });

  it('copes with deep searches', () => {
    expect(verdict(graphs.path(50_000))).toBe('planar');
    expect(verdict(graphs.tube(20_000, 2))).toBe('planar');
    expect(verdict(graphs.moebiusLadder(20_000))).toBe('K3,3');
    expect(verdict(graphs.grid(100, 100, true))).not.toBe('planar');
  });

  it('refuses edges and counts that make no sense', () => {
    expect(faultOf(() => testPlanarity(2, [0, 1, 1, 2]))).toMatchObject({ code: 'vertex-out-of-range', edges: [1] });
    expect(faultOf(() => testPlanarity(2, [0, 0.5])).code).toBe('vertex-out-of-range');
    expect(faultOf(() => testPlanarity(2, [0])).code).toBe('bad-argument');
    for (const count of [-1, NaN, 2 ** 40]) expect(faultOf(() => testPlanarity(count, [])).code).toBe('bad-argument');
  });
});
