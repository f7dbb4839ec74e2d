import { maxConcurrentFlow, pack, packTerminals, route, RoutingError, verify, verifyRouting } from 'cutpack';
import { loadSolver } from 'cutpack/general-solver';
import { readRouting } from 'cutpack/multiflow';
import { readPacking } from 'cutpack/packing';
import { expect, it } from 'vitest';

const pairs = (text) => text.split(' ').map(([source, target]) => ({ source, target }));
const nodes = [...'abcde'].map((id) => ({ id }));
const ring = { nodes, edges: pairs('ab bc cd de ea') };
const complete = { nodes, edges: pairs('ab ac ad ae bc bd be cd ce de'), demands: pairs('ab') };
const saved = (result) => JSON.parse(JSON.stringify(result));

it('answers and checks each of the questions', () => {
  const network = { ...ring, demands: pairs('ac') };
  expect(verify(ring, pack({ ...ring, holes: [[...'abcde']] }))).toMatchObject({ valid: true, pairs: 10 });
  expect(verify(ring, packTerminals({ ...ring, terminals: [...'abd'] }))).toMatchObject({ valid: true, pairs: 3 });
  expect(verifyRouting(network, route(network)).valid).toBe(true);
  expect(maxConcurrentFlow(network).share).toEqual([2, 1]);
  expect(() => route({ ...complete, edges: complete.edges.slice(1) })).toThrow(RoutingError);
});

it('sends a routing from verify to verifyRouting, also where the network could not be packed', async () => {
  const routing = route(complete, { solver: await loadSolver() });
  for (const given of [routing, saved(routing)]) {
    expect(() => verify(complete, given)).toThrow(/^This is a routing, not a packing\. Check it with verifyRouting/);
    expect(() => readPacking(complete, given)).toThrow(/readRouting/);
  }
});

it('sends a packing of any form from verifyRouting to verify', () => {
  const packing = pack({ ...ring, holes: [[...'abcde']] });
  for (const given of [packing, saved(packing), packing.expand()]) {
    const message = expect.stringMatching(/^This is a packing, not a routing\. Check it with verify,/);
    expect(verifyRouting(ring, given)).toEqual({ valid: false, fault: 'format', message });
    expect(() => readRouting(ring, given)).toThrow(/readPacking/);
  }
});
