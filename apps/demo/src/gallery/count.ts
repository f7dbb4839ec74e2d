/* Why cuts cannot pack K₂,₃: none separates more of four pairs than it crosses edges. */
import { k23 } from './shapes.js';

const PAIRS = ['st', 'ab', 'bc', 'ca'];

/** A cut of K₂,₃, by the ids on one side. */
export interface Trial {
  readonly side: readonly string[];
  readonly edgeCount: number;
  /** The names of the pairs that it separates. */
  readonly pairs: readonly string[];
}

export function trialOf(side: readonly string[]): Trial {
  const parts = (u: unknown, v: unknown): boolean => side.includes(String(u)) !== side.includes(String(v));
  const { edges = [] } = k23();
  return {
    side,
    edgeCount: edges.filter(({ source, target }) => parts(source, target)).length,
    pairs: PAIRS.filter(([u, v]) => parts(u, v)).map(([u, v]) => `${u}–${v}`),
  };
}

/** Every cut is one of these, after swapping s with t, or a, b and c among themselves. */
export const TRIALS: readonly Trial[] = ['sa', 'a', 's', 'ab', 'st'].map((side) => trialOf([...side]));
