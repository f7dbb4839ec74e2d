/* The title of the graph, the state of the work, the verdict, errors and notes. */
import { EXAMPLES } from '../gallery/examples.js';
import type { Session } from '../session.js';
import { counted, MAX_HOLES } from '../words.js';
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
  say('verdict', verdict?.valid ? verified(verdict.edges, verdict.pairs) : undefined);
  const isNews = error !== undefined && error !== byId('error').textContent;
  say('error', error ?? graph?.fault ?? (verdict?.valid === false ? `Invalid: ${verdict.failure.message}` : undefined));
  if (isNews) byId('error').scrollIntoView({ block: 'nearest' });
  say('advice', activity || solution || !graph ? undefined : advice(graph));
  byId('solve').hidden = Boolean(activity ?? solution) || !isSolvable;
}

function verified(edges: number, pairs: number): string {
  return `Verified exactly: it fits ${counted(edges, 'edge')} and measures ${counted(pairs, 'distance')}.`;
}

function advice({ isPlanar, rims, faces }: GraphReport): string {
  if (!isPlanar) return 'The highlighted subgraph cannot be drawn without crossings, so neither can the graph.';
  if (faces.length === 0) return 'The graph has no edges, so there is nothing to pack.';
  if (rims.length === 0) return 'Choose one to three holes: under Holes, click faces in the picture.';
  if (rims.length > MAX_HOLES)
    return `There are ${rims.length} holes, but a packing serves three at most. Close some under Holes.`;
  return 'Not packed yet.';
}

function showGraph({ source, graph, solution }: Session): void {
  if (!source || !graph) return;
  const example = 'example' in source ? EXAMPLES.find(({ key }) => key === source.example) : undefined;
  say('title', 'files' in source ? source.files.map(({ name }) => name).join(' + ') : example?.title);
  say('caption', example?.caption);
  say('size', `${counted(graph.vertexCount, 'vertex', 'vertices')}, ${counted(graph.edgeCount, 'edge')}`);
  showNotes(graph, solution);
}

function showNotes(graph: GraphReport, solution?: SolutionReport): void {
  const notes = [...new Set([...graph.notes, ...(solution?.notes ?? [])])];
  byId('notes').hidden = notes.length === 0;
  say('notes-count', counted(notes.length, 'note'));
  byId('notes-list').replaceChildren(...notes.map((note) => create('li', {}, [note])));
}
