// What the user points at and has selected. Pointing at an object, a step or a line lights up all three.
/** @import { Explanation, Mark } from './types.js' */
import { frame, scene, showLayer } from './canvas.js';
import { isObject } from './hit.js';
import { follower, onState } from './server.js';
import { Signal } from './signal.js';
import { tool } from './tools.js';

/** @type {Mark[]} */
export const FRAME = [
  { kind: 'line', name: 'xaxis', at: [0, 0, 1, 0], role: 'frame', line: 0 },
  { kind: 'line', name: 'yaxis', at: [0, 0, 0, 1], role: 'frame', line: 0 },
  { kind: 'point', name: 'origin', at: [0, 0], role: 'frame', line: 0 },
];

/** @type {Explanation} */
const NOTHING = { names: [], lines: [], words: '', loci: [] };

export const pointed = new Signal(NOTHING);

/** Objects by name, and constraints by line, in the order in which they were picked. */
export const selection = new Signal(/** @type {(string|number)[]} */ ([]));

/** Where the pointing is done. That panel must not scroll under the pointer. */
export let origin = '';

/** @type {string|number|null} */
let subject = null;
const explainer = follower('why', (/** @type {Explanation} */ answer) => subject !== null && pointed.set(answer));

/** @param {string|number|null} at a name, a line, or nothing @param {string} from */
export function point(at, from = '') {
  if (at === subject) return;
  subject = at;
  origin = from;
  if (at === null) {
    explainer.cancel();
    pointed.set(NOTHING);
  } else if (tool.value === 'dimension' && from === 'figure') {
    pointed.set({ ...NOTHING, names: [String(at)] });
  } else {
    explainer.send(typeof at === 'string' ? { name: at } : { line: at });
  }
}

/** @param {Element} element @param {string|number} at @param {string} from */
export function pointOnHover(element, at, from) {
  element.addEventListener('pointerenter', () => point(at, from));
  element.addEventListener('pointerleave', () => point(null));
}

/** @param {Mark} mark */
export function subjectOf(mark) {
  return mark.kind === 'annotation' ? mark.line : mark.name;
}

/** @param {string|number} item */
export function toggleSelected(item) {
  const now = selection.value;
  selection.set(now.includes(item) ? now.filter((other) => other !== item) : [...now, item]);
}

function glow() {
  const lit = new Set([...pointed.value.names, ...pointed.value.lines]);
  const marks = [...scene.value.marks, ...frame.value].filter((mark) => (isObject(mark) || mark.kind === 'annotation') && !mark.choice);
  showLayer('glow', marks.flatMap((mark) => {
    const selected = selection.value.includes(subjectOf(mark));
    return selected || lit.has(subjectOf(mark)) ? [{ ...mark, labels: [], role: selected ? 'selected' : 'pointed' }] : [];
  }));
}

function showFrameIfWanted() {
  frame.set(tool.value !== 'select' || selection.value.some((item) => typeof item === 'string') ? FRAME : []);
}

export function startPointing() {
  tool.listen(showFrameIfWanted);
  selection.listen(showFrameIfWanted);
  scene.listen(glow);
  selection.listen(glow);
  pointed.listen((now) => {
    glow();
    showLayer('loci', now.loci);
  });
  let text = '';
  onState((state) => {
    point(null);
    if (state.text !== text) {
      // Lines may have moved, and objects gone.
      const names = new Set(state.scene.marks.map((mark) => mark.name));
      selection.set(selection.value.filter((item) => typeof item === 'string' && names.has(item)));
    }
    text = state.text;
  });
}
