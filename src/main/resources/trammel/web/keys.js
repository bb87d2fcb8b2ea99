// The keyboard.
import { fit, toggleNotes } from './canvas.js';
import { byId } from './dom.js';
import { letGo, tool } from './drawing.js';
import { save } from './file.js';
import { cancelDrag } from './gestures.js';
import { deleteSelection } from './offers.js';
import { command } from './server.js';
import { choose, press } from './stepper.js';

const help = /** @type {HTMLDialogElement} */ (byId('keys'));

/** @type {Record<string, () => unknown>} */
const PLAIN = {
  arrowright: () => press('step'),
  arrowleft: () => press('back'),
  n: () => press('next'),
  c: () => press('continue'),
  home: () => press('restart'),
  end: () => press('finish'),
  v: () => tool.set('select'),
  p: () => tool.set('point'),
  l: () => tool.set('segment'),
  o: () => tool.set('circle'),
  a: () => tool.set('arc'),
  f: fit,
  d: toggleNotes,
  delete: deleteSelection,
  backspace: deleteSelection,
  '?': () => help.showModal(),
};

/** @param {KeyboardEvent} event @returns {(() => unknown)|undefined} */
function actionFor({ key, ctrlKey, metaKey, shiftKey, altKey, target }) {
  const name = key.toLowerCase();
  const field = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement ? target : null;
  const typing = field !== null && field.type !== 'range';
  if (altKey || help.open) return undefined;
  if (ctrlKey || metaKey) {
    if (name === 's') return save;
    if (typing || (name !== 'z' && name !== 'y')) return undefined;
    return () => command(name === 'y' || shiftKey ? 'redo' : 'undo');
  }
  if (name === 'escape') return () => (field ? field.blur() : cancelDrag() || letGo());
  if (typing || (field && name.length > 1)) return undefined;
  return /^[1-9]$/.test(name) ? () => choose(Number(name)) : PLAIN[name];
}

export function startKeys() {
  byId('help').addEventListener('click', () => help.showModal());
  addEventListener('keydown', (event) => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
