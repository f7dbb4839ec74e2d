import { readFileSync } from 'node:fs';
import { readGraph } from '@cutpack/graph-io';
import { route } from '@cutpack/multiflow';
import { describe, expect, it } from 'vitest';
import { roundedFit } from '../../../packages/multiflow/test/support.js';
import { cutpack, example, json, scratch } from './support.js';

const { path, put } = scratch();
const square = put('square.csv', 'from,to,lanes,length\na,b,2,1\nb,c,2,1\nc,=d,2,1\n=d,a,2,5\n');
const trips = (amount) => put(`trips-${amount}.csv`, `origin,destination,trips\na,c,${amount}\n`);
const through = (amount) => ['route', square, '--capacity', 'lanes', '--demands', trips(amount)];

describe('route', () => {
  it.each(['district', 'ring', 'switchbox'])('routes the %s in whole amounts, and verify agrees', async (name) => {
    const file = example(`${name}.json`);
    const routing = await json(['route', file]);
    expect(routing).toMatchObject({ format: 'cutpack-routing', version: 1, routable: true, scale: 1 });
    expect(await json(['verify', file, '-'], { input: JSON.stringify(routing) })).toMatchObject({ valid: true });
  });

  it('says on a terminal how much room is left', async () => {
    const { status, out } = await cutpack(through(3), { terminal: true });
    expect(status).toBe(0);
    expect(out).toMatch(
      /^The demands fit, and could all grow by 33.3%.*capacity 4 for a demand of 3, which is 1 to spare/s,
    );
  });

  it('exits with 1 if the demands do not fit, and names the edges to blame', async () => {
    const { status, out } = await cutpack(through(5), { terminal: true });
    expect(status).toBe(1);
    expect(out).toMatch(/^The demands do not fit: at most 80%.*1 too little.*Its 2 edges:/s);
    const piped = await cutpack(through(5));
    expect([piped.status, JSON.parse(piped.out).routable]).toEqual([1, false]);
    expect(piped.err).toContain('a cut has capacity 4, but 5 must cross it');
    expect((await json([...through(5), '--max'])).share).toEqual([4, 5]);
  });

  it.each([
    ['a,b,6', 5, [], /grow by 20%/],
    ['a,b,9999999999', 1e10, [], /at most 99.99999999%.*Largest share +0.9999999999/s],
    ['a,b,1\na,c,0\nc,b,9', 5, ['--directed'], /only this edge can help, or opening one of capacity 0/],
    ['a,b,1', 5, [], /The 1 demand with one end on each side:/],
    ['a,b,1\nb,a,9', 5, ['--directed'], /the edges that leave a.*The 1 demand that cannot avoid this edge:/s],
    ['a,b,0\nb,a,1', 5, ['--directed'], /The 1 demand without a path that has capacity in the right direction:/],
  ])('sums up %j for %d truly', async (rows, amount, flags, words) => {
    const network = put('edge.csv', `from,to,capacity\n${rows}\n`);
    const demands = put('one.csv', `from,to,amount\na,b,${amount}\n`);
    expect((await cutpack(['route', network, '--demands', demands, ...flags], { terminal: true })).out).toMatch(words);
  });

  it('does not say that demands cross a (2,3)-metric, where some count twice', async () => {
    const k23 = put('k23.csv', 'from,to\ns,a\ns,b\ns,c\nt,a\nt,b\nt,c\n');
    const args = ['route', k23, '--demands', put('far.csv', 'from,to\ns,t\na,b\nb,c\nc,a\n')];
    expect((await cutpack(args)).err).toContain('a (2,3)-metric weighs them at 8, but the capacities at only 6');
    expect((await cutpack(args, { terminal: true })).out).toContain('The 4 demands with ends in different parts:');
  });

  it('speaks of no paths where the demands need none', async () => {
    const input = JSON.stringify(await json(through(0)));
    const { out } = await cutpack(['verify', square, '-'], { input, terminal: true });
    expect(out).toMatch(/^Valid: no demand needs a path/);
  });

  it('writes paths and loads as CSV in which ids stay text', async () => {
    const lines = async (form) => (await cutpack([...through(3), '--to', form])).out.trim().split('\n');
    expect((await lines('paths')).sort()).toEqual([
      '0,a,c,1,"a > =d > c",3 2',
      '0,a,c,2,"a > b > c",0 1',
      'demand,source,target,amount,vertices,edges',
    ]);
    expect((await lines('loads')).slice(-2)).toEqual([`2,c,"'=d",2,1,0,0`, `3,"'=d",a,2,1,0,0`]);
  });

  it('takes all pairs of the graph, or of each hole', async () => {
    expect((await json(['route', square, '--all-pairs', '--max', '--capacity', 'lanes'])).share).toEqual([1, 1]);
    expect((await json(['route', example('switchbox.json'), '--all-pairs', '--max'])).demands).toHaveLength(
      (28 * 27) / 2,
    );
  });

  it.each([
    [['route', square], /no demands; give --demands FILE or --all-pairs/],
    [['route', square, '--all-pairs', '--out', path('loads.csv')], /--to paths or --to loads/],
    [['route', square, '--all-pairs', '--demand-header'], /need --demands/],
    [['route', square, '--demands', put('lost.csv', 'from,to,amount\na,z,1\n')], /lost.csv:2: .*"z"/],
    [['route', square, '--all-pairs', '--duplex', '--directed'], /cannot be used with/],
  ])('exits with 2 on bad input: %#', async (args, message) => {
    expect(await cutpack(args)).toEqual({ status: 2, out: '', err: expect.stringMatching(message) });
  });
});

