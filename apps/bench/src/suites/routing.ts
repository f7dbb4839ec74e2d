// Routing on large grids, with default options and without shortening.
import { maxConcurrentFlow, route, type Routing, verifyRouting } from '@cutpack/multiflow';
import { embed } from '@cutpack/packing';
import { Dijkstra } from '@cutpack/shortest-paths';
import { allPairsNetwork, randomNetwork, type Network } from '../networks.js';
import { LAYOUTS, type LayoutName } from '../shapes.js';
import { startTable, times } from '../table.js';
import { bestOf, timed } from '../timing.js';

export function measureRouting(size: number, demandCount: number, allPairs: [size: number, terminals: number]): void {
  const columns = [
    'Demands      ',
    'Vertices',
    'Terminals',
    'Share s',
    'Route s',
    'Searches',
    'Unshortened s',
    'Length',
  ];
  const print = startTable('Routing', columns);
  for (const layout of Object.keys(LAYOUTS) as LayoutName[])
    print([layout, ...measure(randomNetwork(layout, size, demandCount))]);
  print(['all pairs', ...measure(allPairsNetwork(...allPairs))]);
  console.log(`\nPeak memory of the process: ${Math.round(process.resourceUsage().maxRSS / 1024)} MB`);
}

/** `route` gets capacities at which the demands are four fifths of what fits. */
function measure(network: Network): (string | number)[] {
  const { graph } = embed(network);
  const search = new Dijkstra(graph);
  const capacities = Float64Array.from(network.edges, ({ capacity }) => capacity);
  const searchMs = bestOf(9, () => search.run(capacities, 0));
  const terminals = new Set(network.demands.flatMap(({ source, target }) => [source, target])).size;

  const largest = run(maxConcurrentFlow, network, true);
  const [p, q] = largest.share;
  const edges = network.edges.map((edge) => ({ ...edge, capacity: Math.ceil((1.25 * edge.capacity * q) / p) }));
  const [plain, short] = [false, true].map((shorten) => run(route, { ...network, edges }, shorten));
  const figures = [largest.ms / 1000, short.ms / 1000, short.ms / searchMs / terminals, plain.ms / 1000];
  return [graph.vertexCount, terminals, ...figures.map((each) => each.toFixed(1)), times(short.length / plain.length)];
}

function run(
  method: typeof route,
  network: Network,
  shorten: boolean,
): Pick<Routing, 'share'> & Record<'ms' | 'length', number> {
  const [routing, ms] = timed(() => method(network, { shorten }));
  const verdict = verifyRouting(network, routing);
  if (!verdict.valid) throw new Error(verdict.message);
  return { share: routing.share, ms, length: routing.loads.reduce((sum, load) => sum + load, 0) };
}
