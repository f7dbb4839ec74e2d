import { chmodSync, existsSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { Writable } from 'node:stream';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { replaceFile } from '../src/files/replace.js';
import { withProgress } from '../src/progress.js';
import { run } from '../src/run.js';
import { Shell } from '../src/shell.js';
import { cutpack, example, json, scratch, sink } from './support.js';

const { folder, path, put } = scratch();
const text = (file) => readFileSync(file, 'utf8');

describe('--out', () => {
  test('replaces a file through a link, and keeps its mode', async () => {
    const target = put('target.json', 'old');
    chmodSync(target, 0o600);
    symlinkSync(target, path('link.json'));
    expect(await cutpack(['generate', 'k23', '--out', path('link.json')])).toEqual({ status: 0, out: '', err: '' });
    expect(JSON.parse(text(target)).nodes).toHaveLength(5);
    expect([statSync(target).mode & 0o777, lstatSync(path('link.json')).isSymbolicLink()]).toEqual([0o600, true]);
  });

  test('leaves the old file, and nothing else, if writing fails halfway', async () => {
    const file = put('kept.json', 'old');
    const before = readdirSync(folder);
    function* failing() {
      yield 'new';
      throw new Error('halfway');
    }
    await expect(replaceFile(file, failing())).rejects.toThrow('halfway');
    expect([text(file), readdirSync(folder)]).toEqual(['old', before]);
  });

  test('does not put JSON under the name of another format, unless asked to', async () => {
    for (const args of [
      ['convert', example('three-holes.json'), '--out', path('graph.graphml')],
      ['pack', example('three-holes.json'), '--out', path('packing.json.gz')],
    ]) {
      expect(await cutpack(args)).toMatchObject({ status: 2, err: expect.stringMatching(/the result is JSON/) });
      expect(existsSync(args[3])).toBe(false);
      expect((await cutpack([...args, '--json'])).status).toBe(0);
    }
  });

  test('never overwrites an input, under any name', async () => {
    const [graph, places] = [put('a.gr', 'p sp 2 1\na 1 2 3\n'), put('a.co', 'v 1 0 0\nv 2 1 1\n')];
    linkSync(graph, path('alias.json'));
    for (const out of [graph, places, path('alias.json')]) {
      expect(await cutpack(['convert', graph, '--out', out])).toMatchObject({
        status: 2,
        err: expect.stringMatching(/an input/),
      });
    }
    const packing = put('packing.json', JSON.stringify(await json(['pack', graph])));
    expect((await cutpack(['verify', graph, packing, '--out', packing])).status).toBe(2);
  });

  test('refuses a place that cannot be written', async () => {
    expect((await cutpack(['generate', 'k23', '--out', path('no/where.json')])).err).toMatch(/cannot write it/);
    expect((await cutpack(['generate', 'k23', '--out', folder])).err).toMatch(/folder/);
  });
});

test('a reader that goes away ends the output quietly', async () => {
  const write = vi.fn((_chunk, _encoding, done) => done(Object.assign(new Error('broken pipe'), { code: 'EPIPE' })));
  const { status, err } = await cutpack(['generate', 'grid', '--size', '60'], { stdout: new Writable({ write }) });
  expect([status, err, write.mock.calls.length]).toEqual([0, '', 1]);
});

test('no id or file name sends an escape to the terminal', async () => {
  const id = '\x1B[2J\x9B31m\u202E';
  const file = put('\x1B[1m.csv', `${id},b,1\nb,c,1\nc,${id},1\nb,${id},2\n`);
  for (const args of [['faces'], ['convert', '--json'], ['pack', '--largest', '1', '--to', 'distances']]) {
    const { status, out, err } = await cutpack([...args, file], { terminal: true });
    expect([status, out.includes('\\u009b'), err.includes('\\u001b')]).toEqual([0, true, true]);
    expect(out + err).not.toMatch(/[^\n\P{Cc}]|\u202E/u);
  }
  expect((await json(['convert', file, '--json'], { terminal: true })).nodes[0].id).toBe(id);
});

describe('the progress bar', () => {
  afterEach(() => vi.useRealTimers());

  /** What standard error gets from synchronous work of four equal parts. */
  function watch(isTTY, milliseconds) {
    vi.useFakeTimers();
    const stderr = sink(isTTY);
    withProgress(new Shell({ stdout: sink(), stderr }), (onProgress) => {
      for (let done = 1; done <= 4; done++) {
        vi.setSystemTime(Date.now() + milliseconds);
        onProgress?.({ stage: 'Collar', done, total: 4 });
      }
    });
    return stderr.text;
  }

  test('moves while no timer can fire', () => expect(watch(true, 1000)).toMatch(/25% {2}Collar.*50%.*75%/));
  test('stays away from short work and from logs', () => expect(watch(true, 1) + watch(false, 1000)).toBe(''));
  test('stays out of the result', async () => {
    expect((await cutpack(['pack', example('three-holes.json')])).err).toBe('');
  });
});

describe('draw on a large graph', () => {
  test('shows its stages on a terminal', async () => {
    const input = JSON.stringify(await json(['generate', 'grid', '--size', '80', '--holes', '1']));
    const stderr = sink(true);
    const status = await run(['draw', put('large.json', input)], { stdout: sink(), stderr });
    expect([status, stderr.text]).toEqual([0, expect.stringMatching(/Embedding.*Laying out.*Drawing/)]);
  });

  test('refuses one that has no coordinates', async () => {
    const { status, err } = await cutpack(['draw', put('many.dimacs', 'p edge 250001 0\n')]);
    expect([status, err]).toEqual([2, expect.stringMatching(/250,001 vertices.*at most 250,000.*--coordinates/)]);
  });
});
