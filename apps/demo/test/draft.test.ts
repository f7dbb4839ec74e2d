import { route } from '@cutpack/multiflow';
import { describe, expect, test } from 'vitest';
import { attach, withTerminalsOf } from '../src/workers/attach.js';
import { open } from '../src/workers/open.js';
import { readSorted } from '../src/workers/uploads.js';

const draftOf = (instance) => open({ instance, notes: [], explain: (error) => error }, 'routing');
const graphOf = (pairs, more = {}) => ({
  nodes: [...new Set(pairs.replaceAll(' ', ''))].map((id) => ({ id })),
  edges: pairs.split(' ').map(([source, target]) => ({ source, target, capacity: 2 })),
  ...more,
});
const namesOf = (draft) => draft.report.demands.map(({ name }) => name);

describe('a demand may join any two vertices', () => {
  test('so holes that would forbid one are set aside, as long as it is there', () => {
    const draft = draftOf(graphOf('ab bc cd da ae be ce de', { holes: [[...'abcd']] }));
    draft.addDemand(0, 4);
    expect(route(draft.task).routable).toBe(true);
    expect(draft.report.notes.join()).toContain('not held to the holes');
    draft.undo();
    expect([draft.task.holes.length, draft.report.notes]).toEqual([1, []]);
  });

  test('and the boundary of a mesh counts only once the user has chosen it', () => {
    const { nodes } = graphOf('abcde');
    const draft = draftOf({ nodes, cells: ['abe', 'bce', 'cde', 'dae'].map((cell) => [...cell]) });
    draft.joinAllPairs();
    expect(namesOf(draft)).toHaveLength(10);
    expect(route(draft.task).demands).toHaveLength(10);
    expect(draft.report.notes.join()).not.toContain('holes');
    draft.setHoles(draft.faces.embedding.holes);
    draft.joinAllPairs();
    expect([namesOf(draft).length, draft.task.impliedHoles]).toEqual([6, undefined]);
  });
});

test('a network that is not planar opens without faces, and can be edited', () => {
  const draft = draftOf(graphOf('ab ac ad ae bc bd be cd ce de ef', { holes: [['e', 'f']] }));
  draft.addDemand(4, 5);
  draft.setSize(10, 0.5);
  expect(draft.report).toMatchObject({ isEditable: true, faces: undefined });
  expect(route(draft.task).bottleneck).toMatchObject({ capacity: 0.5, demand: 1 });
});

test('what is undone can be redone, until the next edit', () => {
  const draft = draftOf(graphOf('ab bc'));
  draft.addDemand(0, 1);
  draft.addDemand(1, 2);
  draft.undo();
  draft.undo();
  draft.redo();
  expect([namesOf(draft), draft.report.canRedo]).toEqual([['a – b'], true]);
  draft.addDemand(0, 2);
  draft.redo();
  expect([namesOf(draft), draft.report.canRedo]).toEqual([['a – b', 'a – c'], false]);
});

test('among one-way edges, all pairs go both ways', () => {
  const draft = draftOf(graphOf('ab ba', { directed: true }));
  draft.joinAllPairs();
  expect(namesOf(draft)).toEqual(['a → b', 'b → a']);
});

describe('a saved routing', () => {
  const network = graphOf('ab ba', { directed: true, demands: [{ source: 'a', target: 'b' }] });
  const graph = [{ name: 'street.json', data: JSON.stringify(network) }];

  test.each([
    [undefined, [true, true]],
    [{ method: 'general' }, [true, true]],
    [{ method: 'planar', directions: 'undirected' }, [undefined]],
    [{}, [undefined]],
  ])('%j says how to read the directions of its network', (value, oneWay) => {
    const { file, mode } = readSorted({ graph, result: value && { value, mode: 'routing' } }, {}, 'packing');
    expect([mode, file.instance.edges.map((edge) => edge.oneWay)]).toEqual(['routing', oneWay]);
  });

  test('of another network is refused', () => {
    const result = { file: 'saved.json', mode: 'routing', value: JSON.parse(JSON.stringify(route(network))) };
    expect(() => attach(draftOf(graphOf('ab')), { result }, {})).toThrow('saved.json is no routing of this graph');
  });
});

describe('terminals', () => {
  const square = graphOf('ab bc cd da', { terminals: [...'aca'] });

  test('take the place of holes, even in a planar graph', () => {
    const { report, candidates } = open({ instance: square, notes: [], explain: (error) => error }, 'packing');
    expect([report.terminals.map(({ name }) => name), report.faces, candidates]).toEqual([
      [...'ac'],
      undefined,
      [0, 2],
    ]);
  });

  test('are saved with a network that has no faces', () => {
    expect(draftOf({ ...square, directed: true }).task.terminals).toEqual([...'aca']);
  });

  test('give way to what a packing records', () => {
    const under = (value) => withTerminalsOf(square, { file: 'p.json', mode: 'packing', value });
    expect(under({ terminals: [...'aca'] })).toBe(square);
    expect(under({ terminals: [...'bd'] }).terminals).toEqual([...'bd']);
    expect(under({ holes: [[...'abcd']] }).terminals).toBeUndefined();
  });
});
