import { CUTS_FAIL, TOUR } from './gallery/tour.js';
import { CountPanel } from './panels/count.js';
import { DemandsPanel } from './panels/demands.js';
import { DistancesPanel } from './panels/distances.js';
import { EdgesPanel } from './panels/edges.js';
import { HolesPanel } from './panels/holes.js';
import { MetricsPanel } from './panels/metrics.js';
import type { Panel } from './panels/panel.js';
import { StepsPanel } from './panels/steps.js';
import { Session } from './session.js';
import { followAddress } from './ui/address.js';
import { watchEscape } from './ui/escape.js';
import { offerExports } from './ui/exports.js';
import { acceptFiles } from './ui/files.js';
import { offerGallery } from './ui/gallery.js';
import { offerHistory } from './ui/history.js';
import { showOutcome } from './ui/outcome.js';
import { followPointer } from './ui/spotlight.js';
import { type Director, Stage } from './ui/stage.js';
import { showStatus } from './ui/status.js';
import { Tabs } from './ui/tabs.js';
import { offerThemes } from './ui/theme.js';
import { offerTour } from './ui/tour.js';

const TABS = {
  packing: ['distances', 'metrics', 'steps', 'edges', 'holes'],
  terminals: ['distances', 'metrics', 'edges'],
  count: ['count'],
  routing: ['demands', 'edges', 'holes'],
} as const;
type Name = (typeof TABS)[keyof typeof TABS][number];

const session = new Session();
const redraw = (): void => void stage.redraw();
const tabs = new Tabs<Name>([...TABS.packing, ...TABS.count, ...TABS.routing], TABS.packing, () => {
  session.dismissError();
  redraw();
});
const steps = new StepsPanel(session, redraw);
const panels: Record<Name, Panel> = {
  distances: new DistancesPanel(session, redraw),
  metrics: new MetricsPanel(session, redraw),
  steps,
  count: new CountPanel(session, redraw),
  demands: new DemandsPanel(session, redraw),
  edges: new EdgesPanel(session, redraw),
  holes: new HolesPanel(session, redraw),
};
const director: Director = {
  subject: () => panels[tabs.current].subject(),
  pick: (point) => session.graph?.isEditable && panels[tabs.current].pick?.(point),
};
const stage = new Stage(session, director);

session.listen((change) => {
  if (change === 'status') return;
  const { mode, key, graph, isSolvable } = session;
  // A packing's file may bring terminals, or take them away, without opening a graph.
  Object.assign(document.body.dataset, { mode, packs: graph?.terminals ? 'terminals' : 'holes' });
  const offered = TABS[graph?.terminals ? 'terminals' : key === CUTS_FAIL ? 'count' : mode];
  tabs.offer(offered);
  if (change === 'opened') {
    if (mode === 'packing' && graph?.isEditable && !isSolvable) tabs.select('holes');
    else if (TOUR.some((stop) => stop.key === key)) tabs.select(offered[0]);
    stage.fit();
  }
  for (const name of new Set([...TABS[mode], ...offered])) panels[name].refresh(change);
  redraw();
});
offerThemes(() => {
  void steps.describe();
  redraw();
});
showStatus(session);
showOutcome(session);
offerHistory(session);
followPointer();
acceptFiles(session);
offerExports(session, director.subject);
watchEscape(() => panels[tabs.current].escape?.());
offerTour(session);
offerGallery(session);
followAddress(session);
