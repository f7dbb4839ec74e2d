import { Figure } from '@cutpack/drawing';
import { embed } from '@cutpack/packing';
import { pack } from '@cutpack/three-hole-packer';
import { describe, expect, test } from 'vitest';
import { exampleOf, EXAMPLES } from '../src/gallery/examples.js';
import { termsIn } from '../src/panels/glossary.js';
import { closeGaps } from '../src/workers/gaps.js';
import { Recorder } from '../src/workers/recorder.js';
import { Replay } from '../src/workers/replay.js';

test.each(['three-holes', 'two-holes', 'zip'])(
  'the steps of %s show each metric once, and explain their names',
  (key) => {
    const recorder = new Recorder(100);
    const { problem, metricCount } = pack(exampleOf(key).build(), { onStep: (step) => recorder.record(step) });
    const replay = new Replay(Figure.of(problem.embedding), problem, structuredClone(recorder.steps));
    const counts = recorder.steps.map((_, index) => replay.details(index, {}).metricCount);
    expect(counts.reduce((a, b) => a + b)).toBe(metricCount);
    for (const step of recorder.steps) expect(termsIn(step)).not.toEqual([]);
  },
);

describe.each(['batched', 'paper'])('with the strategy %s', (strategy) => {
  // The paper's strategy would take minutes on the mesh and the large grid.
  const skipped = ['five-terminals', 'petersen', 'large', ...(strategy === 'paper' ? ['mesh'] : [])];
  const keys = EXAMPLES.filter(({ key, mode }) => mode === 'packing' && !skipped.includes(key)).map(({ key }) => key);

  test.each(keys)('no two steps of %s have the same text, and the last writes no zeros', (key) => {
    const recorder = new Recorder(300);
    const { problem } = pack(exampleOf(key).build(), { strategy, onStep: (step) => recorder.record(step) });
    const replay = new Replay(Figure.of(problem.embedding), problem, structuredClone(recorder.steps));
    const summaries = recorder.steps.map(({ summary }) => summary);
    const texts = summaries.map((summary, index) => summary + replay.details(index, {}).account);
    expect(texts).toEqual([...new Set(texts)]);
    if (strategy === 'batched') expect(summaries).toEqual([...new Set(summaries)]);
    const { svg } = replay.draw(texts.length - 1, { ids: false, lengths: true });
    expect(svg).not.toContain('>0</text>');
  });
});

test('a path is closed through merged vertices, and led on to the rim', () => {
  const ids = [0, 1, 2, 3, 4, 5, 6];
  const { graph } = embed({
    nodes: ids.map((id) => ({ id })),
    edges: ids.slice(1).map((id) => ({ source: id - 1, target: id })),
  });
  const vertexMap = Int32Array.of(0, 0, 1, 1, 1, 2, 2);
  expect(closeGaps(graph, [1, 4], vertexMap, new Set([0, 5])).sort()).toEqual([0, 1, 2, 3, 4]);
});
