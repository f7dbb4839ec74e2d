/* The page's address names the graph on show, so that links, Back and Forward lead to it. */
import { exampleOf } from '../gallery/examples.js';
import type { Session } from '../session.js';

export function followAddress(session: Session): void {
  const named = (): string => location.hash.slice(1);
  const follow = (): void => session.show(named());
  addEventListener('hashchange', follow);
  session.listen((change) => {
    // Edits and files last as long as the page does, so then its links must not replace it.
    for (const link of document.links) link.target = session.holdsWork ? '_blank' : '';
    if (change !== 'opened' || session.key === named()) return;
    // An address that names nothing would be a dead end for Back.
    const isKnown = session.desks.has(named()) || exampleOf(named()).key === named();
    history[isKnown ? 'pushState' : 'replaceState'](null, '', `#${session.key}`);
  });
  follow();
}
