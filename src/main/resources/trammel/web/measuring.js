// The dimension tool, and editing a dimension where it stands. The server says which kinds fit what was clicked.
/** @import { Kind, Mark, Xy } from './types.js' */
import { scene, showLayer, view } from './canvas.js';
import { closeEntry, entered, fillEntry, openEntry, placeEntry, tell } from './entry.js';
import { objectsAt } from './hit.js';
import { labelPixel } from './paint.js';
import { selection } from './pointing.js';
import { ask, command, onState } from './server.js';
import { prompt, tool } from './tools.js';

/** Whether the box is open for a dimension, new or old. */
let open = false;

/** @type {Xy} */
let lastClick = [0, 0];

/** @type {Xy|null} A click on bare paper, which tells dx and dy from the distance. */
let beside = null;

const picked = () => selection.value.filter((item) => typeof item === 'string');

/** Closes the box, and tells whether it was open. */
export function endMeasuring() {
  const was = open;
  open = false;
  if (was) closeEntry();
  if (was) showLayer('overlay', []);
  return was;
}

/**
 * The box closes at once, so that the next key is not its own, and opens again if the value is refused.
 * @param {string} action @param {Record<string, string|number>} parameters @param {() => unknown} reopen
 */
async function submit(action, parameters, reopen) {
  const [texts, before] = [entered(), tool.value];
  const [value] = Object.values(texts);
  endMeasuring();
  selection.set([]);
  if (!value || (await command(action, { ...parameters, value })) || open || tool.value !== before) return;
  reopen();
  fillEntry(texts, true);
}

/** @param {string} names @param {Kind[]} kinds @param {number} chosen */
function offer(names, kinds, chosen) {
  const { word, value, marks } = kinds[chosen];
  const next = (chosen + 1) % kinds.length;
  open = true;
  openEntry([word], {
    enter: () => submit('dimension', { names, kind: chosen }, () => offer(names, kinds, chosen)),
    tab: () => offer(names, kinds, next),
  });
  tell(next === chosen ? [] : [`Tab for ${kinds[next].word}`]);
  placeEntry(lastClick);
  fillEntry({ [word]: value }, true);
  showLayer('overlay', marks.map((mark) => ({ ...mark, role: 'pending' })));
  prompt.set(`Enter a value, a name, or name = value${picked().length === 1 ? '; or click a second object' : ''}`);
}

async function refresh() {
  if (tool.value !== 'dimension') return;
  const chosen = selection.value;
  endMeasuring();
  prompt.set(picked().length === 0 ? 'Click what is to be measured' : 'Click a second object');
  if (picked().length === 0) return;
  const answer = await ask('kinds', { names: picked().join(' '), ...(beside ? { x: beside[0], y: beside[1] } : {}) });
  if (chosen === selection.value && answer?.kinds.length > 0) offer(picked().join(' '), answer.kinds, answer.chosen);
}

/** A click with the dimension tool. @param {Xy} pixel */
export function measureAt(pixel) {
  const name = objectsAt(pixel)[0]?.name;
  const before = picked();
  lastClick = pixel;
  beside = name ? null : view.toPlane(pixel);
  selection.set(!name || before.includes(name) ? before : before.length === 1 ? [...before, name] : [name]);
}

/** Opens a field over a dimension of the figure, and tells whether its number can be edited so. @param {Mark} mark @param {Xy} pixel */
export async function editInPlace(mark, pixel) {
  const text = (await ask('written', { line: mark.line }))?.text;
  if (text === undefined) return false;
  const field = mark.name || 'value';
  const label = mark.labels?.[0];
  const show = () => {
    open = true;
    openEntry([field], { enter: () => submit('edit', { line: mark.line }, show) });
    placeEntry(label ? labelPixel(label, view, scene.value.scale) : pixel, true);
  };
  selection.set([]);
  show();
  fillEntry({ [field]: text }, true);
  return true;
}

export function startMeasuring() {
  selection.listen(refresh);
  tool.listen((chosen) => {
    open = false;
    beside = null;
    lastClick = [view.width / 2, view.height - 140];
    // What was selected first is what is to be measured.
    selection.set(chosen === 'dimension' && picked().length <= 2 ? picked() : []);
  });
  let text = '';
  onState((state) => {
    // Lines may have moved, so that the field would edit another dimension.
    if (state.text !== text && tool.value === 'select') endMeasuring();
    text = state.text;
  });
}
