import { verify } from '@cutpack/packing';
import { expect, test } from 'vitest';
import { amid, save, settled, shown, useSite } from './visit.js';

const visit = useSite();

test('opens on a pair of vertices, with their path and the curves that add up to it', async () => {
  const page = await visit();
  await shown(page, '#verdict').toContain('fits 65 edges and measures 261 distances');
  await shown(page, '#path-total, #weights-total').toBe('6|6');
  await shown(page, '#legend').toContain('2 (2,3)-metrics, in 12 curves');
  await settled(page);
  const number = await page.locator('#weights-terms .k23').first().getAttribute('data-tag');
  expect(await page.locator(`#canvas [data-tag="${number}"]`).count()).toBe(6);
  await page.locator(`#canvas [data-tag="${number}"]`).first().hover();
  const width = () => page.locator(`[data-metric="${number}"]`).evaluate((path) => getComputedStyle(path).strokeWidth);
  await expect.poll(width).toBe('8px');
});

test('packs the gallery', async () => {
  const page = await visit();
  for (const label of ['One hole', 'Two holes', 'Theta graph', 'Unit grid', 'Delaunay mesh']) {
    await page.selectOption('#gallery', { label });
    await shown(page, '#title').toBe(label);
    await shown(page, '#verdict').toContain('Verified');
  }
  await shown(page, '#legend').toMatch(/The curves are (a sample of )?the \d+ highlighted metrics/);
});

test('shows a clicked cut as two regions, and a (2,3)-metric as five', async () => {
  const page = await visit();
  await page.click('#tab-metrics');
  await settled(page);
  const onCurve = await page.locator('[data-metric="0"]').evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() * 0.02).matrixTransform(path.getScreenCTM());
    return [x, y];
  });
  await page.mouse.click(...onCurve);
  await shown(page, '#metric-story').toContain('Metric 1 is a cut');
  await expect.poll(() => page.locator('.region').count()).toBe(2);
  await page.locator('#k23s button').first().click();
  await shown(page, '.region-names text').toBe('S₁|S₂|T₁|T₂|T₃');
  expect(await page.locator('.region').count()).toBe(5);
});

test('adds up the weights between two clicked vertices', async () => {
  const page = await visit();
  await page.mouse.click(...(await amid(page, 0)));
  await shown(page, '#pair-story').toContain('second');
  await page.mouse.click(...(await amid(page, 33)));
  await shown(page, '#path-total, #weights-total').toBe('5|5');
  await shown(page, '#path-terms').toBe('1 + 1 + 1 + 1 + 1');
  await page.selectOption('#to', '21');
  await shown(page, '#pair-story').toContain('different holes');
});

test('closes and opens holes by clicks, but refuses a fourth', async () => {
  const page = await visit();
  await page.click('#tab-holes');
  await page.mouse.click(...(await amid(page, 3, 12)));
  await shown(page, '#error').toContain('at most three');
  await page.mouse.click(...(await amid(page, 17, 18)));
  await shown(page, '#verdict').toContain('246 distances');
  await page.mouse.click(...(await amid(page, 3, 12)));
  await shown(page, '#verdict').toContain('252 distances');
});

test('packs again after a length is edited, and saves what it shows', async () => {
  const page = await visit();
  await page.click('#tab-edges');
  await page.mouse.click(...(await amid(page, 32, 33)));
  await shown(page, '#edge-story').toContain('32 – 33 has length 1');
  await page.getByLabel('Set the length').fill('2.5');
  await page.keyboard.press('Enter');
  await shown(page, '#edge-story').toContain('has length 2.5. The metrics put 2.5 on it');
  const instance = JSON.parse(await save(page, '#save-instance'));
  expect(instance.edges).toContainEqual({ source: 32, target: 33, length: 2.5 });
  expect(verify(instance, JSON.parse(await save(page, '#save-solution'))).valid).toBe(true);
  const readLabels = (svg) =>
    new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('.lengths').textContent;
  expect(await page.evaluate(readLabels, await save(page, '#save-picture'))).toContain('2.5');
});

test('drops the caption at an edit, and brings it back with Undo or Reset', async () => {
  const page = await visit();
  await page.click('#tab-edges');
  await shown(page, '#edge-story').toContain('has length 1');
  const before = await amid(page, 39);
  for (const button of ['#undo', '#reset']) {
    await page.getByLabel('Raise the length').click();
    await shown(page, '#edge-story').toContain('has length 2');
    await shown(page, '#caption').toBe('');
    expect(await amid(page, 39)).toEqual(before);
    await page.click(button);
    await shown(page, '#edge-story').toContain('has length 1');
    await shown(page, '#caption').toContain('All weights here are 1');
  }
});

test('draws the geodesic, the peeled cuts and the three paths, and moves nothing', async () => {
  const page = await visit();
  await page.click('#tab-steps');
  await shown(page, '#step-name').toContain('Separating geodesic');
  await shown(page, '#step-terms').toContain('geodesic: A shortest path');
  const before = await amid(page, 39);
  expect(
    await page
      .locator('#canvas .highlight, #canvas .metrics')
      .evaluateAll((all) => all.map(({ classList }) => classList[0])),
  ).toEqual(['highlight']);
  await page.click('#next-step');
  await shown(page, '#step-picture').toContain('just peeled');
  await page.waitForSelector('#canvas .contracted');
  await page.waitForSelector('#canvas .metrics');
  await page.press('#step-slider', 'End');
  await page.waitForSelector('#step-inset svg');
  await shown(page, '#canvas .hole-names text').toBe('hole 1|hole 2|hole 3');
  expect(await amid(page, 39)).toEqual(before);
});

test("steps through the paper's strategy", async () => {
  const page = await visit();
  await settled(page);
  await page.click('#tab-steps');
  await page.check('input[value=paper]');
  await shown(page, '#step-name').toMatch(/^Step 1 of \d\d/);
  await shown(page, '#slow').toBe('');
  await page.press('#step-slider', 'End');
  await shown(page, '#step-name').toContain('Final decomposition');
});

test('marks the contact and the zip, and plays to the end', async () => {
  const page = await visit('zip');
  await page.click('#tab-steps');
  const marked = [];
  for (let step = 1; !marked.includes('Zip'); step++) {
    await shown(page, '#step-name').toContain(`Step ${step} of`);
    await settled(page);
    const [, name] = (await page.textContent('#step-name')).match(/: (\w+)/);
    // A path and a point, each with its outline.
    if ((await page.locator('#canvas .highlight path').count()) === 4) marked.push(name);
    await page.click('#next-step');
  }
  expect(marked).toEqual(['Contact', 'Zip']);
  await page.clock.install();
  await page.click('#play');
  await page.clock.runFor(60_000);
  await shown(page, '#step-name').toContain('Final decomposition');
});
