/* What the page asks of the workers, and what they tell it. Vertices, edges, faces and metrics go by their numbers. */
import type { PictureOptions } from '@cutpack/drawing';
import type { DemandOptions, ReadOptions } from '@cutpack/graph-io';
import type { Crossing, RoutingJson } from '@cutpack/multiflow';
import type { Strategy } from '@cutpack/three-hole-packer';

export type Mode = 'packing' | 'routing';

/** How to read the user's files. */
export interface Reading {
  readonly options: ReadOptions;
  readonly demandOptions: DemandOptions;
  /** The label of each option's control. One that is for demands alone stands under `demands.` and the option. */
  readonly labels?: Readonly<Record<string, string>>;
}

/** The user's files, and how to read them. */
export interface Upload extends Reading {
  readonly files: readonly File[];
  /** Whether the user has said that they hold demands. */
  readonly areDemands?: boolean;
}

export type Source = { readonly example: string } | Upload;

export interface Settings {
  readonly strategy: Strategy;
  /** Whether to route the largest common share of the demands, instead of their amounts. */
  readonly largestShare: boolean;
}

/** What is being done, and the share of it that is finished, if that is known. */
export interface Activity {
  readonly stage: string;
  readonly share?: number;
}

export interface Named {
  readonly index: number;
  readonly name: string;
}

/** The best matches of a search, and the number of all. */
export interface Found {
  readonly vertices: readonly Named[];
  readonly count: number;
}

export interface FaceReport extends Named {
  /** Its place among the holes, or −1. */
  readonly hole: number;
}

export interface DemandReport {
  readonly name: string;
  readonly amount: number;
}

export interface GraphReport {
  readonly mode: Mode;
  /** Whether it differs from the graph that was opened. */
  readonly isEdited: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly demands: readonly DemandReport[];
  /** A graph to pack that is not planar is only shown, unless it has terminals. */
  readonly isEditable: boolean;
  readonly vertexCount: number;
  readonly edgeCount: number;
  /** For each hole, its vertices in walking order. */
  readonly rims: readonly (readonly Named[])[];
  /** If there are any, they are packed in place of holes. */
  readonly terminals?: readonly Named[];
  /** The holes and the largest other faces. Left out if the drawing has no faces. */
  readonly faces?: readonly FaceReport[];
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
  /** The index of the hole that it works on, if it names one. */
  readonly hole?: number;
}

/** What a step did, and what its picture has. */
export interface StepDetails {
  /** A sentence that tells it from the other steps of its kind. */
  readonly account: string;
  readonly cutCount: number;
  readonly metricCount: number;
  readonly hasMarks: boolean;
  /** How many vertices those of the instance have merged into. */
  readonly vertexCount: number;
  /** For the last step on three holes, a picture of its three paths. */
  readonly inset?: string;
}

interface Checked {
  /** What the verifier has confirmed, or the fault that it has found. An old, rounded routing gets a note instead. */
  readonly verdict?: { readonly valid: boolean; readonly message: string };
  readonly notes: readonly string[];
  /** The name of the file that it was read from, if it was not worked out here. */
  readonly file?: string;
}

export interface PlaceReport extends Crossing {
  readonly kind: 'cut' | 'k23' | 'tolls';
  /** Whether some edge has a toll other than 1. */
  readonly isWeighted: boolean;
  /** Whether the tolled edges are all that leave a set of vertices. */
  readonly isExit: boolean;
  /** The names of a few edges that have the highest toll, and the number of all that do. */
  readonly dearest: readonly string[];
  readonly tiedCount: number;
}

export interface RoutingReport extends Checked {
  readonly mode: 'routing';
  readonly routable: boolean;
  readonly share: readonly [number, number];
  readonly pathCount: number;
  readonly fullCount: number;
  readonly method: RoutingJson['method'];
  /** Whether the tightest place is a bottleneck: it holds the demands back. */
  readonly isBlamed: boolean;
  /** The bottleneck, or where the demands fit, what would become one if all grew alike. */
  readonly tightest?: PlaceReport;
  readonly colours: ReadonlyMap<number, string>;
}

export interface PackingReport extends Checked {
  readonly mode: 'packing';
  readonly cutCount: number;
  readonly metricCount: number;
  /** The heaviest metrics of each kind, with a few words on their parts. */
  readonly heaviest: readonly (MetricReport & { readonly parts: string })[];
  /** The steps that were recorded, and the number of all. */
  readonly steps: readonly StepReport[];
  readonly stepCount: number;
}

export type SolutionReport = PackingReport | RoutingReport;

export interface EdgeReport extends Named {
  /** Its length or its capacity, by the mode. */
  readonly size: number;
  /** What the metrics or the paths put on it, if there are any. */
  readonly load?: number;
  /** Its toll, if the bottleneck gives it one. */
  readonly toll?: number;
}

export interface PairReport {
  /** Why the packing must realize their distance, if it must. */
  readonly bond?: 'hole' | 'terminals';
  /** The lengths along a shortest path, and their sum. There is none between components. */
  readonly path?: { readonly lengths: readonly number[]; readonly total: number };
  /** The metrics that separate the two, and the sum of what they add. */
  readonly terms: readonly (MetricReport & { readonly steps: number })[];
  readonly total: number;
}

/** What a picture is of, beyond the graph and its packing or routing. */
export interface Subject {
  readonly metric?: number;
  /** Whether every curve is to carry its metric's number. */
  readonly numbered?: boolean;
  readonly demand?: number;
  /** One rim vertex or terminal, or two with a shortest path. */
  readonly ends?: readonly number[];
  readonly edge?: number;
  /** A place among the recorded steps. */
  readonly step?: number;
  /** The ids on one side of a cut that is shown in place of the packing. */
  readonly cut?: readonly string[];
}

export type Frame = Pick<PictureOptions, 'width' | 'height' | 'view' | 'theme'>;
