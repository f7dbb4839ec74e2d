/* The hues are Okabe and Ito's, which readers with any common colour blindness can tell apart. */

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
  { name: 'one side', fill: '#9fd3f2' },
  { name: 'other side', fill: '#f5cf7a' },
];

const K23_PARTS: PartStyle[] = [
  { name: 'S₁', fill: '#5aa2d0' },
  { name: 'S₂', fill: '#ea9a5c' },
  { name: 'T₁', fill: '#f7f09b' },
  { name: 'T₂', fill: '#8fd6c0' },
  { name: 'T₃', fill: '#c58bb4' },
];

export function partStyles(isCut: boolean): PartStyle[] {
  return isCut ? CUT_PARTS : K23_PARTS;
}
