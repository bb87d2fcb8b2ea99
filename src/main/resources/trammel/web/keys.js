// The keyboard.
import { fit, toggleNotes } from './canvas.js';
import { byId } from './dom.js';
import { endShape, holdOff, toggleConstruction } from './drawing.js';
import { entryTakes } from './entry.js';
import { save } from './file.js';
import { cancelDrag } from './gestures.js';
import { endMeasuring } from './measuring.js';
import { deleteSelection } from './offers.js';
import { selection } from './pointing.js';
import { command, state } from './server.js';
import { choose, press } from './stepper.js';
import { tool, TOOLS } from './tools.js';

const help = /** @type {HTMLDialogElement} */ (byId('keys'));

/** @type {Record<string, () => unknown>} */
const PLAIN = {
  arrowright: () => press('step'),
  arrowleft: () => press('back'),
  n: () => press('next'),
  c: () => press('continue'),
  home: () => press('restart'),
  end: () => press('finish'),
  g: toggleConstruction,
  f: fit,
  d: toggleNotes,
  delete: deleteSelection,
  backspace: deleteSelection,
  '?': () => help.showModal(),
};

/** Gives up the drag or the shape in hand, or else the selection, or else the tool. */
function letGo() {
  if (cancelDrag() || endShape()) return;
  if (endMeasuring() || selection.value.length > 0) selection.set([]);
  else tool.set('select');
}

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
  if (name === 'escape') return () => (field && !byId('entry').contains(field) ? field.blur() : letGo());
  if (typing || (field && name.length > 1)) return undefined;
  const chosen = Object.keys(TOOLS).find((each) => TOOLS[each].key === (shiftKey ? key.toUpperCase() : name));
  if (chosen && !state.value?.spatial) return () => tool.set(chosen);
  return /^[1-9]$/.test(name) ? () => choose(Number(name)) : PLAIN[name];
}

export function startKeys() {
  byId('help').addEventListener('click', () => help.showModal());
  addEventListener('keyup', (event) => holdOff(event.shiftKey));
  addEventListener('keydown', (event) => {
    // In a field, Shift is for capitals.
    holdOff(event.shiftKey && !(event.target instanceof HTMLInputElement));
    const action = entryTakes(event) ? undefined : actionFor(event);
    if (!action) return;
    event.preventDefault();
    action();
  });
}
