import type { Figure, Picture, PictureOptions } from '@cutpack/drawing';
import type { Bottleneck, RoutingJson, Tolls } from '@cutpack/multiflow';
import type { Instance } from '@cutpack/packing';
import type { PlaceReport, RoutingReport, Subject } from './reports.js';
import type { SolvedRouting } from './solver.js';

/** How many edges are named as the first to widen. */
const NAMED_EDGES = 3;

/** Answers the page's questions about a routing. */
export class Routed {
  private readonly figure: Figure;
  private readonly routing: RoutingJson<Bottleneck | Tolls>;

  constructor(
    instance: Instance,
    bare: Figure,
    readonly solved: SolvedRouting,
    private readonly nameOf: (edge: number) => string,
  ) {
    this.routing = JSON.parse(solved.json);
    this.figure = bare.routed(instance, { ...this.routing, limit: { bottleneck: solved.tightest } });
  }

  get report(): RoutingReport {
    const { routable, share, method, paths, full, bottleneck, notes } = this.routing;
    const { tightest, verdict, file } = this.solved;
    // If no demand needs an edge, no place is tight.
    const place = tightest && tightest.demand > 0 ? this.describe(tightest) : undefined;
    return {
      mode: 'routing',
      routable,
      share,
      method,
      pathCount: paths.length,
      fullCount: full.length,
      isBlamed: Boolean(bottleneck && place),
      tightest: place,
      colours: this.figure.demandColours,
      verdict,
      file,
      notes: [...notes, ...this.solved.notes],
    };
  }

  load(edge: number): number {
    return this.routing.loads[edge];
  }

  toll(edge: number): number | undefined {
    const { bottleneck } = this.routing;
    return bottleneck?.kind === 'tolls' ? bottleneck.tolls[bottleneck.edges.indexOf(edge)] : undefined;
  }

  draw({ demand }: Subject, options: PictureOptions): Picture {
    return this.figure.draw({
      ...options,
      highlight: { ...options.highlight, demands: demand === undefined ? undefined : [demand] },
    });
  }

  private describe(place: Bottleneck | Tolls): PlaceReport {
    const { kind, capacity, demand, edges, demands } = place;
    const { tolls = [], leaves } = place.kind === 'tolls' ? place : {};
    const highest = tolls.reduce((most, toll) => Math.max(most, toll), 0);
    const tied = edges.filter((_, slot) => tolls[slot] === highest);
    const dearest = tied.slice(0, NAMED_EDGES).map(this.nameOf);
    return {
      kind,
      capacity,
      demand,
      edges,
      demands,
      isWeighted: highest > 1,
      isExit: leaves !== undefined,
      dearest,
      tiedCount: tied.length,
    };
  }
}
