export { l1Coordinates, type L1Coordinates } from './l1-coordinates.js';
export { packCuts, type CutObservers } from './pack-cuts.js';
export { packTwoHoles } from './pack-two-holes.js';

// The building blocks, which the three-hole reductions use too.
export { peelCollar } from './collar.js';
export { CutList, type Piece } from './cut-list.js';
export { GirthWatch } from './girth-watch.js';
export { invariant } from './invariant.js';
export { lastHarmless } from './last-harmless.js';
export { carryOver, normalize, type Part } from './normal-form.js';
export { Peeler, type Rewound } from './peeler.js';
