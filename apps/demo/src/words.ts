/** The most holes that a packing serves. */
export const MAX_HOLES = 3;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** A number with all its digits, and never in scientific notation. */
export function exact(value: number): string {
  return value.toLocaleString('en', { maximumFractionDigits: 20, useGrouping: false });
}

/** A number to four digits, for where there is little room. */
export function rough(value: number): string {
  return value.toLocaleString('en', value >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

export function kindName(isCut: boolean): string {
  return isCut ? 'cut' : '(2,3)-metric';
}
