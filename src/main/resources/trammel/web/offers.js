// The bar of what can be done with the selection: the constraints that fit it, tracing and deleting.
/** @import { Offer } from './types.js' */
import { scene } from './canvas.js';
import { button, byId, html } from './dom.js';
import { selection } from './pointing.js';
import { ask, command } from './server.js';
import { traced } from './sweep.js';
import { tool } from './tools.js';

const bar = byId('offers');
const names = () => selection.value.filter((item) => typeof item === 'string');
const lines = () => selection.value.filter((item) => typeof item === 'number');

/** @param {string} predicate */
async function constrain(predicate, value = '') {
  if (await command('constrain', { predicate, value, names: names().join(' ') })) selection.set([]);
}

/** @param {Offer} offer */
function askForValue({ predicate, value }) {
  const input = html('input', { value, 'aria-label': predicate, autocomplete: 'off', spellcheck: false });
  const form = html('form', {}, html('code', {}, `${predicate}(${names().join(', ')})`), input, html('button', { class: 'primary' }, 'Add'));
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    constrain(predicate, input.value);
  });
  bar.replaceChildren(form);
  input.focus();
  input.select();
}

export async function deleteSelection() {
  if (selection.value.length === 0) return;
  if (await command('delete', { names: names().join(' '), lines: lines().join(' ') })) selection.set([]);
}

function traceButton() {
  const [name] = names();
  const isPoint = scene.value.marks.some((mark) => mark.name === name && mark.kind === 'point' && mark.role !== 'frame');
  if (selection.value.length !== 1 || !isPoint) return [];
  const on = traced.value === name;
  const toggle = () => {
    traced.set(on ? '' : name);
    selection.set([]);
  };
  return [button({ id: 'follow', 'aria-pressed': on, title: 'Draw its path when a dimension is played or moved' }, toggle, 'trace')];
}

/** @param {(string|number)[]} chosen */
async function refresh(chosen) {
  bar.hidden = true;
  if (chosen.length === 0 || tool.value !== 'select') return;
  /** @type {{offers?: Offer[], nameable?: boolean}} */
  const { offers = [], nameable } = (await ask('offers', { names: names().join(' '), lines: lines().join(' ') })) ?? {};
  if (chosen !== selection.value) return;
  bar.replaceChildren(
    html('code', {}, chosen.map((item) => (typeof item === 'number' ? `line ${item}` : item)).join(', ')),
    ...offers.map((offer) => offer.value === undefined
      ? button({ 'data-predicate': offer.predicate }, () => constrain(offer.predicate), offer.predicate)
      : button({ 'data-predicate': offer.predicate, class: 'measure' }, () => askForValue(offer), `${offer.predicate}…`)),
    ...traceButton(),
    nameable ? button({ id: 'name', class: 'measure' }, () => command('name', { line: lines()[0] }), 'name it, for a slider') : '',
    button({ id: 'delete', class: 'danger' }, deleteSelection, 'delete'),
  );
  bar.hidden = false;
}

export function startOffers() {
  selection.listen(refresh);
}
