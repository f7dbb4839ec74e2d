import { expect, test } from 'vitest';
import { exampleOf } from '../src/gallery/examples.js';
import { open } from '../src/workers/open.js';
import { Routed } from '../src/workers/routed.js';
import { Solver } from '../src/workers/solver.js';

const solve = (network, largestShare = false) => new Solver(() => {}).route(network, { largestShare });

test('the verdict speaks of paths only where there are some', async () => {
  const network = exampleOf('k23-routing').build();
  const idle = { ...network, demands: [{ source: 's', target: 't', amount: 0 }] };
  const answers = [await solve(network), await solve(network, true), await solve(idle)];
  expect(answers.map(({ verdict }) => verdict.message)).toEqual([
    "the bottleneck's numbers are right.",
    "the paths fit the capacities, and the bottleneck's numbers are right.",
    'there is nothing to send.',
  ]);
});

test('the picture marks the tightest place of demands that fit', async () => {
  const { task, figure } = open({ instance: exampleOf('district').build(), notes: [] }, 'routing');
  const routed = new Routed(task, figure, await solve(task), String);
  expect(routed.report).toMatchObject({ isBlamed: false, tightest: { capacity: 22, demand: 16 } });
  expect(routed.draw({}, {}).svg).toContain('capacity 22 &gt; demand 16');
});
