import { verify } from '@cutpack/packing';
import { expect, test } from 'vitest';
import { amid, save, settled, shown, useSite } from './visit.js';

const visit = useSite();

test('opens on a verified packing of three holes, with both kinds of metric', async () => {
  const page = await visit();
  await shown(page, '#verdict').toContain('fits 65 edges and measures 261 distances');
  await shown(page, '#legend').toMatch(/3 holes[^]*cuts[^]*\(2,3\)-metric/);
  expect(await page.locator('[data-metric]').count()).toBe(await page.locator('.chip').count());
});

test('packs the gallery', async () => {
  const page = await visit();
  for (const label of ['One hole', 'Two holes', 'K₂,₃', 'Theta graph', 'Unit grid', 'Delaunay mesh']) {
    await page.selectOption('#gallery', { label });
    await shown(page, '#title').toBe(label);
    await shown(page, '#verdict').toContain('Verified');
  }
  await shown(page, '#legend').toContain('The curves are a sample');
});

test('shows a clicked cut as two regions, and a (2,3)-metric as five', async () => {
  const page = await visit();
  await settled(page);
  const onCurve = await page.locator('[data-metric="0"]').evaluate((path) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() * 0.02).matrixTransform(path.getScreenCTM());
    return [x, y];
  });
  await page.mouse.click(...onCurve);
  await shown(page, '#metric-story').toContain('Metric 1 is a cut');
  await expect.poll(() => page.locator('.region').count()).toBe(2);
  await page.locator('.chip.k23').first().click();
  await shown(page, '.region-names text').toBe('S₁|S₂|T₁|T₂|T₃');
  expect(await page.locator('.region').count()).toBe(5);
});

test('adds up the weights between two clicked vertices', async () => {
  const page = await visit();
  await page.click('#tab-distances');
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
  await page.click('#tab-lengths');
  await page.mouse.click(...(await amid(page, 32, 33)));
  await shown(page, '#edge-story').toContain('32 – 33 has length 1');
  await page.fill('#edge-length', '2.5');
  await page.keyboard.press('Enter');
  await shown(page, '#edge-story').toContain('has length 2.5. The metrics put 2.5 on it');
  const instance = JSON.parse(await save(page, '#save-instance'));
  expect(instance.edges).toContainEqual({ source: 32, target: 33, length: 2.5 });
  expect(verify(instance, JSON.parse(await save(page, '#save-packing'))).valid).toBe(true);
  const readLabels = (svg) =>
    new DOMParser().parseFromString(svg, 'image/svg+xml').querySelector('.lengths').textContent;
  expect(await page.evaluate(readLabels, await save(page, '#save-picture'))).toContain('2.5');
});

test.each(['batched', 'paper'])('steps down to three paths with the strategy %s', async (strategy) => {
  const page = await visit();
  await settled(page);
  await page.click('#tab-steps');
  await page.check(`input[value=${strategy}]`);
  await page.click('#next-step');
  await shown(page, '#step-name').toMatch(strategy === 'paper' ? /^Step 1 of \d\d/ : /^Step 1 of \d:/);
  await page.press('#step-slider', 'End');
  await shown(page, '#step-name').toContain('Final decomposition');
  await shown(page, '.hole-names text').toBe('hole|hole|hole');
  await settled(page);
  // Only rims are left.
  expect(await page.locator('.edges path').count()).toBe(1);
});

test('plays through the zip', async () => {
  const page = await visit('zip');
  await page.click('#tab-steps');
  await page.click('#play');
  await shown(page, '#step-name').toContain('Zip');
});
