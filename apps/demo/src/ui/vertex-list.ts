import type { Session } from '../session.js';
import type { Named } from '../workers/reports.js';
import { byId } from './dom.js';

/** The most vertices that a list holds. */
const LISTED = 200;

/** The list `#id` of vertices. On a large graph it holds those that match what is typed into `#id-search`. */
export class VertexList {
  private readonly menu: HTMLSelectElement;
  private readonly search: HTMLInputElement;
  private readonly prompt: HTMLOptionElement;

  constructor(
    id: string,
    private readonly session: Session,
    private readonly onChange: () => void,
  ) {
    [this.menu, this.search] = [byId<HTMLSelectElement>(id), byId<HTMLInputElement>(`${id}-search`)];
    this.prompt = this.menu.options[0];
    this.menu.onchange = onChange;
    this.search.oninput = () => this.fill();
  }

  get value(): number | undefined {
    return this.menu.value === '' ? undefined : Number(this.menu.value);
  }

  /** Lists the vertices of the graph on show. */
  refresh(): void {
    this.search.hidden = (this.session.graph?.vertexCount ?? 0) <= LISTED;
    this.search.value = '';
    this.menu.replaceChildren(this.prompt);
    void this.fill();
  }

  /** Chooses a vertex, whether or not it is listed, or none. */
  choose(vertex?: Named): void {
    const value = String(vertex?.index ?? '');
    if (vertex && !Array.from(this.menu.options).some((option) => option.value === value)) {
      this.prompt.after(new Option(vertex.name, value));
    }
    this.menu.value = value;
    if (this.search.value === '') return;
    this.search.value = '';
    void this.fill(vertex);
  }

  /** Typing chooses the best match. Without a text, `kept` stays chosen. */
  private async fill(kept?: Named): Promise<void> {
    const text = this.search.value;
    const found = await this.session.ask((studio) => studio.findVertices(text, LISTED));
    if (!found || text !== this.search.value) return;
    const { vertices, count } = found;
    const rest = count > vertices.length ? `Type to find ${(count - vertices.length).toLocaleString('en')} more` : '';
    const note = Object.assign(new Option(count === 0 ? 'No match' : rest, ''), { disabled: true });
    const options = vertices.map(({ index, name }) => new Option(name, String(index)));
    this.menu.replaceChildren(this.prompt, ...options, ...(note.text ? [note] : []));
    if (text === '') this.choose(kept);
    // The best match, or else the note that there is none.
    else this.menu.selectedIndex = 1;
    this.onChange();
  }
}
