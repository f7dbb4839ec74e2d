import { invariant } from './invariant.js';

/**
 * Finds how far a peel can go before it shortens a distance that must be kept, with O(log marks) calls of `harm`,
 * however large the levels are.
 *
 * `harm(level)` is the amount lost. It is 0 at the first mark, never falls, and grows by at most 2 a level. Between the
 * two marks where it begins, it grows by exactly 2 a level once it has begun. The marks rise; the last is the limit.
 */
export function lastHarmless(marks: readonly number[], harm: (level: number) => number): number {
  let safe = marks[0];
  let bound = marks[marks.length - 1];
  const between = (): number[] => marks.filter((mark) => mark > safe && mark < bound);
  const probe = (level: number): void => {
    const lost = harm(level);
    if (lost === 0) safe = level;
    else bound = level - lost / 2;
  };

  // Trying the bound itself often ends the search at once, and bisecting guarantees that it ends.
  while (between().length > 0) {
    probe(bound);
    const rest = between();
    if (rest.length > 0) probe(rest[rest.length >> 1]);
  }
  if (safe < bound) probe(bound);
  if (safe < bound) probe(bound);
  invariant(safe === bound, 'harm grows by 2 a level once it has begun');
  return safe;
}
