/* SVG as text. Everything that a user wrote goes through `escapeText`. */

export type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** What XML forbids or a reader cannot see: controls, lone surrogates, non-characters and changes of direction. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\p{Bidi_Control}]/gu;

/** An unprintable character is spelt as in JavaScript, such as `\u0007`. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => `\\u${character.codePointAt(0)?.toString(16).padStart(4, '0')}`);
}

/** Text that stays text. */
function escapeText(text: string): string {
  return printable(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);
}

/** An element around markup. */
export function tag(name: string, attributes: Attributes, markup = ''): string {
  const listed = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : escapeText(value)}"`;
  });
  return `<${name}${listed.join('')}${markup ? `>${markup}</${name}>` : '/>'}`;
}

/** A named group, or nothing if it would be empty. */
export function group(name: string, attributes: Attributes, children: readonly string[]): string {
  const markup = children.filter(Boolean).join('\n');
  return markup && tag('g', { class: name, ...attributes }, `\n${markup}\n`);
}

/** A path, or nothing if it would be empty. */
export function path(d: string, attributes: Attributes): string {
  return d && `${tag('path', attributes).slice(0, -2)} d="${d}"/>`;
}

export function stroke(colour: string, width: number): Attributes {
  return { fill: 'none', stroke: colour, 'stroke-width': width };
}

export const DASHED: Attributes = { 'stroke-dasharray': '6 4', 'stroke-linecap': 'butt' };

/** Text that is centred vertically on a point. */
export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return tag('text', { x, y, dy: '.35em', ...attributes }, escapeText(content));
}

/** A whole document. */
export function svgDocument(width: number, height: number, title: string, children: readonly string[]): string {
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'aria-label': title,
    'font-family': 'system-ui, -apple-system, Helvetica, Arial, sans-serif',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return `${tag('svg', attributes, `\n${children.filter(Boolean).join('\n')}\n`)}\n`;
}

/** A length or weight, to four digits unless it is whole. */
export function brief(value: number): string {
  return String(Number.isInteger(value) || value >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
}

const COMPACT = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });

/** A capacity or amount, where there is little room: 0.667, 1500, 20M. */
export function compact(value: number): string {
  return value >= 1e5
    ? COMPACT.format(value)
    : value >= 100
      ? brief(Math.round(value))
      : String(Number(value.toPrecision(3)));
}
