// Section 5: how two most remote paths meet. M runs from s to its antipode t, and N from s′ to t′, where s, s′, t, t′
// follow one another on the rim. The first and the last vertex of M that N shares are x and y.
//
//        Case 1                  Case 2
//     s′        t             s′        t
//      \       /               `-------.|
//       x --> y                 x <--> y          N runs against M, and between their
//      /       \               |`-------.         common vertices lie the lenses ω
//     s         t′             s         t′
//
// Every subcase ends in the same kind of reduction. It has a **pivot**, a vertex v of M, and peels the cuts that meet
// L(ss′) but not M[s, v]. Afterwards v lies on a shortest s′–t path.
import type { Rim } from './rim.js';

/** A most remote path from a terminal to its antipode. */
export interface RemotePath {
  /** The number of the terminal where it starts. */
  readonly start: number;
  readonly darts: readonly number[];
  /** Its vertices, in order. */
  readonly stops: ReadonlyMap<number, Stop>;
}

/** The way along a path up to one of its vertices. */
interface Stop {
  readonly dartCount: number;
  readonly length: number;
  readonly pathClass: number;
}

/** A common vertex, as a stop of M and of N. */
interface Meeting {
  readonly onM: Stop;
  readonly onN: Stop;
}

/** The good reduction that a pair of paths calls for. */
export interface Subcase {
  readonly name: '1b' | '2a' | '2b' | '2c' | '2d, I' | '2d, II';
  /** The holes that the auxiliary problem has besides H. */
  readonly holes: readonly number[];
  /** The arc that the cuts meet. */
  readonly arc: readonly number[];
  /** The path to the pivot, which they miss. */
  readonly misses: readonly number[];
  /** Their total weight. */
  readonly weight: number;
}

export function traceRemotePath(rim: Rim, start: number, darts: readonly number[]): RemotePath {
  const { graph, lengths } = rim.holed;
  let stop: Stop = { dartCount: 0, length: 0, pathClass: 0 };
  const stops = new Map([[rim.terminal(start), stop]]);
  for (const dart of darts) {
    stop = {
      dartCount: stop.dartCount + 1,
      length: stop.length + lengths[dart >> 1],
      pathClass: stop.pathClass ^ rim.edgeClass[dart >> 1],
    };
    stops.set(graph.head[dart], stop);
  }
  return { start, darts, stops };
}

/** The subcase of M and N, unless they are as Proposition 5.3 wants them. N starts at most half a turn after M. */
export function classify(rim: Rim, m: RemotePath, n: RemotePath): Subcase | undefined {
  const [s, sPrime] = [m.start, n.start > m.start ? n.start : n.start + rim.size];
  const apart = rim.arcLength(s, sPrime);
  const pivotAt = ({ onM, onN }: Meeting, name: Subcase['name'], holes: number[] = []): Subcase | undefined => {
    const weight = (apart + onN.length - onM.length) / 2;
    if (weight === 0) return undefined;
    return { name, holes, arc: rim.arc(s, sPrime), misses: m.darts.slice(0, onM.dartCount), weight };
  };

  const meetings = meet(m, n);
  const [x, y] = [meetings[0], meetings[meetings.length - 1]];
  if (x.onN.length <= y.onN.length) return pivotAt(x, '1b');

  const [first, second] = essentialLenses(rim, meetings);
  if (!first) return pivotAt(x, '2a');
  if (second) return pivotAt(first.end, '2c', second.holes);
  if (first.holes.length === 1) return pivotAt(x, '2b', first.holes);
  if (2 * apart === rim.perimeter) return pivotAt(first.end, '2d, II');

  // Rerouted along the other's side of the lens, one path goes backwards with type 0, and the two are in Subcase 1b.
  const half = rim.size / 2;
  const [t, tPrime] = [s + half, sPrime + half];
  const detour = y.onM.length + y.onN.length;
  const otherDetour = rim.perimeter - detour;
  const [arc, misses] =
    detour >= otherDetour
      ? [rim.arc(tPrime, t + half), n.darts.slice(x.onN.dartCount)]
      : [rim.arc(sPrime, t), n.darts.slice(0, y.onN.dartCount)];
  return { name: '2d, I', holes: [], arc, misses, weight: (Math.max(detour, otherDetour) - apart) / 2 };
}

/** The common vertices, in their order on M. */
function meet(m: RemotePath, n: RemotePath): Meeting[] {
  const meetings: Meeting[] = [];
  m.stops.forEach((onM, vertex) => {
    const onN = n.stops.get(vertex);
    if (onN) meetings.push({ onM, onN });
  });
  return meetings;
}

/** The lenses that hold a hole, each with its end that is nearer to t. */
function essentialLenses(rim: Rim, meetings: readonly Meeting[]): { end: Meeting; holes: number[] }[] {
  const classAt = ({ onM, onN }: Meeting): number => onM.pathClass ^ onN.pathClass;
  return meetings
    .slice(1)
    .map((end, i) => ({ end, holes: rim.holesIn(classAt(end) ^ classAt(meetings[i])) }))
    .filter(({ holes }) => holes.length > 0);
}
