import { byId } from './dom.js';

/** Escape closes what is open, or else has the picture drop what is picked. */
export function watchEscape(drop: () => void): void {
  const reading = byId<HTMLDetailsElement>('reading');
  addEventListener('keydown', ({ key }) => {
    // The browser closes a menu itself.
    if (key !== 'Escape' || byId('save-menu').matches(':popover-open')) return;
    if (reading.hidden || !reading.open) return drop();
    if (reading.contains(document.activeElement)) reading.querySelector('summary')?.focus();
    reading.open = false;
  });
}
