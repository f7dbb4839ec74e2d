/** An instance from edges such as "a-b:3" and holes such as "a b c". */
export function spell(edges, ...holes) {
  const triples = edges.split(' ').map((edge) => edge.split(/[-:]/));
  return {
    nodes: [...new Set(triples.flatMap(([u, v]) => [u, v]))].map((id) => ({ id })),
    edges: triples.map(([source, target, length = 1]) => ({ source, target, length: Number(length) })),
    holes: holes.map((hole) => hole.split(' ')),
  };
}
