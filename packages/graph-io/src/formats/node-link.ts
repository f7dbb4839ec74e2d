import { isRecord, resultKind } from '@cutpack/internal';
import type { Instance } from '@cutpack/packing';
import { addJsonDemands, demandsOf, unitOf } from '../demands/json.js';
import { withOwnDemands } from '../demands/own-demands.js';
import { findAxes, placedNode } from '../draft/attributes.js';
import type { Draft, Origin } from '../draft/draft.js';
import { GraphBuilder } from '../draft/graph-builder.js';
import { type Attribute, measureReader } from '../draft/measures.js';
import { refuseForeignJson } from '../foreign.js';
import { field, type JsonObject, readId } from '../input/json-values.js';
import { JSON_START, parseJson } from '../input/json.js';
import { toNumber } from '../input/numbers.js';
import type { Source } from '../input/source.js';
import type { Unit } from '../input/units.js';
import { quote } from '../phrases.js';
import { toPoints } from '../streets/geometry.js';
import { ATTRIBUTE_OPTIONS, type FormatDefinition, single } from './format.js';
import { directionReader, type Item } from './node-link-directions.js';

/** Node-link JSON: our own instances, NetworkX's, D3's and graphology's. */
export const nodeLink: FormatDefinition<'json'> = {
  name: 'json',
  extensions: ['json'],
  signature: JSON_START,
  options: ATTRIBUTE_OPTIONS,
  read: single(readNodeLink),
};

function readNodeLink(source: Source): Draft {
  const { value: root, lines } = parseJson(source);
  const edgeKey = isRecord(root) && field(root, 'edges') === undefined ? 'links' : 'edges';
  if (!isRecord(root) || (field(root, 'nodes') ?? field(root, edgeKey)) === undefined) {
    const result = resultKind(root);
    if (result)
      throw source.error('malformed', `this is a ${result}, not a graph; give the file that it was made from`);
    refuseForeignJson(source, root);
    throw source.error('malformed', 'the JSON is not a graph: it is no object with "nodes" and "edges" or "links"');
  }
  if (field(root, 'adjacency') !== undefined) {
    throw source.error('unsupported', "NetworkX's adjacency JSON is not read; write it with node_link_data");
  }
  const stray = Object.keys(root).find(
    (key) => Array.isArray(root[key]) && !/^(nodes|holes|terminals|rotation|demands)$/i.test(key),
  );
  if (stray !== undefined && (field(root, edgeKey) ?? field(root, 'cells')) === undefined) {
    throw source.error('malformed', `the JSON has no "edges" or "links"; if ${quote(stray)} holds them, rename it`);
  }
  const originOf = (key: string): Origin => ({ file: source.name, lines: lines.get(key) ?? [] });
  const nodes = readItems(source, root, 'nodes', lines);
  const edges = readItems(source, root, edgeKey, lines);
  const extras = readExtras(source, root);

  const graph = new GraphBuilder(source);
  addNodes(source, graph, nodes);
  const endOf = endFinder(source, graph, edges);
  const all = edgeAttributes(source, edges, unitOf(root));
  const measures = measureReader(source, edges, all);
  const directionOf = directionReader(source, root, { nodes, edges }, all);
  edges.forEach((edge, index) => {
    const { attributes, line } = edge;
    const [from, to] = [endOf(edge, 'source'), endOf(edge, 'target')];
    const bends = toPoints(attributes.bends);
    graph.addLink({ from, to, ...measures(index), bends, line, ...directionOf(edge) }, attributes.geometry);
  });
  const odd = edges.find(({ attributes: { bends } }) => bends && !toPoints(bends));
  if (odd) source.note(`left out bends that are no list of [x, y] pairs: ${quote(odd.attributes.bends)}`, odd.line);
  const { instance, origins } = graph.finish();
  return {
    instance: withDemands(source, root, { ...instance, ...extras }, lines.get('demands')),
    origins: { ...origins, holes: originOf('holes'), cells: originOf('cells'), rotation: originOf('rotation') },
  };
}

function readItems(source: Source, root: JsonObject, key: string, lines: ReadonlyMap<string, number[]>): Item[] {
  const list = field(root, key) ?? [];
  if (!Array.isArray(list)) throw source.error('malformed', `"${key}" is not a list`);
  const starts = lines.get(key) ?? [];
  return list.map((fields: unknown, index) => {
    const line = starts[index];
    if (!isRecord(fields)) throw source.error('malformed', `"${key}" holds ${quote(fields)}, not an object`, line);
    return { fields, attributes: isRecord(fields.attributes) ? { ...fields, ...fields.attributes } : fields, line };
  });
}

