import type { Point } from '@cutpack/drawing';
import { byId, create, say } from '../ui/dom.js';
import { exact, kindName, rough } from '../words.js';
import type { MetricReport, Subject } from '../workers/reports.js';
import { Panel } from './panel.js';

/** Lists the metrics, and shows one as regions. */
export class MetricsPanel extends Panel {
  private selected?: number;
  private readonly chips = new Map<number, HTMLElement>();

  subject(): Subject {
    return { metric: this.selected };
  }

  refresh(): void {
    const { cutCount = 0, metricCount = 0, heaviest = [] } = this.session.solution ?? {};
    this.chips.clear();
    for (const isCut of [true, false]) {
      const [id, count] = isCut ? ['cuts', cutCount] : ['k23s', metricCount - cutCount];
      const listed = heaviest.filter((metric) => metric.isCut === isCut);
      say(`${id}-count`, this.session.solution && introduce(count, listed.length));
      byId(id).replaceChildren(...listed.map((metric) => this.chip(metric)));
    }
    byId<HTMLFieldSetElement>('metric-controls').disabled = metricCount === 0;
    byId('previous-metric').onclick = () => this.select(((this.selected ?? 0) + metricCount - 1) % metricCount);
    byId('next-metric').onclick = () => this.select(((this.selected ?? -1) + 1) % metricCount);
    byId('all-metrics').onclick = () => this.select(undefined);
    // With a single metric there is nothing else to look at.
    void this.select(metricCount === 1 ? 0 : undefined);
  }

  override async pick(point: Point): Promise<void> {
    const metric = await this.session.ask((studio) => studio.metricAt(point));
    await this.select(metric === this.selected ? undefined : metric);
  }

  private chip({ index, isCut, weight }: MetricReport): HTMLElement {
    const chip = create('button', { className: `chip ${isCut ? 'cut' : 'k23'}` }, [rough(weight)]);
    chip.ariaLabel = `Metric ${index + 1}: a ${kindName(isCut)} of weight ${exact(weight)}`;
    chip.onclick = () => this.select(index === this.selected ? undefined : index);
    this.chips.set(index, chip);
    return chip;
  }

  private async select(index: number | undefined): Promise<void> {
    this.selected = index;
    for (const [own, chip] of this.chips) chip.ariaPressed = String(own === index);
    const answer = index === undefined ? undefined : this.session.ask((studio) => studio.metric(index));
    this.redraw();
    const metric = await answer;
    if (index === this.selected) say('metric-story', metric && story(metric));
  }
}

function introduce(count: number, listed: number): string {
  if (count <= 1) return ['This packing has none.', 'This packing has one, of weight'][count];
  return `This packing has ${count.toLocaleString('en')}${listed < count ? '. The heaviest weigh' : ', with the weights'}`;
}

function story({ index, isCut, weight }: MetricReport): string {
  const [once, twice] = [exact(weight), exact(2 * weight)];
  return isCut
    ? `Metric ${index + 1} is a cut. It adds ${once} to the distance between vertices of different colours.`
    : `Metric ${index + 1} is a (2,3)-metric. It adds ${once} between an S and a T, and ${twice} between the two S or two different T.`;
}
