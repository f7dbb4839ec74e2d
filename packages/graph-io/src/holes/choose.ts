import { counted } from '@cutpack/internal';
import { type Embedding, type Instance, InstanceError, type VertexId } from '@cutpack/packing';
import { EmbeddingError, faceAt } from '@cutpack/planar-embedding';
import { vertexFinder } from '../draft/vertex-ids.js';
import { quote } from '../phrases.js';
import { worded, type Wording } from '../wording.js';
import { type Face, type FaceList, listFaces } from './faces.js';
import { pinned } from './pin.js';

/** Ways to choose holes. They add up. */
export interface HoleChoice {
  /** For each hole, enough of its vertices to tell the face. */
  readonly vertices?: readonly (readonly VertexId[])[];
  /** Faces by their numbers in {@link listFaces}. */
  readonly faces?: readonly number[];
  /** Faces by a point inside each. */
  readonly points?: readonly (readonly [x: number, y: number])[];
  /** The outer face. */
  readonly outer?: boolean;
  /** So many of the largest faces, leaving out those chosen by number, by point or as the outer face. */
  readonly largest?: number;
}

/** An instance with new holes. */
export interface ChosenHoles {
  /** The instance. */
  readonly instance: Instance;
  /** What the user should be told, such as that a face as large as a chosen one was passed over. */
  readonly notes: readonly string[];
}

/**
 * Replaces the holes of an instance; if nothing is chosen, they stay. Holes that are all given by vertices are free to
 * shape the embedding. Any other choice refers to the embedding of {@link listFaces}, and fixes it in the result.
 *
 * @throws `InstanceError` if the instance is at fault; with `unknown-vertex` or `bad-option` if the choice is.
 */
export function chooseHoles(instance: Instance, choice: HoleChoice, wording: Wording = {}): ChosenHoles {
  const { vertices = [], faces = [], points = [], outer = false, largest } = choice;
  const listed = knownVertices(instance, vertices);
  if (faces.length + points.length === 0 && !outer && largest === undefined) {
    return { instance: listed.length > 0 ? withHoles(instance, listed) : instance, notes: [] };
  }
  // Lengths play no part here, so missing ones are worth neither a note nor an error.
  const list = listFaces(instance, { missingLength: 'unit' });
  const notes = [...list.embedding.notes];
  const chosen = new Set([
    ...(outer ? [outerOf(list, wording)] : []),
    ...faces.map((number) => byNumber(list, number)),
    ...points.map((point) => byPoint(list, point, wording)),
  ]);
  const rest = list.faces.filter((face) => !chosen.has(face));
  const all = [...chosen, ...(largest === undefined ? [] : largestOf(rest, largest, notes))];
  const holes = [...listed, ...all.map((face) => [...face.vertices])];
  return { instance: { ...withHoles(instance, holes), ...pinned(instance, list.embedding) }, notes };
}

/** Holes that are chosen are not implied. */
function withHoles(instance: Instance, holes: VertexId[][]): Instance {
  const chosen = { ...instance, holes };
  delete chosen.impliedHoles;
  return chosen;
}

function badChoice(option: keyof HoleChoice, message: string): InstanceError {
  return new InstanceError({ code: 'bad-option', witness: { option } }, message);
}

function knownVertices({ nodes }: Instance, holes: readonly (readonly VertexId[])[]): VertexId[][] {
  if (holes.length === 0) return [];
  const find = vertexFinder(nodes);
  return holes.map((hole) =>
    hole.map((id) => {
      const known = find(id);
      if (known !== undefined) return known;
      const message = `The hole names ${quote(id)}, which is not a vertex of the graph.`;
      throw new InstanceError({ code: 'unknown-vertex', witness: { id, path: '' } }, message);
    }),
  );
}

function byNumber({ faces }: FaceList, number: number): Face {
  const face: Face | undefined = faces[number - 1];
  if (face) return face;
  throw badChoice(
    'faces',
    `There is no face ${number}: the graph has ${counted(faces.length, 'face')}, numbered from 1.`,
  );
}

function noDrawing(
  option: keyof HoleChoice,
  task: string,
  { crossings, graph, ids }: Embedding,
  wording: Wording,
): InstanceError {
  const needs = `${task} needs coordinates that draw the graph in the plane`;
  const remedy = (...given: [option: string, value?: string]): string =>
    `Give ${worded(wording, ...given)}, or choose by number, by size or by vertices.`;
  if (!crossings) return badChoice(option, `${needs}. ${remedy('coordinates')}`);
  const [first, second] = crossings[0].map((e) => `${quote(ids[graph.tail(2 * e)])}–${quote(ids[graph.head[2 * e]])}`);
  return badChoice(option, `${needs}, but ${first} crosses ${second}. ${remedy('crossings', 'join')}`);
}

function outerOf({ faces, embedding }: FaceList, wording: Wording): Face {
  const face = faces.find(({ outer }) => outer);
  if (face) return face;
  throw noDrawing('outer', 'Finding the outer face', embedding, wording);
}

function byPoint({ faces, embedding }: FaceList, point: readonly [number, number], wording: Wording): Face {
  const { graph, coordinates } = embedding;
  if (!coordinates) throw noDrawing('points', 'Finding the face at a point', embedding, wording);
  try {
    const found = faceAt(graph, coordinates.x, coordinates.y, point, coordinates.bends);
    return faces[faces.findIndex(({ index }) => index === found)];
  } catch (error) {
    throw error instanceof EmbeddingError ? badChoice('points', `${error.reason}.`) : error;
  }
}

function largestOf(faces: readonly Face[], count: number, notes: string[]): Face[] {
  if (!Number.isInteger(count) || count < 1 || count > faces.length) {
    throw badChoice('largest', `Cannot take the ${count} largest of ${counted(faces.length, 'face')}.`);
  }
  const [last, next] = [faces[count - 1], faces.at(count)];
  if (next?.vertices.length === last.vertices.length) {
    notes.push(`Face ${next.number} has as many vertices as face ${last.number}, but was not taken.`);
  }
  return faces.slice(0, count);
}
