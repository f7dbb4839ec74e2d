import { expect, test } from 'vitest';
import { settled, shown, useSite } from './visit.js';

const visit = useSite();

test('opens on the tour with the definition in sight, and leads on to three holes', async () => {
  const page = await visit('');
  await shown(page, '#path-total, #weights-total').toBe('3|3');
  const { y, height } = await page.locator('.idea.if-packing').boundingBox();
  expect(y + height).toBeLessThan(768);
  const next = async (title) => {
    await page.click('#tour-next');
    await shown(page, '#title').toBe(title);
  };
  await next('Two holes');
  await next('K₂,₃: why cuts fail');
  await page.getByLabel('a and b').check();
  await shown(page, '#trials tr:has(:checked) b').toBe('4|2');
  await settled(page);
  expect((await page.getAttribute('#canvas .selected path', 'd')).match(/M/g)).toHaveLength(4);
  await next('K₂,₃: the cure');
  await next('Three small holes');
  await next('Three holes');
  await page.goBack();
  await page.click('#tour-back');
  await shown(page, '#tour-stop').toBe('Tour: 4 of 5');
});
