// One test for each correction that docs/paper.md lists.
import { readFileSync } from 'node:fs';
import { HoleDistances } from '@cutpack/shortest-paths';
import { describe, expect, it } from 'vitest';
import { range } from '../../../../test/support/random.js';
import { check67, checkC1, checkC2, checkC3, checkC4, preprocess, reductionI } from '../../src/paper/index.js';
import { flattenCorners } from '../../src/paper/reduction-iii.js';
import { Workspace } from '../../src/paper/workspace.js';
import { Reporter } from '../../src/reporter.js';
import { instance, NAMED, problem } from './instances.js';
import { isCyclicallyEven, stepsOf } from './support.js';

/** An instance with d and Δ by the names of its vertices, and its first step. */
function examine(name) {
  const holed = problem(name);
  const measured = new HoleDistances(holed.graph, holed.lengths, holed.holes);
  const [step] = stepsOf(instance(name));
  const stepped = new HoleDistances(step.graph, step.lengths, step.holes);
  const vertices = (ids) => [...ids].map(holed.vertexOf);
  return {
    holed,
    step,
    distance: (ids) => measured.distance(...vertices(ids)),
    delta: (ids) => measured.delta(...vertices(ids)),
    newDistance: (ids) => stepped.distance(...vertices(ids).map((vertex) => step.vertexMap[vertex])),
  };
}

const holdC1ToC3 = (holed) => [checkC1, checkC2, checkC3].every((predicate) => predicate(holed).holds);

describe('section 2', () => {
  it('(OP2) takes one amount off all edges, since a minimum for each edge makes a cycle odd', () => {
    const { holed, delta, newDistance } = examine('loose vertex');
    expect(delta('x')).toBe(4);
    const isAtX = (edge) => holed.graph.head.subarray(2 * edge, 2 * edge + 2).includes(holed.vertexOf('x'));
    const asPrinted = holed.lengths.map((length, edge) => length - (isAtX(edge) ? Math.min(length, 2) : 0));
    expect(isCyclicallyEven({ ...holed, lengths: asPrinted })).toBe(false);
    expect(['xa', 'xb', 'xy'].map(newDistance)).toEqual([2, 2, 0]);
  });

  it('α has the parity of d(xy), not that of Δ(xy)', () => {
    const { distance, delta, newDistance } = examine('odd shortcut');
    expect([distance('de'), delta('de'), newDistance('de')]).toEqual([3, 2, 1]);
    expect((2 + distance('ea') + distance('ad')) % 2).toBe(1);
  });

  it('(OP3) applies to a tight edge that is longer than the distance between its ends', () => {
    const { holed, step, distance, delta } = examine('long edge');
    expect([holdC1ToC3(holed), holed.lengths[0], distance('ab'), delta('ab')]).toEqual([true, 4, 2, 0]);
    expect([step.name, step.lengths[0]]).toEqual(['OP3', 2]);
  });

  it('(OP3) does not apply to an edge of length 1, even if it is not tight', () => {
    const { distance, delta } = examine('loose vertex');
    expect([distance('xy'), delta('xy')]).toEqual([1, 4]);
    expect(holdC1ToC3(preprocess(problem('loose vertex')))).toBe(true);
  });

  it('(OP5) can give a hole new terminals', () => {
    const { holed, step } = examine('tripod');
    const isTerminal = ({ graph, holes }) => holes.some((hole) => graph.corners(hole).includes(holed.vertexOf('x')));
    expect([isTerminal(holed), isTerminal(step)]).toEqual([false, true]);
  });

  it('(OP5) can merge two holes', () => {
    expect(examine('short middle').step).toMatchObject({ name: 'OP5', holes: { length: 2 } });
  });

  it('(C1) is kept by packing the other blocks with cuts', () => {
    const { graph, cuts } = preprocess(problem('theta with a tail'));
    expect([graph.edgeCount, [...cuts.edge], cuts.to[0] - cuts.from[0]]).toEqual([6, [6], 3]);
  });

  it('(C1) must allow parallel edges with a hole on either side', () => {
    const reduced = preprocess(problem('twin edges'));
    const { graph } = reduced;
    const ends = range(graph.edgeCount).map((edge) => String(graph.head.slice(2 * edge, 2 * edge + 2).sort()));
    expect([reduced.holes.length, holdC1ToC3(reduced), new Set(ends).size]).toEqual([3, true, ends.length - 1]);
  });
});

describe('a later reduction can undo an earlier condition', () => {
  it('Reduction I breaks (C3)', () => {
    const { holed, step } = examine('uneven paths');
    expect([holdC1ToC3(holed), step.name, checkC3(step).holds]).toEqual([true, 'Reduction I', false]);
  });

  it('Reduction II breaks (C4)', () => {
    const { holed, step } = examine('relapse');
    expect([checkC4(holed).holds, step.name, checkC4(step).holds]).toEqual([true, 'Subcase 1b', false]);
  });

  it('Reduction III breaks (C3), and stops short of (6.7)', () => {
    const work = new Workspace(reductionI(problem('pyramid')), new Reporter({}));
    expect([flattenCorners(work), checkC3(work).holds, check67(work).holds]).toEqual([true, false, false]);
  });
});

it('docs/paper.md lists the named instances as they are here', () => {
  const page = readFileSync(new URL('../../../../docs/paper.md', import.meta.url), 'utf8').replace(/ +/g, ' ');
  for (const [name, [edges, holes]] of Object.entries(NAMED))
    expect(page).toContain(`| ${name} | \`${edges}\` | \`${holes}\` |`);
});
