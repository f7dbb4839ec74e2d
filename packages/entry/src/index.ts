/**
 * The calls that pack, route and verify, with their errors and results. All else is in the layers.
 *
 * @module
 */
export * from '@cutpack/three-hole-packer';
export { packTerminals, type TerminalProblem } from '@cutpack/terminal-packer';
export { maxConcurrentFlow, route, RoutingError, verifyRouting } from '@cutpack/multiflow';
export type { Bottleneck, Demand, RouteOptions, Routing, Tolls } from '@cutpack/multiflow';
