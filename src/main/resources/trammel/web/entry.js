// The small box by the pointer, in which values are typed and inferred constraints are told.
/** @import { Xy } from './types.js' */
import { view } from './canvas.js';
import { byId, html } from './dom.js';

/**
 * @typedef {object} Handlers
 * @property {() => unknown} enter
 * @property {() => unknown} [input]
 * @property {() => unknown} [tab] instead of going to the next field
 */

const box = byId('entry');
const fields = byId('fields');
const OFFSET = 18;

/** @type {Handlers|null} */
let handlers = null;

const inputs = () => [...fields.querySelectorAll('input')];

/** @param {string[]} names of its fields; there may be none @param {Handlers} given */
export function openEntry(names, given) {
  handlers = given;
  fields.replaceChildren(...names.map((name) =>
    html('label', {}, html('span', {}, name), html('input', { name, autocomplete: 'off', spellcheck: false }))));
  tell([]);
}

export function closeEntry() {
  handlers = null;
  fields.replaceChildren();
  tell([]);
}

/** @param {string[]} notes @param {boolean} bad whether they say what is wrong */
export function tell(notes, bad = false) {
  byId('inferred').replaceChildren(...notes.map((note) => html('span', { class: bad ? 'chip bad' : 'chip good' }, note)));
  box.hidden = notes.length === 0 && inputs().length === 0;
}

/** Puts the box beside a pixel, on the side that has room, or right over it. @param {Xy} pixel */
export function placeEntry([x, y], over = false) {
  box.classList.toggle('over', over);
  const [left, above] = [x > view.width - 190, y > view.height - 110];
  box.style.transform = over
    ? `translate(${x}px, ${y}px) translate(-50%, -50%)`
    : `translate(${x + (left ? -OFFSET : OFFSET)}px, ${y + (above ? -OFFSET : OFFSET)}px) translate(${left ? -100 : 0}%, ${above ? -100 : 0}%)`;
}

/** What has been typed, by field. @returns {Record<string, string>} */
export function entered() {
  return Object.fromEntries(inputs().filter(({ value }) => value.trim()).map(({ name, value }) => [name, value]));
}

/** Shows faintly the number that each field stands at. @param {Record<string, number>} readings */
export function showReadings(readings) {
  for (const input of inputs()) input.placeholder = input.name in readings ? String(Number(readings[input.name].toPrecision(4))) : '';
}

/** Fills the fields, and goes on typing in the last that has a text. @param {Record<string, string>} texts */
export function fillEntry(texts, selected = false) {
  for (const input of inputs()) {
    input.value = texts[input.name] ?? '';
    if (input.name in texts) input.focus({ preventScroll: true });
    else input.blur();
    if (selected) input.select();
  }
}

/** Takes the keys that are meant for the box, and tells whether this was one. @param {KeyboardEvent} event */
export function entryTakes(event) {
  const all = inputs();
  const at = all.findIndex((input) => input === event.target);
  if (!handlers || (at < 0 && event.target !== document.body) || event.ctrlKey || event.metaKey) return false;
  if (event.key === 'Enter') {
    handlers.enter();
  } else if (event.key === 'Tab' && all.length > 0) {
    if (handlers.tab) handlers.tab();
    else all.at((at + (event.shiftKey ? -1 : 1)) % all.length)?.focus({ preventScroll: true });
  } else if (at < 0 && all.length > 0 && /^[-0-9.(=]$/.test(event.key)) {
    // The key itself then goes to the field. Letters are tools, so an equals sign leads the way for a name.
    all[0].focus({ preventScroll: true });
    if (event.key !== '=') return true;
  } else {
    return false;
  }
  event.preventDefault();
  return true;
}

export function startEntry() {
  box.addEventListener('input', () => handlers?.input?.());
}
