import type { Figure } from '@cutpack/drawing';
import {
  type Demand,
  embed,
  type Instance,
  type Network,
  parseGraph,
  parseNetwork,
  parseTerminals,
  type PlainGraph,
  type VertexId,
} from '@cutpack/instance';
import { counted, mostPairsWithin, pairsWithin } from '@cutpack/internal';
import { MAX_HOLES } from '../words.js';
import { Faces } from './faces.js';
import type { EdgeReport, GraphReport, Mode, Named } from './reports.js';

/** The most demands that joining all pairs may make. */
const MOST_PAIRS = 5000;

const HOLES_SET_ASIDE =
  'The router is not held to the holes, since there are more than three, or a demand lies on none.';

type EditName =
  | 'toggleHole'
  | 'takeLargestFaces'
  | 'setSize'
  | 'addDemand'
  | 'setAmount'
  | 'removeDemand'
  | 'setDemands'
  | 'joinAllPairs'
  | 'undo'
  | 'redo'
  | 'reset';

/** The name of a method that changes a draft, and its arguments. */
export type Edit = { [Name in EditName]: [Name, ...Parameters<Draft[Name]>] }[EditName];

/** Why a file's own holes were set aside, and the vertices of those at fault. */
export interface RefusedHoles {
  readonly fault: string;
  readonly culprits: readonly VertexId[];
}

/** The graph that the user edits. Edits never move the drawing, and its embedding, if it has one, is pinned. */
export class Draft {
  graph: PlainGraph;
  /** Under Routing, the graph with its capacities and demands. */
  network?: Network;
  /** Left out where the drawing has none, or terminals take the place of holes. */
  faces?: Faces;
  /** Under Packing, the terminals, if the graph has any. */
  terminals?: readonly number[];
  private opened: Instance;
  /** What Undo and Redo lead to, the nearest last. */
  private readonly past: Instance[] = [];
  private readonly future: Instance[] = [];

  /** The instance lists every edge with its length. */
  constructor(
    readonly mode: Mode,
    public instance: Instance,
    public figure: Figure,
    public notes: readonly string[],
    private readonly refusedHoles?: RefusedHoles,
  ) {
    this.opened = instance;
    this.graph = this.adopt(instance);
  }

  get report(): GraphReport {
    const { ids, lengths } = this.graph;
    const { amounts = [] } = this.network ?? {};
    const named = (index: number): Named => ({ index, name: String(ids[index]) });
    return {
      mode: this.mode,
      isEdited: this.instance !== this.opened,
      canUndo: this.past.length > 0,
      canRedo: this.future.length > 0,
      demands: Array.from(amounts, (amount, d) => ({ name: this.demandName(d), amount })),
      isEditable: true,
      vertexCount: ids.length,
      edgeCount: lengths.length,
      rims: (this.faces?.rims ?? []).map((rim) => rim.map(named)),
      terminals: this.terminals?.map(named),
      faces: this.faces?.reports,
      notes: this.task === this.instance ? this.notes : [...this.notes, HOLES_SET_ASIDE],
      fault: this.refusal?.fault,
    };
  }

  /** What is solved and saved. A demand may join any two vertices, so holes that would forbid one are left out. */
  get task(): Instance {
    if (!this.network) return this.instance;
    const { sources, targets, amounts } = this.network;
    const rims = this.chosenRims.map((rim) => new Set(rim));
    const isHeld = (_: number, d: number): boolean => rims.some((rim) => rim.has(sources[d]) && rim.has(targets[d]));
    const doServe = rims.length === 0 || (rims.length <= MAX_HOLES && amounts.every(isHeld));
    return doServe ? this.instance : { ...this.instance, holes: undefined };
  }

  /** The vertices of the hole that the file got wrong. */
  get culprits(): number[] {
    return this.refusal?.culprits.map(this.graph.vertexOf) ?? [];
  }

  /** The vertices that may be an end: any, of a demand, and the terminals or those of the holes, of a distance. */
  get candidates(): number[] {
    return this.network ? Array.from(this.graph.ids.keys()) : [...(this.terminals ?? this.faces?.rims.flat() ?? [])];
  }

  edge(index: number): EdgeReport {
    const { graph, network } = this;
    const name = this.pairName(graph.ends[2 * index], graph.ends[2 * index + 1], Boolean(network?.oneWay?.[index]));
    return { index, name, size: (network?.capacities ?? graph.lengths)[index] };
  }

  toggleHole(face: number): void {
    if (this.faces) this.setHoles(this.faces.toggled(face));
  }