/** Holes, terminals, cells and rotation. They are checked by the layers that use them. */
function readExtras(source: Source, root: JsonObject): Partial<Instance> {
  const extras: JsonObject = {};
  for (const key of ['holes', 'cells', 'rotation']) {
    // NetworkX writes the attributes of a graph under "graph".
    const lists = field(root, key) ?? (key === 'holes' && isRecord(root.graph) ? root.graph.holes : undefined);
    if (lists === undefined || lists === null) continue;
    if (!Array.isArray(lists) || !lists.every(Array.isArray)) {
      throw source.error('malformed', `"${key}" is not a list of lists`);
    }
    const read = (value: unknown): unknown =>
      key === 'rotation' ? (toNumber(value) ?? value) : readId(source, value, `an id in "${key}"`);
    extras[key] = lists.map((list) => list.map(read));
  }
  if (extras.holes && root.impliedHoles === true) extras.impliedHoles = true;
  const terminals = field(root, 'terminals') ?? (isRecord(root.graph) ? root.graph.terminals : undefined) ?? undefined;
  if (terminals === undefined) return extras;
  if (!Array.isArray(terminals)) throw source.error('malformed', '"terminals" is not a list of ids');
  extras.terminals = terminals.map((id) => readId(source, id, 'an id in "terminals"'));
  return extras;
}

function attributeNames(items: readonly Item[]): string[] {
  const names = new Set<string>();
  for (const { attributes } of items) for (const name in attributes) names.add(name);
  return [...names];
}

function addNodes(source: Source, graph: GraphBuilder, nodes: readonly Item[]): void {
  const names = attributeNames(nodes);
  const axes = findAxes(names).map((index) => names[index]);
  const idKey = ['id', 'key', 'name'].find((key) => nodes.some(({ fields }) => field(fields, key) !== undefined));
  nodes.forEach(({ fields, attributes, line }, index) => {
    const id = idKey === undefined ? index : readId(source, field(fields, idKey), `the ${idKey} of a node`, line);
    const position = Array.isArray(attributes.pos) && !axes[0] ? attributes.pos : axes.map((name) => attributes[name]);
    const node = placedNode(source, id, position, line);
    if (graph.addNode(node, line) !== index)
      throw source.error('malformed', `two nodes have the id ${quote(id)}`, line);
  });
}

/** Edges name nodes by id; or by place in the list, as D3 and NetworkX 1 did; or there is no list of nodes. */
function endFinder(source: Source, graph: GraphBuilder, edges: readonly Item[]): (edge: Item, end: string) => number {
  const count = graph.nodes.length;
  const isPlace = (end: unknown): boolean =>
    Number.isInteger(end) && graph.nodes[Number(end)] !== undefined && graph.indexOf(Number(end)) === undefined;
  const byPlace = edges.length > 0 && edges.every(({ fields }) => isPlace(fields.source) && isPlace(fields.target));
  if (byPlace) source.note('the edges name no node by its id, so their ends were read as places in the list of nodes');
  return ({ fields, line }, end) => {
    if (byPlace) return Number(fields[end]);
    const id = readId(source, field(fields, end), `the ${end} of an edge`, line);
    return count > 0 ? graph.endOf(id, line) : graph.addNode({ id }, line);
  };
}

/** In our own instances, each edge may call its length `weight`. But where an edge has both, they are two things. */
function edgeAttributes(source: Source, edges: readonly Item[], unit?: Unit): Attribute<Item>[] {
  const all = attributeNames(edges).map((name) => ({
    name,
    unit: name.toLowerCase() === 'capacity' ? unit : undefined,
    valueOf: ({ attributes }: Item) => field(attributes, name) ?? undefined,
  }));
  const [length, weight] = ['length', 'weight'].map((wanted) => all.find(({ name }) => name.toLowerCase() === wanted));
  if (!length || !weight || source.options.length !== undefined || source.options.capacity === weight.name) return all;
  if (edges.some((edge) => length.valueOf(edge) !== undefined && weight.valueOf(edge) !== undefined)) return all;
  const either = { name: length.name, valueOf: (edge: Item) => length.valueOf(edge) ?? weight.valueOf(edge) };
  return [either, ...all.filter((attribute) => attribute !== length && attribute !== weight)];
}

function withDemands(source: Source, root: JsonObject, instance: Instance, lines?: number[]): Instance {
  const value = demandsOf(root);
  if (value === undefined) return instance;
  return withOwnDemands(source, instance, unitOf(root), (list) => addJsonDemands(source, list, value, lines));
}
