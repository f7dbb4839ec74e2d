import type { Instance } from '@cutpack/packing';
import type { Mode } from '../workers/reports.js';

export interface Example {
  /** Its name in the page's address. */
  readonly key: string;
  readonly mode: Mode;
  readonly title: string;
  /** What it shows. A term that it defines stands between asterisks. */
  readonly caption: string;
  /** The ids of two vertices of its first hole, or two terminals, that show the idea well. */
  readonly pair?: readonly string[];
  build(): Instance;
}
