/* The title of the graph, the state of the work, the verdict, errors and notes. */
import { counted } from '@cutpack/internal';
import { exampleOf, titleOf } from '../gallery/examples.js';
import type { Session } from '../session.js';
import { MAX_HOLES } from '../words.js';
import type { GraphReport, SolutionReport } from '../workers/reports.js';
import { byId, create, say } from './dom.js';

export function showStatus(session: Session): void {
  session.listen((change) => {
    showWork(session);
    if (change !== 'status') showGraph(session);
  });
  byId('cancel').onclick = () => session.cancel();
  byId('solve').onclick = () => session.solve();
}

function showWork({ activity, error, graph, solution, isSolvable }: Session): void {
  const progress = byId<HTMLProgressElement>('progress');
  byId('working').hidden = !activity;
  say('activity', activity && `${activity.stage}…`);
  if (activity?.share === undefined) progress.removeAttribute('value');
  else progress.value = activity.share;

  // Beside the error of another file, the last graph's verdict would mislead.
  const verdict = activity || error ? undefined : solution?.verdict;
  const subject = solution?.file ? `${solution.file} is verified` : 'Verified';
  say('verdict', verdict?.valid ? `${subject} exactly: ${verdict.message}` : undefined);
  const fault = error ?? graph?.fault ?? (verdict?.valid === false ? `Invalid: ${verdict.message}` : undefined);
  const before = byId('error').textContent;
  say('error', fault);
  if (error !== undefined && byId('error').textContent !== before) byId('error').scrollIntoView({ block: 'nearest' });
  say('advice', activity || solution || !graph ? undefined : advice(graph));
  byId('solve').hidden = Boolean(activity ?? solution) || !isSolvable;
}

function advice({ mode, isEditable, rims, terminals, faces = [], demands }: GraphReport): string {
  if (!isEditable)
    return 'The highlighted subgraph cannot be drawn without crossings, so neither can the graph. You can still pack up to five of its vertices: list their ids under "terminals" in its JSON, or open a packing from cutpack pack --terminals.';
  if (terminals) return 'Not packed yet.';
  if (mode === 'routing')
    return demands.length > 0 ? 'Not routed yet.' : 'There are no demands yet: add some under Demands.';
  if (faces.length === 0) return 'The graph has no edges, so there is nothing to pack.';
  if (rims.length === 0) return 'Choose one to three holes: under Holes, click faces in the picture.';
  if (rims.length > MAX_HOLES)
    return `There are ${rims.length} holes, but a packing serves three at most. Close some under Holes.`;
  return 'Not packed yet.';
}

function showGraph({ source, graph, solution, settings }: Session): void {
  if (!source || !graph) return;
  const example = 'example' in source ? exampleOf(source.example) : undefined;
  say('title', titleOf(source));
  // A caption tells of the example as it comes, with the answer that the page gives by default.
  const isTrue = !graph.isEdited && settings.strategy === 'batched' && !solution?.file;
  showCaption(example?.caption ?? '');
  byId('caption').classList.toggle('stale', !isTrue);
  byId('caption').classList.toggle('edited', graph.isEdited);
  const sizes = [counted(graph.vertexCount, 'vertex', 'vertices'), counted(graph.edgeCount, 'edge')];
  say('size', [...sizes, ...(graph.isEdited ? ['edited'] : [])].join(', '));
  showNotes(graph, solution);
}

/** An unchanged caption is not announced again. */
function showCaption(caption: string): void {
  const [element, pieces] = [byId('caption'), caption.split('*')];
  element.hidden = caption === '';
  if (element.textContent === pieces.join('')) return;
  element.replaceChildren(...pieces.map((piece, slot) => (slot % 2 ? create('dfn', {}, [piece]) : piece)));
}

function showNotes(graph: GraphReport, solution?: SolutionReport): void {
  const notes = [...new Set([...graph.notes, ...(solution?.notes ?? [])])];
  byId('notes').hidden = notes.length === 0;
  say('notes-count', counted(notes.length, 'note'));
  byId('notes-list').replaceChildren(...notes.map((note) => create('li', {}, [note])));
}
