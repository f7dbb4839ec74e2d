/** An element of the page. */
export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page lacks the element #${id}.`);
  return element as Kind;
}

/** A new element. Strings among the children stay text. */
export function create<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]> = {},
  children: readonly (Node | string)[] = [],
): HTMLElementTagNameMap[Name] {
  const element = Object.assign(document.createElement(name), properties);
  for (const child of children) element.append(child);
  return element;
}

/** Shows a text in an element, or hides the element if there is none. An unchanged text is not announced again. */
export function say(id: string, text: string | undefined): void {
  const element = byId(id);
  if (element.textContent !== (text ?? '')) element.textContent = text ?? '';
  element.hidden = !text;
}
