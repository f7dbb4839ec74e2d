import type { PlanarGraph } from '@cutpack/planar-embedding';
import { InstanceError } from '../instance-error.js';
import { show } from '../text.js';
import type { EmbedOptions } from './options.js';
import type { ParsedInstance } from './parse.js';

/** A length for each edge of the graph, which may have more edges than the instance lists. */
export function fillLengths(
  instance: ParsedInstance,
  { edgeCount, head }: PlanarGraph,
  { missingLength }: EmbedOptions,
  notes: string[],
): Float64Array {
  const isPlacedMesh = instance.cells !== undefined && !instance.positions.x.every(Number.isNaN);
  const isEuclidean = missingLength ? missingLength === 'euclidean' : isPlacedMesh;
  const lengths = new Float64Array(edgeCount).fill(NaN);
  lengths.set(instance.lengths);
  let missing = 0;
  for (let e = 0; e < edgeCount; e++) {
    if (!Number.isNaN(lengths[e])) continue;
    lengths[e] = isEuclidean ? distanceBetween(instance, head[2 * e], head[2 * e + 1]) : 1;
    missing++;
  }
  const isSurprising = missing < edgeCount || (instance.cells !== undefined && !isPlacedMesh);
  if (missing > 0 && isSurprising && !missingLength) {
    const given = isEuclidean ? 'the Euclidean length' : 'length 1';
    notes.push(`Edges without a length (${missing} of ${edgeCount}) were given ${given}.`);
  }
  return lengths;
}

function distanceBetween({ positions: { x, y, z }, names }: ParsedInstance, u: number, v: number): number {
  const dx = x[u] - x[v];
  const dy = y[u] - y[v];
  const dz = z[u] - z[v];
  // Math.hypot may differ between engines, and a packing must verify in all of them.
  const distance = Math.sqrt(dx * dx + dy * dy + dz * dz);
  if (!Number.isNaN(distance)) return distance;
  const id = names.ids[Number.isNaN(x[u] + y[u]) ? u : v];
  const message = `Vertex ${show(id)} needs x and y, since one of its edges is to have its Euclidean length.`;
  throw new InstanceError({ code: 'missing-coordinates', witness: { id } }, message);
}
