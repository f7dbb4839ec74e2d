import { EXAMPLES, titleOf } from '../gallery/examples.js';
import { TOUR } from '../gallery/tour.js';
import type { Session } from '../session.js';
import type { Mode } from '../workers/reports.js';
import { byId, create } from './dom.js';

/** Offers the two modes, and in each its examples and the files that were opened. */
export function offerGallery(session: Session): void {
  const menu = byId<HTMLSelectElement>('gallery');
  const switches = Array.from(byId('modes').querySelectorAll('button'));
  for (const button of switches) button.onclick = () => session.switchTo(button.value as Mode);
  menu.onchange = () => session.show(menu.value);
  session.listen((change) => {
    if (change !== 'opened' && change !== 'edited') return;
    for (const button of switches) button.ariaPressed = String(button.value === session.mode);
    menu.replaceChildren(...groupsOf(session));
    menu.value = session.key ?? '';
  });
}

function groupsOf({ mode, desks }: Session): HTMLElement[] {
  const option = (key: string, title: string): HTMLOptionElement =>
    new Option(desks.get(key)?.graph.isEdited ? `${title} (edited)` : title, key);
  const examples = EXAMPLES.filter((example) => example.mode === mode).map(({ key, title }) => option(key, title));
  const files = [...desks.values()].filter(({ source, graph }) => 'files' in source && graph.mode === mode);
  const stops = mode === 'packing' ? TOUR.length : 0;
  return Object.entries({
    Tour: examples.slice(0, stops),
    Examples: examples.slice(stops),
    'Your files': files.map(({ key, source }) => option(key, titleOf(source))),
  }).flatMap(([label, options]) => (options.length > 0 ? create('optgroup', { label }, options) : []));
}
