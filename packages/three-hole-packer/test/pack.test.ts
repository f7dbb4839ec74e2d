import { InstanceError, verify } from '@cutpack/packing';
import { l1Coordinates } from '@cutpack/two-hole-cuts';
import { describe, expect, it } from 'vitest';
import { moored, ponds, scribbled, toInstance } from '../../../test/support/graphs.js';
import { range } from '../../../test/support/random.js';
import { faultsOf } from '../../../test/support/reference.js';
import { spell } from '../../../test/support/spell.js';
import { pack } from '../src/index.js';

function stepNames(instance) {
  const names = [];
  pack(instance, { onStep: ({ name }) => names.push(name) });
  return names;
}

const k23 = spell('a-x a-y a-z b-x b-y b-z', 'a x b y', 'a y b z', 'a z b x');

describe('pack', () => {
  it('gives K₂,₃ as exactly one (2,3)-metric of weight 1', () => {
    const { scale, metrics } = pack(k23).expand();
    expect([scale, metrics.length, metrics[0].kind, metrics[0].weight]).toEqual([1, 1, 'k23', 1]);
    expect([metrics[0].s.flat().sort(), metrics[0].t.flat().sort()]).toEqual([[...'ab'], [...'xyz']]);
    expect(() => l1Coordinates(pack(k23))).toThrow('(2,3)-metrics');
  });

  it.each([
    ['scribbles', (seed) => scribbled(seed, 3, 50)],
    ['moored holes', moored],
    ['inner holes of a grid', (seed) => ponds(seed, 8)],
  ])('is exact on %s', (_, family) => {
    for (const holed of range(300).map((seed) => family(seed)))
      expect(faultsOf(pack(toInstance(holed)), holed)).toEqual([]);
  });

  it('needs no metric without a hole', () => {
    expect(pack(spell('a-b b-c')).metricCount).toBe(0);
  });

  it('takes odd cycles, decimal lengths, string ids and stray components', () => {
    const instance = spell('p-q:0.25 q-r:1.5 r-p:1.26 a-x:0.1 a-y a-z b-x b-y b-z u-v', 'p q r', 'a x b y', 'a y b z');
    const packing = pack(instance);
    expect([packing.scale, packing.decimals]).toEqual([200, 2]);
    expect([packing.distance('q', 'r'), packing.distance('a', 'b'), packing.distance('y', 'z')]).toEqual([1.5, 1.1, 2]);
    expect(verify(instance, packing).valid).toBe(true);
  });

  it('is exact up to the limit on total length', () => {
    for (const holed of range(40).map((seed) => ponds(seed, 7))) {
      const factor = Math.floor(2 ** 50 / holed.lengths.reduce((sum, length) => sum + length, 1));
      const instance = toInstance({ ...holed, lengths: holed.lengths.map((length) => factor * length) });
      expect(verify(instance, pack(instance)).valid).toBe(true);
    }
  });

  it('merges equal metrics', () => {
    for (const seed of range(60)) {
      const packing = pack(toInstance(ponds(seed, 8)));
      const shapes = range(packing.metricCount).map((metric) => packing.parts(metric).join(''));
      expect(new Set(shapes).size).toBe(shapes.length);
    }
  });

  it('refuses a bad instance and an unknown strategy', () => {
    expect(() => pack(spell('a-b', 'a c'))).toThrow(InstanceError);
    expect(() => pack(k23, { strategy: 'fast' })).toThrow('Unknown strategy "fast"');
  });
});

describe('steps', () => {
  const instances = range(120).map((seed) =>
    toInstance([ponds, moored, (s) => scribbled(s, 1 + (s % 4))][seed % 3](seed)),
  );
  const packable = instances.filter(({ holes }) => holes.length <= 3);

  it('are the same when all lengths are multiplied by 10⁶', () => {
    const seen = new Set();
    for (const instance of packable.filter(({ edges }) => edges.every(({ length }) => length < 1e6))) {
      const names = stepNames(instance);
      const edges = instance.edges.map((edge) => ({ ...edge, length: 1e6 * edge.length }));
      expect(stepNames({ ...instance, edges })).toEqual(names);
      for (const name of names) seen.add(name);
    }
    expect([...seen].sort().join(', ')).toBe(
      'Circle, Collar, Contact, Final decomposition, Reduction I, Reduction III, Separating geodesic, Zip',
    );
  });

  it('end with three paths of equal length', () => {
    let last;
    pack(spell('a-x:3 a-y:1 a-z:2 b-x:1 b-y:3 b-z:6', ...k23.holes.map((hole) => hole.join(' '))), {
      onStep: (step) => (last = step.snapshot()),
    });
    const { graph, lengths, holes } = last;
    expect(holes.map((hole) => [...graph.boundary(hole)].reduce((sum, dart) => sum + lengths[dart >> 1], 0))).toEqual([
      8, 8, 8,
    ]);
    expect(graph.faceCount).toBe(3);
  });

  it('stop when the signal is aborted', () => {
    const controller = new AbortController();
    let calls = 0;
    const onProgress = () => ++calls === 3 && controller.abort(new Error('enough'));
    expect(() => pack(instances[0], { signal: controller.signal, onProgress })).toThrow('enough');
    expect(calls).toBe(3);
    expect(() => pack(k23, { signal: controller.signal })).toThrow('enough');
  });
});
