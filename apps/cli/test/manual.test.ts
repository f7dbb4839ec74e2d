// Runs the lines of docs/command.md that use the examples, as on a terminal. A `text` block right after one is its output.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cutpack, example } from './support.js';

const page = readFileSync(new URL('../../../docs/command.md', import.meta.url), 'utf8');
const blocks = page.matchAll(/^```sh\n(cutpack [^\n]*examples\/[^\n]*)\n```\n(?:\n```text\n(.*?)^```)?/gms);
const shown = Array.from(blocks, ([, line, output]) => [line, output]);

test('no line that uses an example is passed over', () => {
  expect(shown.map(([line]) => line)).toEqual(page.match(/^cutpack .*examples\/.*/gm));
});

test.each(shown)('%s', async (line, output) => {
  const commands = line.split(' | ');
  let input = '';
  for (const [i, command] of commands.entries()) {
    const [, ...args] = command.split(' ').map((word) => word.replace(/^examples\/(.*)/, (_, name) => example(name)));
    const { status, out } = await cutpack(args, { input, terminal: i === commands.length - 1 });
    expect(status).toBe(0);
    input = out;
  }
  if (output !== undefined) expect(input).toBe(output);
});
