import type { Session } from '../session.js';
import { byId } from './dom.js';

/** Wires Undo (Ctrl+Z), Redo (Ctrl+Shift+Z or Ctrl+Y) and Reset. ⌘ serves as Ctrl. */
export function offerHistory(session: Session): void {
  const [undo, redo, reset] = (['undo', 'redo', 'reset'] as const).map((name) =>
    Object.assign(byId<HTMLButtonElement>(name), { onclick: () => session.edit(name) }),
  );
  addEventListener('keydown', (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
    // A field that takes text has an undo of its own.
    const isTyping = target instanceof HTMLInputElement && ['text', 'number', 'search'].includes(target.type);
    const button = { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()];
    if (!button || !(ctrlKey || metaKey) || altKey || isTyping) return;
    event.preventDefault();
    button.click();
  });
  session.listen(() => {
    undo.disabled = !session.graph?.canUndo;
    redo.disabled = !session.graph?.canRedo;
    reset.disabled = !session.graph?.isEdited;
  });
}
