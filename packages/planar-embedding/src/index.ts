export { PlanarGraph } from './planar-graph.js';
export * from './surgery/index.js';
