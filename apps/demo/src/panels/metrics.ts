import type { Point } from '@cutpack/drawing';
import { byId, say } from '../ui/dom.js';
import { exact, rough } from '../words.js';
import type { MetricReport, Subject } from '../workers/reports.js';
import { metricRow } from './metric-row.js';
import { Panel } from './panel.js';

/** Lists the metrics, and shows one as regions. */
export class MetricsPanel extends Panel {
  private selected?: number;
  private readonly rows = new Map<number, HTMLElement>();

  subject(): Subject {
    return { metric: this.selected, numbered: true };
  }

  refresh(): void {
    const { cutCount = 0, metricCount = 0, heaviest = [] } = this.session.packing ?? {};
    this.rows.clear();
    for (const isCut of [true, false]) {
      const [id, count] = isCut ? ['cuts', cutCount] : ['k23s', metricCount - cutCount];
      const listed = heaviest.filter((metric) => metric.isCut === isCut);
      say(`${id}-count`, this.session.packing && introduce(count, listed.length));
      byId(id).replaceChildren(...listed.map((metric) => this.row(metric, metric.parts)));
    }
    byId<HTMLFieldSetElement>('metric-controls').disabled = metricCount === 0;
    byId('previous-metric').onclick = () => this.select(((this.selected ?? 0) + metricCount - 1) % metricCount);
    byId('next-metric').onclick = () => this.select(((this.selected ?? -1) + 1) % metricCount);
    byId('all-metrics').onclick = () => this.select(undefined);
    // With a single metric, or without curves, there is nothing else to look at.
    void this.select(metricCount === 1 || (metricCount > 0 && this.session.graph?.terminals) ? 0 : undefined);
  }

  override async pick(point: Point): Promise<void> {
    if (this.session.graph?.terminals) return;
    const metric = await this.session.ask((studio) => studio.metricAt(point));
    await this.select(metric === this.selected ? undefined : metric);
  }

  override escape(): void {
    void this.select(undefined);
  }

  private row(metric: MetricReport, parts: string): HTMLElement {
    const row = metricRow('button', metric, parts, `weight ${rough(metric.weight)}`);
    row.onclick = () => this.select(metric.index === this.selected ? undefined : metric.index);
    this.rows.set(metric.index, row);
    return row;
  }

  private async select(index: number | undefined): Promise<void> {
    this.selected = index;
    for (const [own, row] of this.rows) row.ariaPressed = String(own === index);
    const answer = index === undefined ? undefined : this.session.ask((studio) => studio.metric(index));
    this.redraw();
    const metric = await answer;
    if (index === this.selected) say('metric-story', metric && story(metric));
  }
}

function introduce(count: number, listed: number): string {
  if (listed < count) return `These are the ${listed} heaviest of ${count.toLocaleString('en')}.`;
  return count === 0 ? 'This packing needs none.' : `This packing has ${count}.`;
}

function story({ index, isCut, weight }: MetricReport): string {
  const [once, twice] = [exact(weight), exact(2 * weight)];
  return isCut
    ? `Metric ${index + 1} is a cut. It adds ${once} to the distance between vertices of different colours.`
    : `Metric ${index + 1} is a (2,3)-metric. It adds ${once} between an S and a T, and ${twice} between the two S or two different T.`;
}
