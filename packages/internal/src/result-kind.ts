import { isRecord } from './guards.js';

/** What a value claims to be, as an object of ours or as parsed JSON. An expanded packing has no `format`. */
export function resultKind(value: unknown): 'packing' | 'routing' | undefined {
  if (!isRecord(value)) return undefined;
  if (value.format === 'cutpack-routing') return 'routing';
  return value.format === 'cutpack-packing' || value.metrics !== undefined ? 'packing' : undefined;
}
