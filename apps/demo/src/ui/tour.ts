import { EXAMPLES } from '../gallery/examples.js';
import { TOUR } from '../gallery/tour.js';
import type { Session } from '../session.js';
import { byId, say } from './dom.js';

/** Offers Back and Next while a stop of the tour is on show. After the last one comes the next example. */
export function offerTour(session: Session): void {
  const [back, next] = [byId<HTMLButtonElement>('tour-back'), byId<HTMLButtonElement>('tour-next')];
  const stop = (): number => TOUR.findIndex(({ key }) => key === session.key);
  back.onclick = () => session.show(EXAMPLES[stop() - 1].key);
  next.onclick = () => session.show(EXAMPLES[stop() + 1].key);
  session.listen((change) => {
    if (change !== 'opened') return;
    document.body.classList.toggle('touring', stop() >= 0);
    byId('tour').hidden = stop() < 0;
    back.disabled = stop() <= 0;
    say('tour-stop', `Tour: ${stop() + 1} of ${TOUR.length}`);
    say('tour-next', stop() < TOUR.length - 1 ? 'Next →' : 'More →');
  });
}
