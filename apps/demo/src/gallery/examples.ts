import { grid, plateMesh, seededRandom } from '@cutpack/samples';
import backbone from '../../../../examples/backbone.json';
import district from '../../../../examples/district.json';
import fiveTerminals from '../../../../examples/five-terminals.json';
import ring from '../../../../examples/ring.json';
import switchbox from '../../../../examples/switchbox.json';
import type { Source } from '../workers/reports.js';
import type { Example } from './example.js';
import { k23, petersen, theta } from './shapes.js';
import { TOUR } from './tour.js';

/** The edges of the grid with three holes that are longer than 1, by length. They make the three ways from top to bottom alike. */
const LONG_EDGES: Record<number, string> = {
  2: '11-19 18-19 19-20 26-27 27-28 27-35',
  3: '1-2 3-11 5-13 12-20 13-21 18-26 20-28 22-23 28-36 29-30',
};

function threeHoleLength(source: number, target: number): number {
  return [2, 3].find((length) => LONG_EDGES[length].split(' ').includes(`${source}-${target}`)) ?? 1;
}

/** Odd lengths up to `most`. In a grid they keep every cycle even, so the weights are whole numbers. */
function oddLengths(seed: number, most: number): () => number {
  const random = seededRandom(seed);
  return () => 1 + 2 * Math.floor((random() * (most + 1)) / 2);
}

// prettier-ignore
const PACKINGS: readonly Omit<Example, 'mode'>[] = [
  {
    key: 'three-holes',
    title: 'Three holes',
    caption: 'The plain numbers are lengths. All weights here are 1, so a distance is the number of curves that a shortest path crosses. The six orange curves that carry one number are a single (2,3)-metric.',
    pair: ['24', '37'],
    build: () => grid({ width: 8, height: 5, outer: true, windows: [[1, 1, 1, 2], [5, 1, 1, 2]] }, threeHoleLength),
  },
  {
    key: 'theta',
    title: 'Theta graph',
    caption: 'Three paths between two poles. Cuts even out their lengths, and (2,3)-metrics do the rest.',
    build: () => theta([[2, 3, 1, 3, 2], [3, 4, 2], [1, 4, 2, 2]]),
  },
  {
    key: 'grid',
    title: 'Unit grid',
    caption: 'Every edge has length 1, so at most one curve crosses it.',
    build: () => grid({ width: 16, height: 11, outer: true, windows: [[3, 2, 3, 4], [9, 5, 4, 3]] }, () => 1),
  },
  {
    key: 'mesh',
    title: 'Delaunay mesh',
    caption: 'A triangle mesh with Euclidean lengths. Its three boundary loops are the holes.',
    build: () => plateMesh(seededRandom(1)),
  },
  {
    key: 'zip',
    title: 'A case for the zip',
    caption: 'No shortest path of one hole passes between the other two. Under Steps, the zip moves a rim until one does.',
    build: () => grid({ width: 11, height: 9, outer: false, windows: [[2, 2, 2, 3], [7, 2, 1, 2], [2, 6, 4, 1]] }, () => 1),
  },
  {
    key: 'large',
    title: 'Grid of 10,000 vertices',
    caption: 'Random lengths on a large grid. Zoom in to see single edges.',
    build: () => grid({
      width: 122, height: 88, outer: true, windows: [[24, 22, 16, 26], [78, 40, 20, 20]],
    }, oddLengths(4, 99)),
  },
  {
    key: 'five-terminals',
    title: 'Not planar: five terminals',
    caption: 'In any graph, cuts and (2,3)-metrics add up to the distances between five chosen vertices. Under Metrics, each shows as coloured parts.',
    pair: ['West', 'East'],
    build: () => fiveTerminals,
  },
  {
    key: 'petersen',
    title: 'Not planar: Petersen graph',
    caption: 'A graph that cannot be drawn without crossings has no holes. Without terminals it is refused, with a proof.',
    build: petersen,
  },
];

// prettier-ignore
const ROUTINGS: readonly Omit<Example, 'mode'>[] = [
  {
    key: 'district',
    title: 'A district',
    caption: 'Traffic crosses a district with two closed areas. Each colour is one demand, and wider paths carry more. Raise a demand until it no longer fits.',
    build: () => district,
  },
  {
    key: 'ring',
    title: 'A ring',
    caption: 'Each demand can go either way round the ring, and may split between the two.',
    build: () => ring,
  },
  {
    key: 'switchbox',
    title: 'A switchbox',
    caption: 'Each track holds one wire, and eight pairs of pins must be joined. Wires may cross, but no two share an edge.',
    build: () => switchbox,
  },
  {
    key: 'backbone',
    title: 'Not planar: a backbone',
    caption: 'These links cannot be drawn without crossings, so the general solver answers. Tick “Send as much as fits”: every cut still has room, and tolls show what is in the way.',
    build: () => backbone,
  },
  {
    key: 'k23-routing',
    title: 'K₂,₃',
    caption: 'Every cut has room, and still the demands do not fit: each of the four needs two edges, and there are six.',
    build: () => ({
      ...k23('capacity'),
      demands: ['st', 'ab', 'bc', 'ca'].map(([source, target]) => ({ source, target, amount: 1 })),
    }),
  },
];

/** Each mode opens on the first of its own. */
export const EXAMPLES: readonly Example[] = [
  ...[...TOUR, ...PACKINGS].map((example) => ({ ...example, mode: 'packing' as const })),
  ...ROUTINGS.map((example) => ({ ...example, mode: 'routing' as const })),
];

/** The example with a key, or else the first. */
export function exampleOf(key: string): Example {
  return EXAMPLES.find((example) => example.key === key) ?? EXAMPLES[0];
}

export function titleOf(source: Source): string {
  return 'files' in source ? source.files.map(({ name }) => name).join(' + ') : exampleOf(source.example).title;
}
