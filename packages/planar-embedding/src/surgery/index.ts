export { insertEdge, lineFace, slit, subdivide } from './additions.js';
export { minor, mirror, splitAlong, type EdgeFate } from './minors.js';
export type { Surgery } from './surgery.js';
