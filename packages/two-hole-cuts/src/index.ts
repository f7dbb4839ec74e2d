export { packCuts, type CutObservers } from './pack-cuts.js';

// The building blocks, which the three-hole reductions use too.
export { peelCollar, type ProgressListener } from './collar.js';
export { CutList, type Piece } from './cut-list.js';
export { GirthWatch } from './girth-watch.js';
export { lastHarmless } from './last-harmless.js';
export { carryOver, normalize, type Part } from './normal-form.js';
export { Peeler, type Rewound } from './peeler.js';
export { invariant } from './invariant.js';
