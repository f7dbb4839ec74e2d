import type { HoledGraph, Layout } from '@cutpack/packing';
import { packCuts, type CutList } from '@cutpack/two-hole-cuts';
import { takeSnapshot, type Reporter } from './reporter.js';

/** Collars come one or two at a time. */
const COLLARS = [
  'Every cut at one hole is peeled that leaves the distances of any other hole alone.',
  'At the next hole too, every cut is peeled that no other hole needs.',
];
const CIRCLE =
  'Both rims are shortest cycles now, so the graph wraps round a circle, and its halves are the last cuts.';

/**
 * The two-hole method, with its steps reported. `vertexMap` leads from the instance to the graph, and `packedWith`
 * gives all that is packed of the instance once some cuts of the graph are.
 */
export function packFewHoles(
  holed: HoledGraph,
  vertexMap: Int32Array,
  reporter: Reporter,
  packedWith: (cuts: CutList) => Layout,
): CutList {
  let collars = 0;
  return packCuts(holed, {
    onProgress: reporter.progress('Collar'),
    onStage: (stage, cuts) =>
      reporter.step(
        stage,
        stage === 'Circle' ? CIRCLE : COLLARS[collars++ % COLLARS.length],
        () => takeSnapshot({ ...holed, lengths: cuts.addLoads(holed.lengths, -1) }, vertexMap),
        () => ({ packed: packedWith(cuts), vertices: [], edges: [] }),
      ),
  });
}
