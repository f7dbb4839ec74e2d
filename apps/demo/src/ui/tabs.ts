import { byId } from './dom.js';

/** A row of tabs, which the arrow keys move along. The tab `#tab-x` shows the panel `#panel-x`. */
export class Tabs<Name extends string> {
  current: Name;

  constructor(
    private readonly names: readonly Name[],
    private readonly onChange: () => void,
  ) {
    this.current = names[0];
    names.forEach((name, slot) => {
      const tab = byId(`tab-${name}`);
      tab.onclick = () => this.select(name);
      tab.onkeydown = (event) => {
        const target = { ArrowLeft: slot - 1, ArrowRight: slot + 1, Home: 0, End: -1 }[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.select(names[(target + names.length) % names.length]);
        byId(`tab-${this.current}`).focus();
      };
    });
  }

  select(chosen: Name): void {
    this.current = chosen;
    for (const name of this.names) {
      Object.assign(byId(`tab-${name}`), { ariaSelected: String(name === chosen), tabIndex: name === chosen ? 0 : -1 });
      byId(`panel-${name}`).hidden = name !== chosen;
    }
    this.onChange();
  }
}
