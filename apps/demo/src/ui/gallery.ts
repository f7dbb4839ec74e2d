import { EXAMPLES } from '../gallery/examples.js';
import type { Session } from '../session.js';
import { byId } from './dom.js';

/** Offers the examples, and opens the one that the page's address names. */
export function offerGallery(session: Session): void {
  const menu = byId<HTMLSelectElement>('gallery');
  menu.append(...EXAMPLES.map(({ key, title }) => new Option(title, key)));
  menu.onchange = () => (location.hash = menu.value);
  const openFromAddress = (): void => {
    const { key } = EXAMPLES.find((example) => `#${example.key}` === location.hash) ?? EXAMPLES[0];
    menu.value = key;
    void session.open({ example: key });
  };
  addEventListener('hashchange', openFromAddress);
  session.listen((change) => {
    if (change !== 'opened' || !session.source || 'example' in session.source) return;
    menu.value = '';
    history.replaceState(null, '', location.pathname + location.search);
  });
  openFromAddress();
}
