import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cutpack, example, json, scratch } from './support.js';

const { put } = scratch();
const FIVE = example('five-terminals.json');
const five = JSON.parse(readFileSync(FIVE, 'utf8'));
const K33 = put('k33.csv', `source,target\n${[1, 2, 3].flatMap((u) => [4, 5, 6].map((v) => `${u},${v}\n`)).join('')}`);
const UNMEASURED = put(
  'unmeasured.json',
  JSON.stringify({ ...five, edges: five.edges.map(({ source, target }) => ({ source, target })) }),
);
const PLANAR = put('planar.json', JSON.stringify({ ...five, edges: five.edges.slice(0, -2) }));

const verdictOn = async (file, packFlags, verifyFlags = []) => {
  const { out, err } = await cutpack(['pack', file, ...packFlags]);
  expect(err).not.toMatch(/error|warning/);
  return JSON.parse((await cutpack(['verify', file, '-', ...verifyFlags], { input: out })).out);
};

test.each([
  [FIVE, [], five.terminals],
  [FIVE, ['--expand'], five.terminals],
  [FIVE, ['--terminals', 'Mill,Ferry', '--terminals', 'Airport'], ['Mill', 'Ferry', 'Airport']],
  [FIVE, ['--terminals', 'Mill'], ['Mill']],
  [K33, ['--terminals', '1,2,4,5,6'], [1, 2, 4, 5, 6]],
  [example('frame.off'), ['--terminals', '0,2,5'], [0, 2, 5]],
])('verify needs no flag for the terminals: %#', async (file, flags, terminals) => {
  expect(await verdictOn(file, flags)).toMatchObject({ valid: true, holes: [], terminals });
});

test('missing lengths are filled in without an embedding', async () => {
  const flags = ['--missing-length', 'euclidean'];
  expect(await verdictOn(UNMEASURED, flags, flags)).toMatchObject({ valid: true, decimals: 9, pairs: 10 });
});

test("options replace the file's holes by terminals, and its terminals by holes", async () => {
  const holed = put('holed.json', JSON.stringify({ ...five, terminals: undefined, holes: [['Mill']] }));
  expect(await verdictOn(holed, ['--terminals', 'North,South'])).toMatchObject({ valid: true, pairs: 1 });
  expect(await verdictOn(PLANAR, ['--outer'])).toMatchObject({ valid: true, holes: [expect.any(Array)] });
});

test('the flag of verify wins over what is recorded', async () => {
  const flag = ['--terminals', 'North,South'];
  expect(await verdictOn(FIVE, ['--terminals', 'West,Mill'], flag)).toMatchObject({ valid: false });
  expect(await verdictOn(PLANAR, ['--hole', 'North,West,Mill'], flag)).toMatchObject({ valid: false });
});

test('the summaries name the terminals', async () => {
  const names = five.terminals.join();
  expect((await cutpack(['pack', FIVE], { terminal: true })).out).toContain(`Terminals      ${names}\n`);
  const input = JSON.stringify(await json(['pack', FIVE]));
  expect((await cutpack(['verify', FIVE, '-'], { input, terminal: true })).out).toContain(
    `10 pairs among the terminals ${names}.`,
  );
});

test('writes distances, coordinates and splits', async () => {
  const written = async (...flags) => (await cutpack(['pack', K33, '--terminals', '1,2,4', '--to', ...flags])).out;
  expect(await written('distances')).toBe('component,source,target,distance\n1,1,2,2\n1,1,4,1\n1,2,4,1\n');
  expect(await written('coordinates', '--rim-only')).toBe('id,x1\n1,0\n4,1\n2,2\n');
  expect(await written('nexus', '--rim-only')).toContain('ntax=3 nsplits=2');
});

test.each([
  [[K33], /not planar.* To pack up to five terminals in any graph, use --terminals\./],
  [[K33, '--terminals', '1,2,3,4,5,6'], /6 terminals, but a packing serves at most five/],
  [[K33, '--terminals', '1,7'], /k33.csv: .*unknown vertex "7"/],
  [[K33, '--terminals', '1,2', '--outer'], /--terminals.* cannot be used with .*--outer/],
  [[put('both.json', JSON.stringify({ ...five, holes: [['Mill']] }))], /both terminals and holes/],
  [[FIVE, '--strategy', 'paper'], /serves holes, not terminals/],
  [[FIVE, '--to', 'nexus'], /with up to four terminals there are none/],
])('pack refuses: %#', async (args, message) => {
  expect(await cutpack(['pack', ...args])).toMatchObject({ status: 2, err: expect.stringMatching(message) });
});

test("holes that convert chooses replace the file's terminals", async () => {
  const input = JSON.stringify(await json(['convert', PLANAR, '--largest', '1']));
  expect((await json(['pack', '-'], { input })).holes).toHaveLength(1);
});
