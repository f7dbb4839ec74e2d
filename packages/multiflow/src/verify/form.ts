/* Checks the shape of an untrusted routing. */
import { isRecord, MAX_DECIMALS, resultKind, show } from '@cutpack/internal';
import type { Bottleneck, RoutingJson, Tolls } from '../routing.js';
import { Rejection } from './verdict.js';

/** What a routing must say. The rest follows from that, and is checked if it is there. */
export type Claims = Pick<RoutingJson, 'routable' | 'share' | 'scale' | 'paths'> &
  Partial<RoutingJson<Bottleneck | Tolls>>;

export function checkForm(json: unknown): asserts json is Claims {
  const kind = resultKind(json);
  if (kind === 'packing') {
    throw new Rejection(
      'format',
      'This is a packing, not a routing. Check it with verify, or read it with readPacking.',
    );
  }
  if (!isRecord(json) || !kind) {
    throw new Rejection('format', 'This is no routing: it lacks the format "cutpack-routing".');
  }
  const { version, routable, share, scale, decimals, paths, bottleneck } = json;
  if (version !== 1) throw new Rejection('format', `The routing has version ${show(version)}, but only 1 is known.`);
  expect(typeof routable === 'boolean', 'routable', 'true or false', routable);
  const isFraction = Array.isArray(share) && share.length === 2 && isInteger(share[0], 0) && isInteger(share[1], 1);
  expect(isFraction, 'share', 'a numerator and a positive denominator', share);
  expect(isInteger(scale, 1), 'scale', 'a positive integer', scale);
  const isDecimals = decimals === undefined || (isInteger(decimals, 0) && decimals <= MAX_DECIMALS);
  expect(isDecimals, 'decimals', `an integer from 0 to ${MAX_DECIMALS}`, decimals);
  const { method, undirected, holes } = json;
  expect(
    method === undefined || method === 'planar' || method === 'general',
    'method',
    '"planar" or "general"',
    method,
  );
  expect(undirected === undefined || undirected === true, 'undirected', 'true, or left out', undirected);
  expect(holes === undefined || areLists(holes), 'holes', 'an array of arrays of ids', holes);
  for (const name of ['demands', 'loads', 'full', 'notes']) {
    expect(json[name] === undefined || Array.isArray(json[name]), name, 'an array', json[name]);
  }
  expect(Array.isArray(paths), 'paths', 'an array', paths);
  for (const [i, path] of paths.entries()) {
    expect(isRecord(path), `paths[${i}]`, 'an object', path);
    expect(isInteger(path.demand, 0), `paths[${i}].demand`, 'an index', path.demand);
    expect(isInteger(path.weight, 1), `paths[${i}].weight`, 'a positive integer', path.weight);
    expect(Array.isArray(path.edges), `paths[${i}].edges`, 'an array', path.edges);
  }
  if (bottleneck !== undefined) checkBottleneck(bottleneck);
}

function checkBottleneck(bottleneck: unknown): void {
  expect(isRecord(bottleneck), 'bottleneck', 'an object', bottleneck);
  const { kind, side, s, t, edges, tolls, leaves, capacity, demand } = bottleneck;
  expect(kind === 'cut' || kind === 'k23' || kind === 'tolls', 'bottleneck.kind', '"cut", "k23" or "tolls"', kind);
  expect(typeof capacity === 'number', 'bottleneck.capacity', 'a number', capacity);
  expect(typeof demand === 'number', 'bottleneck.demand', 'a number', demand);
  if (kind === 'tolls') {
    expect(Array.isArray(edges), 'bottleneck.edges', 'an array', edges);
    const areTolls = Array.isArray(tolls) && tolls.length === edges.length && tolls.every((toll) => isInteger(toll, 1));
    const isExact = areTolls && Number.isSafeInteger(tolls.reduce((sum, toll) => sum + toll, 0));
    expect(isExact, 'bottleneck.tolls', 'a positive integer for each edge, with a sum below 2^53', tolls);
    return expect(leaves === undefined || Array.isArray(leaves), 'bottleneck.leaves', 'an array of ids', leaves);
  }
  if (kind === 'cut') return expect(Array.isArray(side), 'bottleneck.side', 'an array of ids', side);
  expect(areLists(s, 2), 'bottleneck.s', 'two arrays of ids', s);
  expect(areLists(t, 3), 'bottleneck.t', 'three arrays of ids', t);
}

function isInteger(value: unknown, least: number): value is number {
  return Number.isInteger(value) && Number(value) >= least;
}

function areLists(value: unknown, count?: number): boolean {
  return Array.isArray(value) && value.length === (count ?? value.length) && value.every(Array.isArray);
}

function expect(fact: boolean, subject: string, wanted: string, value: unknown): asserts fact {
  if (!fact) throw new Rejection('form', `${subject} must be ${wanted}, but is ${show(value)}.`);
}