describe('a saved routing', () => {
  const saved = async () => (
    await cutpack([...through(3), '--max', '--out', path('routing.json')]),
    path('routing.json')
  );

  it('is verified and drawn without the options being repeated', async () => {
    const { out } = await cutpack(['verify', square, await saved()], { terminal: true });
    expect(out).toMatch(/4\/3.*no larger share fits/s);
    expect((await cutpack(['draw', square, await saved()])).out).toMatch(/^<svg.*bottleneck/s);
  });

  it('is drawn without its loads, and with a note if it was made from rounded numbers', async () => {
    const line = put('line.csv', 'from,to,capacity\na,b,1000000000\nb,c,0.333333\n');
    const old = { ...roundedFit, demands: [{ source: 'a', target: 'c', amount: 0.333334 }] };
    const { status, out, err } = await cutpack(['draw', line, '-'], { input: JSON.stringify(old) });
    expect([status, err]).toEqual([0, expect.stringContaining('route the network again')]);
    expect(out).toContain('>0.333/0.333<');
  });

  it('is drawn on a network that is not planar', async () => {
    const rows = 'ab ac ad ae bc bd be cd ce de ez'.split(' ').map(([u, v]) => `${u},${v},7`);
    const five = put('five.csv', ['from,to,lanes', ...rows].join('\n'));
    const wanted = put('five-trips.csv', 'origin,destination,trips\ne,z,5\n');
    const routing = await json(['route', five, '--capacity', 'lanes', '--demands', wanted]);
    expect((await cutpack(['draw', five, '-'], { input: JSON.stringify(routing) })).out).toContain('>5/7<');
  });

  it('is invalid for other demands, or once it is spoiled', async () => {
    expect((await cutpack(['verify', square, await saved(), '--demands', trips(4)])).status).toBe(1);
    const routing = JSON.parse(readFileSync(await saved(), 'utf8'));
    routing.paths[0].edges.pop();
    const { status, err } = await cutpack(['verify', square, '-'], { input: JSON.stringify(routing) });
    expect([status, err]).toEqual([1, expect.stringMatching(/the routing is invalid. paths\[0\] ends at/)]);
  });
});

