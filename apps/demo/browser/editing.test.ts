import { expect, test } from 'vitest';
import { amid, drop, settled, shown, useSite } from './visit.js';

const visit = useSite();

test('keeps edits, their history and files through other examples, Back and Forward', async () => {
  const page = await visit('one-hole');
  await settled(page);
  await page.click('#tab-edges');
  await shown(page, '#edge-story').toContain('has length 1');
  await page.getByLabel('Raise the length').click();
  await shown(page, '#size').toContain('edited');
  await drop(page, { 'roads.csv': 'a,b,3\nb,c,4\n' });
  await shown(page, '#title').toBe('roads.csv');
  await page.selectOption('#gallery', 'theta');
  await shown(page, '#title').toBe('Theta graph');
  await page.goBack();
  await shown(page, '#title').toBe('roads.csv');
  await page.goBack();
  await shown(page, '#size').toBe('9 vertices, 12 edges, edited');
  for (const redo of ['Control+Shift+Z', 'Control+y']) {
    await page.keyboard.press('Control+z');
    await shown(page, '#size').toBe('9 vertices, 12 edges');
    await page.keyboard.press(redo);
    await shown(page, '#size').toContain('edited');
  }
  await shown(page, '#verdict').toContain('Verified');
  await page.goForward();
  await shown(page, '#title').toBe('roads.csv');
  await page.selectOption('#gallery', { label: 'One hole (edited)' });
  await shown(page, '#size').toContain('edited');
});

test('drops one thing at each Escape', async () => {
  const page = await visit('k23-routing');
  await page.locator('#demands .name').first().click();
  await page.mouse.click(...(await amid(page, 'a')));
  await shown(page, '#demand-prompt').toContain('other end');
  await page.click('#save');
  const left = async () => {
    await page.keyboard.press('Escape');
    return page.locator('#save-menu:popover-open, #source [value="2"]:checked, .name[aria-pressed=true]').count();
  };
  expect([await left(), await left(), await left()]).toEqual([2, 1, 0]);
});

test('adds a demand among 10,000 vertices by keyboard', async () => {
  const page = await visit('ring');
  await settled(page);
  const nodes = Array.from({ length: 10_000 }, (_, i) => ({ id: `<b>${i}`, x: i, y: 0 }));
  const edges = nodes.slice(1).map(({ id }, i) => ({ source: nodes[i].id, target: id, capacity: 1 }));
  await drop(page, { 'line.json': JSON.stringify({ nodes, edges, demands: [] }) });
  await page.click('#source-search');
  await page.keyboard.type('>9876');
  await expect.poll(() => page.inputValue('#source')).toBe('9876');
  for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown', 'ArrowDown', 'Tab', 'Enter']) await page.keyboard.press(key);
  await shown(page, '#demands .name').toBe('<b>9876 – <b>1');
});
