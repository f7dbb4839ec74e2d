import type { HoledGraph } from '@cutpack/packing';
import { spanningForest } from '@cutpack/planar-embedding';

/**
 * The largest number that all lengths can be divided by and stay cyclically even integers; 1/2 if some cycle is odd.
 * Reading the paper's "1" as this unit makes the procedure take the same steps when all lengths are multiplied.
 */
export function lengthUnit({ graph, lengths }: HoledGraph): number {
  const divisor = lengths.reduce(greatestCommonDivisor, 0) || 1;
  const parity = new Uint8Array(graph.vertexCount);
  const parityAfter = (dart: number): number => (parity[graph.tail(dart)] + lengths[dart >> 1] / divisor) % 2;
  const { order, up } = spanningForest(graph);
  for (const vertex of order) if (up[vertex] >= 0) parity[vertex] = parityAfter(up[vertex] ^ 1);
  return graph.head.every((vertex, dart) => parity[vertex] === parityAfter(dart)) ? divisor : divisor / 2;
}

function greatestCommonDivisor(first: number, second: number): number {
  let [a, b] = [first, second];
  while (b > 0) [a, b] = [b, a % b];
  return a;
}
