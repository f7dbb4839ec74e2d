/* What the page asks of the workers, and what they tell it. Vertices, edges, faces and metrics go by their numbers. */
import type { View } from '@cutpack/drawing';
import type { ReadOptions } from '@cutpack/graph-io';
import type { Verdict } from '@cutpack/packing';

export type Source = { readonly example: string } | { readonly files: readonly File[]; readonly options: ReadOptions };

/** What is being done, and the share of it that is finished, if that is known. */
export interface Activity {
  readonly stage: string;
  readonly share?: number;
}

export interface Named {
  readonly index: number;
  readonly name: string;
}

export interface FaceReport extends Named {
  /** Its place among the holes, or −1. */
  readonly hole: number;
}

export interface GraphReport {
  readonly isPlanar: boolean;
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** For each hole, its vertices in walking order. */
  readonly rims: readonly (readonly Named[])[];
  /** The holes and the largest other faces. */
  readonly faces: readonly FaceReport[];
  readonly notes: readonly string[];
  /** Why it cannot be packed as it is. */
  readonly fault?: string;
}

export interface MetricReport {
  readonly index: number;
  readonly isCut: boolean;
  readonly weight: number;
}

export interface StepReport {
  /** Its place among all steps, from 1. */
  readonly number: number;
  readonly name: string;
  readonly summary: string;
  /** How many vertices those of the instance have merged into. */
  readonly vertexCount: number;
}

export interface SolutionReport {
  readonly cutCount: number;
  readonly metricCount: number;
  /** The heaviest metrics of each kind. */
  readonly heaviest: readonly MetricReport[];
  readonly verdict: Verdict;
  readonly notes: readonly string[];
  /** The steps that were recorded, and the number of all. */
  readonly steps: readonly StepReport[];
  readonly stepCount: number;
}

export interface EdgeReport extends Named {
  readonly length: number;
  /** What the metrics put on it, if there is a packing. */
  readonly load?: number;
}

export interface PairReport {
  readonly sharesHole: boolean;
  /** The lengths along a shortest path, and their sum. There is none between components. */
  readonly path?: { readonly lengths: readonly number[]; readonly total: number };
  /** The metrics that separate the two, and the sum of what they add. */
  readonly terms: readonly (MetricReport & { readonly steps: number })[];
  readonly total: number;
}

/** What a picture is of, beyond the graph and its packing. */
export interface Subject {
  readonly metric?: number;
  /** One rim vertex, or two with a shortest path. */
  readonly ends?: readonly number[];
  readonly edge?: number;
  /** A place among the recorded steps, or −1 for the graph before them. */
  readonly step?: number;
}

export interface Frame {
  readonly width: number;
  readonly height: number;
  readonly view: View;
}
