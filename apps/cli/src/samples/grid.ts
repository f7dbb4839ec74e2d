import type { Instance, InstanceEdge, InstanceNode } from '@cutpack/packing';

/** A square grid. Its second and third holes are tall windows, side by side. */
export function grid(size: number, holeCount: number): Instance {
  const last = size - 1;
  const margin = Math.max(1, Math.floor(last / 6));
  const width = Math.floor((last - 3 * margin) / 2);
  const [bottom, top] = [margin, last - margin];
  const boxes = [
    { left: 0, right: last, bottom: 0, top: last },
    { left: margin, right: margin + width, bottom, top },
    { left: last - margin - width, right: last - margin, bottom, top },
  ].slice(0, holeCount);
  const isOpen = (x: number, y: number): boolean =>
    y > bottom && y < top && boxes.slice(1).some(({ left, right }) => x > left && x < right);
  const idOf = (x: number, y: number): number => y * size + x;

  const nodes: InstanceNode[] = [];
  const edges: InstanceEdge[] = [];
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      if (isOpen(x, y)) continue;
      nodes.push({ id: idOf(x, y), x, y });
      if (x < last && !isOpen(x + 0.5, y)) edges.push({ source: idOf(x, y), target: idOf(x + 1, y) });
      if (y < last && !isOpen(x, y + 0.5)) edges.push({ source: idOf(x, y), target: idOf(x, y + 1) });
    }
  }
  const holes = boxes.map((box) => [box.bottom, box.top].flatMap((y) => [idOf(box.left, y), idOf(box.right, y)]));
  return { nodes, edges, holes };
}
