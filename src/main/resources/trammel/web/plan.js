// The plan, one layer a row, and the breakpoints.
/** @import { Layer, State } from './types.js' */
import { button, byId, classes, html } from './dom.js';
import { origin, pointed, pointOnHover } from './pointing.js';
import { command, onState } from './server.js';

const list = byId('layers');

/** The classes that say where a layer stands. @param {Layer} layer @param {number} position @param {number} reach */
export function standing({ index }, position, reach) {
  return classes({ current: index === position, ahead: index > position, failed: index === reach });
}

/** @param {Layer} layer @param {string} style */
function row({ index, name, words, aids, twins, text, stop, candidates }, style) {
  const taken = candidates.find((candidate) => candidate.current);
  const item = html(
    'li',
    { class: style, 'data-name': name, 'data-layer': index },
    button({ class: 'stop', 'aria-pressed': stop, title: `Breakpoint at ${name}` }, () => command('stop', { layer: index }), String(index + 1)),
    button({ class: 'layer', title: text }, () => command('goto', { layer: index }), html('b', {}, [name, ...twins].join(', ')),
      html('span', {}, words), ...aids.map((aid) => html('span', { class: 'aid' }, aid))),
    taken ? html('span', { class: 'fork', title: taken.words }, `${taken.number} of ${candidates.length}`) : '',
  );
  pointOnHover(item, name, 'plan');
  return item;
}

/** A row that stands for the layers that are not listed. @param {number} count @param {string} which @param {number} layer */
function beyond(count, which, layer) {
  return count > 0 ? [html('li', { class: 'quiet' }, button({}, () => command('goto', { layer }), `Go to the ${count} ${which} layers`))] : [];
}

/** @param {State} state */
function show({ layers, layerCount, position, reach, breakpoints }) {
  const from = layers[0]?.index ?? 0;
  const to = from + layers.length;
  list.replaceChildren(
    ...beyond(from, 'earlier', from - 1),
    ...layers.filter((layer) => !layer.alias || layer.stop || layer.index === position).map((layer) => row(layer, standing(layer, position, reach))),
    ...beyond(layerCount - to, 'later', to),
  );
  if (layerCount === 0) list.append(html('li', { class: 'quiet' }, 'The steps that build the figure will be listed here.'));
  const reveal = () => list.querySelector('.current')?.scrollIntoView({ block: 'nearest' });
  // Rows out of sight have only an estimated height, so the first scroll can fall short.
  reveal();
  requestAnimationFrame(() => requestAnimationFrame(reveal));
  byId('break').hidden = layerCount === 0;
  byId('breakpoints').replaceChildren(...breakpoints.map(({ id, text }) =>
    html('li', {}, html('code', {}, text), button({ 'aria-label': 'Remove the breakpoint' }, () => command('unbreak', { id }), '×'))));
}

export function startPlan() {
  onState(show);
  pointed.listen(({ layer }) => {
    for (const item of list.querySelectorAll('li')) item.classList.toggle('pointed', item.dataset.layer === String(layer));
    if (origin !== 'plan') list.querySelector('.pointed')?.scrollIntoView({ block: 'nearest' });
  });
  const condition = /** @type {HTMLInputElement} */ (byId('condition'));
  byId('break').addEventListener('submit', async (event) => {
    event.preventDefault();
    if (await command('break', { condition: condition.value })) condition.value = '';
  });
}
