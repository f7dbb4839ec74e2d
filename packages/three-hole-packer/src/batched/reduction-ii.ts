// Reduction II, necklaces. It runs only while no geodesic separates, which is usual when all three holes are inner
// faces, and its whole purpose is to bring one about.
import { invariant } from '@cutpack/internal';
import { peelCollar } from '@cutpack/two-hole-cuts';
import { findContact, findTightSets, peelToContact } from './contact.js';
import type { Workbench } from './workbench.js';
import { zip } from './zip.js';

/**
 * Pauses after the collars and after the zip, for the caller to restore the normal form and to look for a separating
 * geodesic.
 */
export function* reductionII(work: Workbench): Generator<void, void> {
  for (let contacts = 0; ; contacts++) {
    peelCollars(work);
    // These are the cuts since the caller last looked, as the normal form starts a new list.
    if (work.cuts.width > 0) yield;
    const tightSets = findTightSets(work);
    const contact = findContact(tightSets);
    if (contact) {
      zip(work, contact);
      return yield;
    }
    invariant(contacts < 2, 'two rounds bring every hole into contact');
    peelToContact(work, tightSets);
  }
}

/** Makes each rim a shortest cycle round its hole, the paper's (C5). */
function peelCollars(work: Workbench): void {
  for (const [index, hole] of work.holed.holes.entries()) {
    const before = work.cuts.width;
    peelCollar(work.holed, hole, work.cuts, work.reporter.progress('Collar'));
    if (work.cuts.width > before) {
      const summary = `Cuts are peeled at hole ${index + 1} until its rim is a shortest cycle round it.`;
      work.report('Collar', summary, () => ({ hole: index }));
    }
  }
}
