/** A term of the steps, how to find it in a sentence, and what it means. */
export type Term = readonly [name: string, pattern: RegExp, meaning: string];

// prettier-ignore
const TERMS: readonly Term[] = [
  ['geodesic', /geodesic/i, 'A shortest path between two vertices of one hole.'],
  ['separating', /separating/i, 'It has one of the other two holes on each side.'],
  ['peel', /peel/i, 'To put a cut into the packing, and take its weight off each edge that it crosses. At length 0 the ends of an edge merge.'],
  ['rim', /\brims?\b/i, 'The edges round a hole.'],
  ['collar', /collar/i, 'The cuts that start and end at one hole, and that the other holes can do without.'],
  ['circle', /^Circle/, 'Each vertex gets a place on a circle, and each line through its centre is a cut from hole to hole.'],
  ['contact', /contact/i, 'A vertex that lies on geodesics of two holes.'],
  ['zip', /zip/i, 'To close the gap between a rim and a path, as a zip does, without changing any distance on a rim.'],
  ['reduction', /reduction/i, "The paper's word for a step that peels cuts and leaves a smaller graph with the rest of each distance."],
  ['cylinder', /cylinder/i, 'A part between two rims, each of which is a shortest way round.'],
  ['fold', /folds/i, 'Each vertex goes to a point of the three paths, so that no distance on a rim changes and none grows.'],
  ['contract', /contract/i, 'To merge the two ends of an edge into one vertex.'],
  ['OP', /^OP\d/, "One of the paper's five operations that tidy the graph. They pack nothing."],
  ['C1', /^C1/, "The paper's first condition: the graph has no loops and does not fall apart when one vertex is removed."],
  ['block', /block/i, 'A largest part that holds together when any one vertex is removed.'],
  ['inner face', /inner face/i, 'A face that is no hole.'],
  ['arc', /\barc\b/i, 'A stretch of a rim.'],
  ['subcase', /subcase/i, "A case of the paper's Reduction II, which sorts out how the geodesics of one hole meet."],
  ['most remote path', /most remote/i, 'Of the geodesics between two vertices, the one that keeps farthest from the rim.'],
  ['terminal', /terminal/i, 'A vertex on a rim.'],
  ['antipode', /antipode/i, 'The point of a rim that lies half way round from another.'],
  ['necklace', /necklace/i, 'All the geodesics of one hole that keep both other holes on one side.'],
  ['star', /\bstar\b/i, 'A new vertex with an edge to each corner.'],
];

export function termsIn({ name, summary }: { name: string; summary: string }): Term[] {
  return TERMS.filter(([, pattern]) => pattern.test(`${name}. ${summary}`));
}
