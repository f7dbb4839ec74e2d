import { DistancesPanel } from './panels/distances.js';
import { HolesPanel } from './panels/holes.js';
import { LengthsPanel } from './panels/lengths.js';
import { MetricsPanel } from './panels/metrics.js';
import type { Panel } from './panels/panel.js';
import { StepsPanel } from './panels/steps.js';
import { Session } from './session.js';
import { offerExports } from './ui/exports.js';
import { acceptFiles } from './ui/files.js';
import { offerGallery } from './ui/gallery.js';
import { type Director, Stage } from './ui/stage.js';
import { showStatus } from './ui/status.js';
import { Tabs } from './ui/tabs.js';

const NAMES = ['metrics', 'distances', 'steps', 'holes', 'lengths'] as const;

const session = new Session();
const redraw = (): void => void stage.redraw();
const tabs = new Tabs(NAMES, () => {
  session.dismissError();
  redraw();
});
const panels: Record<(typeof NAMES)[number], Panel> = {
  metrics: new MetricsPanel(session, redraw),
  distances: new DistancesPanel(session, redraw),
  steps: new StepsPanel(session, redraw),
  holes: new HolesPanel(session, redraw),
  lengths: new LengthsPanel(session, redraw),
};
const director: Director = {
  subject: () => panels[tabs.current].subject(),
  pick: (point) => session.graph?.isPlanar && panels[tabs.current].pick?.(point),
};
const stage = new Stage(session, director);

session.listen((change) => {
  if (change === 'status') return;
  for (const panel of Object.values(panels)) panel.refresh(change);
  if (change === 'opened') stage.fit();
  if (change === 'opened' && session.graph?.isPlanar && !session.isSolvable) tabs.select('holes');
  redraw();
});
showStatus(session);
acceptFiles(session);
offerExports(session, director.subject);
offerGallery(session);
