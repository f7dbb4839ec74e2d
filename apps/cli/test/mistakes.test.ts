// What a newcomer gets wrong first. Each message must name the way out.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { cutpack, example, scratch } from './support.js';

const { path } = scratch();
const [RING, VILLAGE] = [example('ring.json'), example('village.csv')];
const [PACKING, EXPANDED, ROUTING] = ['packing.json', 'expanded.json', 'routing.json'].map(path);

beforeAll(async () => {
  await cutpack(['pack', RING, '--out', PACKING]);
  await cutpack(['pack', RING, '--expand', '--out', EXPANDED]);
  await cutpack(['route', RING, '--out', ROUTING]);
});

test.each([
  [['pak'], /Did you mean pack.*`cutpack --help` lists the commands/s],
  [['verify', RING], /missing required argument 'result'.*`cutpack verify --help`/s],
  [['verify', PACKING, RING], /ring\.json: this is neither a packing nor a routing\nName the graph first/],
  [['draw', ROUTING, RING], /ring\.json: this is neither a packing nor a routing\nName the graph first/],
  [['verify', PACKING, VILLAGE], /village\.csv:1: not valid JSON.*\nName the graph first/],
  [['draw', PACKING], /packing\.json: this is a packing, not a graph/],
  [['pack', EXPANDED], /expanded\.json: this is a packing, not a graph/],
  [['route', ROUTING], /routing\.json: this is a routing, not a graph/],
  [['draw', example('backbone.json')], /not planar.*--terminals, or name a routing/],
  [['pack', VILLAGE, '--outer'], /needs coordinates.*Give --coordinates/],
  [['route', '-'], /<stdin>: there are no demands/],
])('mistake %#', async (args, message) => {
  expect(await cutpack(args, { input: 'from,to\na,b\n' })).toEqual({
    status: 2,
    out: '',
    err: expect.stringMatching(message),
  });
});

test('a packing may hold its graph too', async () => {
  const [graph, packing] = [RING, EXPANDED].map((file) => JSON.parse(readFileSync(file, 'utf8')));
  const input = JSON.stringify({ ...graph, ...packing });
  expect(await cutpack(['verify', RING, '-'], { input })).toMatchObject({ status: 0 });
});
