/* The first examples. Their vertices have letters, and all lengths and weights are 1, so a reader only has to count. */
import { grid } from '@cutpack/samples';
import type { Example } from './example.js';
import { bridges, k23, lettered } from './shapes.js';

/** The stop that tries cuts in place of showing a packing. */
export const CUTS_FAIL = 'cuts-fail';

// prettier-ignore
export const TOUR: readonly Omit<Example, 'mode'>[] = [
  {
    key: 'one-hole',
    title: 'One hole',
    caption: 'Each edge has length 1, so the vertices a and f are 3 apart. Each numbered curve is a *cut*: it splits the vertices in two. No edge is crossed twice, and exactly 3 cuts lie between a and f. The count is right for any two vertices that touch the shaded outside, which is called a *hole*. Such cuts are a *packing*. Click two others and count.',
    pair: ['a', 'f'],
    build: () => lettered(grid({ width: 3, height: 3, outer: true, windows: [] }, () => 1)),
  },
  {
    key: 'two-holes',
    title: 'Two holes',
    caption: 'A *face* is an area that edges enclose, or the outside. Here two faces are holes. Cuts still give the distance between any two vertices of the same hole, and with two holes they always can. A cut that passes through a hole shows as two curves with the same number.',
    pair: ['e', 'l'],
    build: () => lettered(grid({ width: 4, height: 4, outer: true, windows: [[1, 1, 1, 1]] }, () => 1)),
  },
  {
    key: CUTS_FAIL,
    title: 'K₂,₃: why cuts fail',
    caption: 'This graph is called *K₂,₃*, and all its three faces are holes. The four pairs s–\u2060t, a–\u2060b, b–\u2060c and c–\u2060a are each 2 apart, so cuts must separate them 8 times in all. But the edges have room for only 6 crossings, and no cut separates more of the pairs than it crosses edges. Try the cuts in the table.',
    build: k23,
  },
  {
    key: 'k23',
    title: 'K₂,₃: the cure',
    caption: 'A *metric* is a way to count distances, and a cut is the simplest. A *(2,3)-metric* splits the vertices into five parts, and counts between them as K₂,₃ does. The six orange curves are one such metric. It crosses just 6 edges, but it puts each of the four pairs 2 apart, which makes all 8.',
    pair: ['s', 't'],
    build: k23,
  },
  {
    key: 'small-holes',
    title: 'Three small holes',
    caption: 'With three holes, cuts and (2,3)-metrics together always suffice. That is Karzanov’s theorem, and Cutpack finds them. Each has a *weight*, the number of times that it counts, and so far all were 1. Make an edge longer under Lengths to see others, or watch the packing being found under Steps.',
    pair: ['s', 't'],
    build: bridges,
  },
];
