import { EmbeddingError } from '../embedding-error.js';

/** Throws unless each vertex has two finite coordinates. */
export function checkCoordinates(vertexCount: number, x: ArrayLike<number>, y: ArrayLike<number>): void {
  if (x.length !== vertexCount || y.length !== vertexCount) {
    const reason = `There are ${x.length} x and ${y.length} y coordinates for ${vertexCount} vertices`;
    throw new EmbeddingError('bad-argument', reason);
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (Number.isFinite(x[vertex]) && Number.isFinite(y[vertex])) continue;
    const reason = `The coordinates ${x[vertex]}, ${y[vertex]} are not both finite numbers`;
    throw new EmbeddingError('bad-coordinate', reason, { vertices: [vertex] });
  }
}

/** Orders two vertices by y and then by x: negative, zero or positive. Along any line this is the order of travel. */
export function comparePoints(x: ArrayLike<number>, y: ArrayLike<number>, a: number, b: number): number {
  return y[a] - y[b] || x[a] - x[b];
}
