export type { Observers, Progress, Snapshot, Step } from './options.js';
export { pack, type PackOptions, type Strategy } from './pack.js';
