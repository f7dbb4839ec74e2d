import type { VertexId } from '@cutpack/instance';
import type { Found } from './reports.js';

/** Some vertices whose ids hold a text, in any case: first one with just that id, then those that start with it. */
export function findVertices(ids: readonly VertexId[], text: string, most: number): Found {
  const wanted = text.trim().toLowerCase();
  const rankOf = (name: string): number => {
    const lower = name.toLowerCase();
    return [name === text, lower === wanted, lower.startsWith(wanted), lower.includes(wanted)].indexOf(true);
  };
  const matches = ids
    .map((id, index) => ({ index, name: String(id), rank: rankOf(String(id)) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  return { vertices: matches.slice(0, most).map(({ index, name }) => ({ index, name })), count: matches.length };
}
