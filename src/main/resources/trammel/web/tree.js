// The tree around the present branch: the path runs from left to right, and the choices not taken fork off it.
/** @import { Candidate, Layer, State } from './types.js' */
import { byId, classes, svg } from './dom.js';
import { standing } from './plan.js';
import { origin, pointed, pointOnHover } from './pointing.js';
import { command, onState } from './server.js';

const TRUNK = 46;
const MOST_SIBLINGS = 3;
const LONGEST_NAME = 12;
const LETTER = 7;

/** @type {Candidate} Stands for the rivals of a layer that has not been searched. */
const UNSEARCHED = { number: 0, words: 'other results have not been looked for', figures: 'unknown', dead: false, current: false };

const box = byId('tree');
const picture = /** @type {SVGSVGElement} */ (box.firstElementChild);

/** @param {Layer} layer @param {Candidate} candidate @param {number} rank @param {number} x @param {number} pitch */
function sibling(layer, { number, words, figures, dead }, rank, x, pitch) {
  const y = TRUNK + [-18, -35, 29][rank];
  const end = rank === 2 ? x - pitch / 2 : x;
  const node = svg(
    'g',
    { class: classes({ sibling: true, dead }), 'data-name': layer.name },
    svg('title', {}, `${layer.name}: ${words} (${figures})`),
    svg('path', { d: `M${x - pitch + 5} ${TRUNK}C${x - pitch / 2} ${TRUNK} ${end - pitch / 2} ${y} ${end} ${y}` }),
    svg('circle', { cx: end, cy: y, r: 6.5 }),
    svg('text', { x: end, y: y + 3 }, dead ? '×' : String(number || '?')),
  );
  node.addEventListener('click', () => command(number ? 'choose' : 'goto', { layer: layer.index, number }));
  return node;
}

/** @param {Layer} layer @param {string} style @param {number} x @param {number} pitch */
function station({ index, name, words, stop, candidates }, style, x, pitch) {
  const node = svg(
    'g',
    { class: `${style} ${classes({ station: true, stop })}`, 'data-name': name, 'data-layer': index },
    svg('title', {}, `${name}: ${words}`),
    svg('rect', { x: x - pitch / 2, y: TRUNK - 10, width: pitch, height: 36, rx: 5 }),
    svg('path', { d: `M${x - pitch + 4} ${TRUNK}H${x}` }),
    svg('circle', { cx: x, cy: TRUNK, r: candidates.length > 1 || style.includes('current') ? 4.5 : 2.8 }),
    svg('text', { x, y: TRUNK + 20 }, name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name),
  );
  node.addEventListener('click', () => command('goto', { layer: index }));
  pointOnHover(node, name, 'tree');
  return node;
}

/** @param {Element|null} node */
function bringIntoSight(node) {
  const x = Number(node?.querySelector('circle')?.getAttribute('cx') ?? NaN);
  if (x < box.scrollLeft + 40 || x > box.scrollLeft + box.clientWidth - 40) box.scrollLeft = x - box.clientWidth / 2;
}

/** @param {State} state */
function show({ layers: listed, layerCount, position, reach }) {
  const layers = listed.filter((layer) => layer.inTree);
  const longest = Math.min(LONGEST_NAME, Math.max(...layers.map(({ name }) => name.length)));
  const pitch = Math.max(46, LETTER * (longest + 1), Math.min(84, (box.clientWidth - 50) / layers.length));
  /** @param {number} i */
  const xOf = (i) => 10 + (i + 1) * pitch;
  picture.setAttribute('width', String(xOf(layers.length - 1) + pitch / 2));
  picture.replaceChildren(
    ...layers.flatMap((layer, i) => (layer.unsearched ? [UNSEARCHED] : layer.candidates)
      .filter((candidate) => !candidate.current)
      .slice(0, MOST_SIBLINGS)
      .map((candidate, rank) => sibling(layer, candidate, rank, xOf(i), pitch))),
    ...layers.map((layer, i) => station(layer, standing(layer, position, reach), xOf(i), pitch)),
  );
  if (position < layerCount) bringIntoSight(picture.querySelector('.current'));
}

export function startTree() {
  onState(show);
  pointed.listen(({ layer }) => {
    for (const node of picture.querySelectorAll('.station')) node.classList.toggle('pointed', node.getAttribute('data-layer') === String(layer));
    if (origin !== 'tree') bringIntoSight(picture.querySelector('.pointed'));
  });
}
