import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { drop, save, settled, shown, useSite } from './visit.js';

const visit = useSite();

async function visitAndDrop(files) {
  const page = await visit();
  await settled(page);
  await drop(page, files);
  return page;
}

test('draws an edge list without coordinates, asks for holes, and keeps ids as text', async () => {
  const page = await visitAndDrop({ 'roads.csv': 'source,target,length\n<b>a</b>,b,3\nb,c,4\nc,<b>a</b>,5\nc,d,2\n' });
  await shown(page, '#advice').toContain('Choose one to three holes');
  await page.locator('#faces input').first().click();
  await shown(page, '#verdict').toContain('fits 4 edges and measures 6 distances');
  await shown(page, '.ids').toContain('<b>a</b>');
  await shown(page, '#faces').toContain('<b>a</b>');
});

test('takes the two files of a mesh one after the other', async () => {
  const page = await visitAndDrop({ 'square.node': '4 2 0 0\n1 0 0\n2 3 0\n3 3 4\n4 0 4\n' });
  await shown(page, '#error').toContain('.ele');
  await drop(page, { 'square.ele': '2 3 0\n1 1 2 3\n2 1 3 4\n' });
  await shown(page, '#verdict').toContain('fits 5 edges');
});

test('lets an option settle an ambiguous file, gzipped and from the file chooser', async () => {
  const page = await visit();
  await page.setInputFiles('#file', { name: 'two.g6.gz', mimeType: 'application/gzip', buffer: gzipSync('Bw\nC~\n') });
  await shown(page, '#error').toContain('pick one with “Graph number”');
  await page.fill('[name=graph]', '2');
  await page.keyboard.press('Enter');
  await shown(page, '#size').toBe('4 vertices, 6 edges');
});

test('opens the graph, the packing and the picture that it saves', async () => {
  const page = await visit('theta');
  await shown(page, '#verdict').toContain('Verified');
  const saved = [];
  for (const item of ['instance', 'solution', 'picture']) saved.push(await save(page, `#save-${item}`));
  const [instance, packing, picture] = saved;
  await page.selectOption('#gallery', 'k23');
  await shown(page, '#title').toBe('K₂,₃: the cure');
  await drop(page, { 'theta.packing.json': packing });
  await shown(page, '#error').toContain('theta.packing.json is no packing of this graph');
  await drop(page, { 'theta.packing.json': packing, 'theta.instance.json': instance });
  await shown(page, '#verdict').toContain('theta.packing.json is verified exactly: it fits 12 edges');
  await drop(page, { 'theta.svg': picture });
  await shown(page, '#title').toBe('theta.svg');
  await shown(page, '#verdict').toContain('Verified exactly: it fits 12 edges');
});

test('joins the streets of a map where they cross, if asked to', async () => {
  const street = (...coordinates) => ({
    type: 'Feature',
    properties: {},
    geometry: { type: 'LineString', coordinates },
  });
  const features = [street([0, 0], [0.01, 0.01]), street([0, 0.01], [0.01, 0])];
  const page = await visitAndDrop({ 'map.geojson': JSON.stringify({ type: 'FeatureCollection', features }) });
  await shown(page, '#size').toBe('4 vertices, 2 edges');
  await page.click('#reading summary');
  await page.getByLabel('Crossing edges').selectOption('join');
  await page.getByText('Read again').click();
  await shown(page, '#size').toBe('5 vertices, 4 edges');
});

test('names the line of a fault, and keeps the last graph on show', async () => {
  const page = await visitAndDrop({ 'bad.csv': 'source,target,length\na,b,1\nb,c,-2\n' });
  await shown(page, '#error').toContain('bad.csv:3');
  await shown(page, '#title').toBe('Three holes');
});

test('highlights a Kuratowski subgraph', async () => {
  const edges = [...'abc'].flatMap((from) => [...'xyz'].map((to) => `${from},${to}`));
  const page = await visitAndDrop({ 'utilities.csv': ['source,target', ...edges, 'z,shed'].join('\n') });
  await shown(page, '#error').toContain('not planar');
  const marked = () => page.locator('.highlight path').first().getAttribute('d');
  await expect.poll(async () => (await marked()).match(/M/g).length).toBe(9);
});

test('marks a hole that lies on no face, and lets better ones be chosen', async () => {
  const ids = [0, 1, 2, 3, 4, 5];
  const octahedron = {
    nodes: ids.map((id) => ({ id })),
    edges: ids.flatMap((source) => [1, 2].map((step) => ({ source, target: (source + step) % 6 }))),
    holes: [[0, 3]],
  };
  const page = await visitAndDrop({ 'octahedron.json': JSON.stringify(octahedron) });
  await shown(page, '#error').toContain('face');
  await page.waitForSelector('.highlight');
  await page.click('#largest');
  await shown(page, '#verdict').toContain('fits 12 edges');
  await shown(page, '#error').toBe('');
});

test('offers to close the holes of a mesh that has too many', async () => {
  const corners = [0, 1, 2, 3].flatMap((i) => [`v ${2 * i} 0 0`, `v ${2 * i + 1} 0 0`, `v ${2 * i} 1 0`, 'f -3 -2 -1']);
  const page = await visitAndDrop({ 'four.obj': corners.join('\n') });
  await shown(page, '#advice').toContain('There are 4 holes');
  await page.locator('#faces input:checked').first().click();
  await shown(page, '#verdict').toContain('9 distances');
});
