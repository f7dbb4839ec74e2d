/* The curves have Okabe and Ito's blue and vermilion. The fills stay apart under simulated colour blindness too. */

export const COLOURS = {
  paper: '#ffffff',
  ink: '#1f2933',
  faintInk: '#5c6773',
  edge: '#7b8794',
  slack: '#d5dae0',
  rimSlack: '#c9b98f',
  hole: '#f3ecdc',
  holeInk: '#7a6535',
  cut: '#0072b2',
  k23: '#d55e00',
  mark: '#f0e442',
};

/** How a part of a metric is shown. Parts differ in lightness too, and each region carries its name. */
export interface PartStyle {
  readonly name: string;
  readonly fill: string;
}

const CUT_PARTS: PartStyle[] = [
  { name: 'one side', fill: '#b8e0f7' },
  { name: 'other side', fill: '#fbe5a6' },
];

const K23_PARTS: PartStyle[] = [
  { name: 'S₁', fill: '#b8e0f7' },
  { name: 'S₂', fill: '#fbe5a6' },
  { name: 'T₁', fill: '#45ab8c' },
  { name: 'T₂', fill: '#9384dc' },
  { name: 'T₃', fill: '#ec9430' },
];

export function partStyles(isCut: boolean): PartStyle[] {
  return isCut ? CUT_PARTS : K23_PARTS;
}
