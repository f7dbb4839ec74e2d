/* Opening the user's files, by button or by dropping them, and reading them again with other options. */
import { companionNames, formats, type ReadOptions } from '@cutpack/graph-io';
import type { Session } from '../session.js';
import { byId } from './dom.js';

export function acceptFiles(session: Session): void {
  const [input, form] = [byId<HTMLInputElement>('file'), byId<HTMLFormElement>('reading-form')];
  const details = byId<HTMLDetailsElement>('reading');
  let files: File[] = [];
  const read = async (): Promise<void> => {
    details.hidden = false;
    await session.open({ files, options: readOptions(form) });
    // A message that the options can settle names one of them, as the command spells it.
    details.open = / --\w/.test(session.error ?? '');
  };
  const take = (given: File[]): void => {
    if (given.length === 0) return;
    const isCompanion =
      files.length === 1 && given.length === 1 && companionNames(files[0].name).includes(given[0].name);
    files = isCompanion ? [...files, ...given] : given;
    form.reset();
    void read();
  };
  byId('format').append(...formats.map((format) => new Option(format)));
  byId('open').onclick = () => input.click();
  input.onchange = () => {
    take(Array.from(input.files ?? []));
    input.value = '';
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    void read();
  };
  session.listen((change) => {
    if (change === 'opened' && session.source && 'example' in session.source) details.hidden = true;
  });
  watchDrops(take);
}

function watchDrops(take: (files: File[]) => void): void {
  const { classList } = document.body;
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    classList.add('dropping');
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget ?? classList.remove('dropping'));
  addEventListener('drop', (event) => {
    event.preventDefault();
    classList.remove('dropping');
    take(Array.from(event.dataTransfer?.files ?? []));
  });
}

/** The form's fields are named as the options are, and an empty one is left to the reader. */
function readOptions(form: HTMLFormElement): ReadOptions {
  const parsers: Record<string, ((text: string) => unknown) | undefined> = {
    graph: Number,
    columns: (text) => text.split(',').map((column) => column.trim()),
    header: (text) => text === 'yes',
    ignoreLengths: Boolean,
    keepSeams: Boolean,
  };
  const filled = [...new FormData(form)].filter(([, value]) => value !== '');
  return Object.fromEntries(filled.map(([name, value]) => [name, (parsers[name] ?? String)(String(value))]));
}