  setHoles(holes: readonly number[]): void {
    const { faces } = this;
    if (faces) this.revise({ holes: holes.map((face) => faces.idsOf(face)), impliedHoles: undefined });
  }

  takeLargestFaces(): void {
    if (this.faces) this.setHoles(this.faces.bySize.slice(0, MAX_HOLES));
  }

  /** Sets an edge's length or its capacity, by the mode. */
  setSize(index: number, size: number): void {
    const change = this.mode === 'packing' ? { length: size } : { capacity: size };
    this.revise({ edges: this.instance.edges?.map((edge, e) => (e === index ? { ...edge, ...change } : edge)) });
  }

  /** The new demand is as large as the smallest so far, so that it suits the network's units. */
  addDemand(from: number, to: number): void {
    const [source, target] = [from, to].map((end) => this.graph.ids[end]);
    const least = this.network?.amounts.reduce((low, amount) => Math.min(low, amount || Infinity), Infinity) ?? 1;
    this.setDemands([...this.demands, { source, target, amount: least < Infinity ? least : 1 }]);
  }

  setAmount(index: number, amount: number): void {
    this.setDemands(this.demands.map((demand, d) => (d === index ? { ...demand, amount } : demand)));
  }

  removeDemand(index: number): void {
    this.setDemands(this.demands.toSpliced(index, 1));
  }

  setDemands(demands: Demand[]): void {
    this.revise({ demands });
  }

  /** Joins the vertices of each hole that was chosen, or else all. Among one-way edges a pair gets a demand each way. */
  joinAllPairs(): void {
    const { chosenRims, graph } = this;
    const groups = chosenRims.length > 0 ? chosenRims : [this.candidates];
    const isDirected = this.network?.oneWay !== undefined;
    const count = mostPairsWithin(groups, isDirected);
    if (count > MOST_PAIRS) {
      throw new Error(
        `That would be ${counted(count, 'pair')}, and this page takes ${MOST_PAIRS}. For more, use the command: cutpack route.`,
      );
    }
    const pairs = [...pairsWithin(groups, isDirected)];
    this.setDemands(pairs.map(([u, v]) => ({ source: graph.ids[u], target: graph.ids[v], amount: 1 })));
  }

  /** Takes the graph as it stands for the one that was opened. */
  settle(): void {
    this.opened = this.instance;
    this.past.length = this.future.length = 0;
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  /** It can be undone, like any edit. */
  reset(): void {
    this.advance(this.opened);
  }

  private get demands(): Demand[] {
    return this.instance.demands ?? [];
  }

  /** The vertices of each hole, unless the holes are only the boundary loops of a mesh. */
  private get chosenRims(): number[][] {
    return this.instance.impliedHoles ? [] : (this.faces?.rims ?? []);
  }

  /** It holds until other holes are chosen. */
  private get refusal(): RefusedHoles | undefined {
    return this.instance.holes === this.opened.holes ? this.refusedHoles : undefined;
  }

  private revise(change: Partial<Instance>): void {
    this.advance({ ...this.instance, ...change });
  }

  private advance(instance: Instance): void {
    const before = this.instance;
    this.adopt(instance);
    this.past.push(before);
    this.future.length = 0;
  }

  private travel(from: Instance[], to: Instance[]): void {
    const instance = from.pop();
    if (!instance) return;
    to.push(this.instance);
    this.adopt(instance);
  }

  /** It changes nothing if the instance is refused. */
  private adopt(instance: Instance): PlainGraph {
    const network = this.mode === 'routing' ? parseNetwork(instance) : undefined;
    const withTerminals = !network && instance.terminals?.length ? parseTerminals(instance) : undefined;
    const graph = withTerminals ?? parseGraph(instance);
    if (withTerminals) {
      this.terminals = withTerminals.terminals;
      this.figure = this.figure.revised({ holes: [], lengths: graph.lengths });
    } else if (this.figure.embedding) {
      this.faces = new Faces(embed(graph), this.faces?.bySize);
      this.figure = this.figure.revised(this.faces.embedding);
    }
    [this.instance, this.network] = [instance, network];
    return (this.graph = graph);
  }

  private demandName(demand: number): string {
    const { sources = [], targets = [], oneWay } = this.network ?? {};
    return this.pairName(sources[demand], targets[demand], oneWay !== undefined);
  }

  private pairName(from: number, to: number, isDirected: boolean): string {
    return `${this.graph.ids[from]} ${isDirected ? '→' : '–'} ${this.graph.ids[to]}`;
  }
}
