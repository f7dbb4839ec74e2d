import { expect, test } from 'vitest';
import { amid, PHONE, settled, shown, useSite } from './visit.js';

const visit = useSite();

function expectNear(actual, expected) {
  expected.forEach((value, axis) => expect(Math.abs(actual[axis] - value)).toBeLessThan(2));
}

test('pans by dragging, zooms about the pointer, and fits again', async () => {
  const page = await visit();
  const [[x, y], [right]] = [await amid(page, 19), await amid(page, 20)];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 60, y + 30, { steps: 3 });
  await page.mouse.up();
  expectNear(await amid(page, 19), [x - 60, y + 30]);
  await page.mouse.wheel(0, -200);
  await expect.poll(async () => (await amid(page, 20))[0] - (x - 60)).toBeGreaterThan(1.5 * (right - x));
  expectNear(await amid(page, 19), [x - 60, y + 30]);
  await page.getByLabel('Fit the graph').click();
  expectNear(await amid(page, 19), [x, y]);
});

test('works by keyboard alone', async () => {
  const page = await visit();
  await settled(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (selector, key = 'Tab') => {
    for (let tries = 0; tries < 30 && (await page.locator(`${selector}:focus`).count()) === 0; tries++)
      await press(key);
  };
  await tabTo('#tab-distances');
  await press('ArrowRight');
  await tabTo('#cuts button');
  await press('Enter');
  await shown(page, '#metric-story').toContain('is a cut');
  await tabTo('#tab-metrics', 'Shift+Tab');
  await press('End', 'Tab', 'Tab', 'Space');
  await shown(page, '#verdict').toContain('246 distances');
  await tabTo('#stage', 'Shift+Tab');
  await press('ArrowUp', 'Enter');
  await shown(page, '#faces label:has(:checked)').toContain('19, 20, 28, 27');
});

test('fits a phone, keeps the picture in sight, and follows taps and pinches', async () => {
  const page = await visit('three-holes', PHONE);
  await settled(page);
  for (const tab of await page.getByRole('tab').all()) {
    await tab.tap();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
  }
  await page.tap('#tab-metrics');
  await page.tap('#next-metric');
  await expect.poll(() => page.locator('.region').count()).toBe(2);
  const { y, height } = await page.locator('#stage').boundingBox();
  expect(y).toBeGreaterThanOrEqual(0);

  const touch = await page.context().newCDPSession(page);
  const fingers = (gap) => [-gap, gap].map((dx, id) => ({ id, x: 180 + dx, y: y + height / 2 }));
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(30) });
  for (const gap of [45, 60, 90])
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(gap) });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  // Ids are written only where there is room.
  await shown(page, '.ids').toContain('19');
});

test("follows the system's dark theme until the user switches, and remembers that", async () => {
  const page = await visit('three-holes', { colorScheme: 'dark' });
  const paper = () => page.locator('#canvas svg > rect').getAttribute('fill');
  await expect.poll(paper).toBe('#14181d');
  await page.click('#theme');
  await expect.poll(paper).toBe('#ffffff');
  await page.reload();
  await expect.poll(paper).toBe('#ffffff');
});

test('draws 10,000 vertices while it solves them, and can be cancelled', async () => {
  const page = await visit('large');
  await page.click('#tab-steps');
  await shown(page, '#size').toContain('10,000 vertices');
  await shown(page, '#slow').toMatch(/roughly \d+ minutes/);
  // This strategy is slow enough to be caught at work.
  await page.check('input[value=paper]');
  await page.waitForSelector('#progress');
  for (let times = 0; times < 7; times++) await page.getByLabel('Zoom in').click();
  await page.waitForSelector('.lengths');
  await page.click('#cancel');
  await shown(page, '#advice').toBe('Not packed yet.');
  await page.check('input[value=batched]');
  await shown(page, '#verdict').toContain('fits 19,712 edges');
});
