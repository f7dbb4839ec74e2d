/**
 * The calls that pack, route and verify, with their errors and results. All else is in the layers.
 *
 * @module
 */
export { pack } from '@cutpack/three-hole-packer';
export { packTerminals } from '@cutpack/terminal-packer';
export { route, maxConcurrentFlow } from '@cutpack/multiflow';
export { verify } from '@cutpack/three-hole-packer';
export { verifyRouting } from '@cutpack/multiflow';

export { Packing, InstanceError } from '@cutpack/three-hole-packer';
export { RoutingError } from '@cutpack/multiflow';

export type {
  Instance,
  PackOptions,
  Strategy,
  Observers,
  Progress,
  Step,
  Snapshot,
  StepSubject,
} from '@cutpack/three-hole-packer';
export type { TerminalProblem } from '@cutpack/terminal-packer';
export type { Demand, RouteOptions, Routing, Bottleneck, Tolls } from '@cutpack/multiflow';
