// The stepping buttons, where the construction stands, and the candidates on offer.
/** @import { State } from './types.js' */
import { button, buttonsOf, byId, classes, html } from './dom.js';
import { command, onState, state } from './server.js';

const moves = buttonsOf('moves', 'move');

/** Takes a candidate of the layer on offer. @param {number} number */
export function choose(number) {
  const now = state.value;
  if (now && now.position < now.layerCount) command('choose', { layer: now.position, number });
}

/** @param {State} now */
function show({ layers, layerCount, position, reach }) {
  const layer = layers.find(({ index }) => index === position);
  for (const [control, move] of moves) {
    control.disabled = move === 'restart' || move === 'back' ? position === 0 : position >= reach;
  }
  const forks = layers.some(({ candidates }) => candidates.length > 1);
  const where = byId('where');
  if (layer) where.replaceChildren(`${position + 1} of ${layerCount} · `, html('b', {}, layer.name), html('span', { title: layer.words }, ` ${layer.words}`));
  else if (layerCount === 0) where.replaceChildren();
  else where.replaceChildren(`Built in ${layerCount} ${layerCount === 1 ? 'layer' : 'layers'}. Step back${forks ? ', or click a fork' : ' to see how'}.`);
  where.title = where.textContent ?? '';
  byId('candidates').replaceChildren(...(layer?.candidates ?? []).map(({ number, words, figures, current, dead }) =>
    button({ class: classes({ current, dead }), title: words }, () => choose(number), html('b', {}, String(number)), ` · ${words} · ${figures}`)));
  if (layer?.unsearched) {
    byId('candidates').append(button({ title: 'This can take up to a minute' }, () => command('search'), 'Look for other results'));
  }
}

/** Makes a move if its button could. @param {string} move */
export function press(move) {
  moves.find(([, name]) => name === move)?.[0].click();
}

export function startStepper() {
  for (const [control, move] of moves) control.addEventListener('click', () => command(move));
  onState(show);
}