describe('any network', () => {
  const cube = put('cube.txt', 'a b\nb c\nc d\nd a\ne f\nf g\ng h\nh e\na e\nb f\nc g\nd h\n');
  const arcs = put(
    'arcs.gml',
    'graph [ directed 1 node [id 1] node [id 2] edge [source 1 target 2 capacity 4] edge [source 2 target 1 capacity 6] ]',
  );
  const rows = put('rows.csv', 'from,to,capacity\n1,2,4\n');
  const across = ['--demands', put('across.csv', 'from,to,amount\n1,2,8\n2,1,2\n'), '--max'];
  const verdictOn = (file, routing, ...flags) =>
    json(['verify', file, '-', ...flags], { input: JSON.stringify(routing) });

  it('goes to the solver if three holes do not serve', async () => {
    expect(await json(['route', cube, '--all-pairs', '--max'])).toMatchObject({ method: 'general', share: [1, 4] });
  });

  it.each([
    [arcs, [], [1, 2]],
    [arcs, ['--undirected'], [1, 1]],
    [rows, [], [2, 5]],
    [rows, ['--directed'], [0, 1]],
    [rows, ['--duplex'], [1, 2]],
  ])('has its directions, and verify needs no flag for them: %#', async (file, flags, share) => {
    const routing = await json(['route', file, ...across, ...flags]);
    expect(routing.share).toEqual(share);
    expect(await verdictOn(file, routing)).toMatchObject({ valid: true, optimal: true });
  });

  it('says that it may be too hopeful when it is read as undirected', async () => {
    expect((await cutpack(['route', arcs, ...across, '--undirected'])).err).toContain('too hopeful');
  });

  it("verifies a routing from before directions, and a program's from the readers' default", async () => {
    const { method, directions, ...old } = await json(['route', arcs, ...across, '--undirected']);
    expect([method, directions, await verdictOn(arcs, old)]).toMatchObject(['planar', 'undirected', { valid: true }]);
    const { instance } = readGraph({ name: arcs, data: readFileSync(arcs) }, { network: true });
    expect(await verdictOn(arcs, route({ ...instance, demands: old.demands }))).toMatchObject({ valid: true });
  });

  it('takes all pairs each way if it is directed', async () => {
    expect(await json(['route', arcs, '--all-pairs', '--max'])).toMatchObject({
      share: [4, 1],
      demands: { length: 2 },
    });
  });

  it('names the edges to widen, and explains tolls that are no cut', async () => {
    const ring = put('ring.csv', 'from,to,capacity\na,b,1\nb,c,1\nc,a,1\na,c,1\nb,a,1\nc,b,1\nc,d,9\nd,c,5\n');
    const { out } = await cutpack(['route', ring, '--directed', '--all-pairs'], { terminal: true });
    expect(out).toMatch(/at most 50%.*general solver.*the edges that leave.*Widen first.*Toll +Capacity/s);
    const k23 = put('k23.txt', 'a x\na y\na z\nb x\nb y\nb z\n');
    const round = put('round.txt', 'a b\nb a\nx y\ny x\ny z\nz y\nz x\nx z\n');
    const tolled = await cutpack(['route', k23, '--duplex', '--demands', round], { terminal: true });
    expect(tolled.out).toMatch(/at most 75%.*charge the tolls.*the demands pay \d+, and the edges earn \d+/s);
  });

  it('names the attribute that a routing has chosen for capacities', async () => {
    expect(await verdictOn(square, await json(through(3)))).toMatchObject({ capacityFrom: 'lanes' });
  });
});

it('does not hold a mesh to holes that nobody listed', async () => {
  const fan = put('fan.off', 'OFF\n4 3 0\n0 0 0\n4 0 0\n0 4 0\n1 1 0\n3 0 1 3\n3 1 2 3\n3 2 0 3\n');
  const inwards = ['--demands', put('inwards.csv', 'from,to,amount\n0,3,1\n'), '--max'];
  const converted = put('fan.json', JSON.stringify(await json(['convert', fan])));
  for (const args of [[fan], [fan, '--missing-length', 'unit'], [converted]]) {
    expect((await json(['route', ...args, ...inwards])).share).toEqual([3, 1]);
  }
  expect((await cutpack(['route', converted, '--outer', ...inwards])).err).toContain('No hole has both ends');
});
