import { expect, test } from 'vitest';
import { PHONE, settled, shown, useSite } from './visit.js';

const visit = useSite();

/** The pairs of texts in the picture whose boxes overlap. */
function overprints() {
  const texts = Array.from(document.querySelectorAll('#canvas text'), (text) => ({
    ...text.getBoundingClientRect().toJSON(),
    name: text.textContent,
  }));
  const shared = (a, b, low, high) => Math.min(a[high], b[high]) - Math.max(a[low], b[low]);
  // A line's box is taller than its letters.
  const meet = (a, b) => shared(a, b, 'left', 'right') > 0.5 && shared(a, b, 'top', 'bottom') > 1.5;
  return texts.flatMap((a, i) => texts.slice(0, i).flatMap((b) => (meet(a, b) ? `${a.name} over ${b.name}` : [])));
}

test('on a phone no text covers another, in any example', async () => {
  const page = await visit('one-hole', PHONE);
  for (const mode of ['packing', 'routing']) {
    await page.click(`#modes [value=${mode}]`);
    await page.waitForSelector(`[data-mode=${mode}] #gallery option`, { state: 'attached' });
    // The large grid is slow, and has only two ids at this size.
    for (const label of await page.locator('#gallery option:not([value=large])').allTextContents()) {
      await page.selectOption('#gallery', { label });
      await shown(page, '#title').toBe(label);
      for (const size of [
        { width: 390, height: 844 },
        { width: 360, height: 640 },
      ]) {
        await page.setViewportSize(size);
        await page.waitForSelector(`#canvas svg[width="${size.width}"]`);
        await settled(page);
        expect([label, await page.evaluate(overprints)]).toEqual([label, []]);
      }
    }
  }
});
