/** Prints a Markdown table row by row, so that a long run shows its results as they come. */
export function startTable(title: string, columns: readonly string[]): (cells: readonly (string | number)[]) => void {
  const print = (cells: readonly (string | number)[]): void => {
    const texts = cells.map((cell) => (typeof cell === 'number' ? Math.round(cell).toLocaleString('en-US') : cell));
    console.log(`| ${texts.map((text, i) => text.padEnd(columns[i].length)).join(' | ')} |`);
  };
  console.log(`\n### ${title}\n`);
  print(columns);
  print(columns.map((column) => '-'.repeat(column.length)));
  return print;
}

export function times(ratio: number): string {
  return `${ratio.toFixed(ratio < 1 ? 2 : 1)}×`;
}
