// The tree around the present branch: the path runs from left to right, and the choices not taken fork off it.
/** @import { Candidate, Layer, State } from './types.js' */
import { byId, classes, svg } from './dom.js';
import { origin, pointed, pointOnHover } from './pointing.js';
import { command, onState } from './server.js';

const TRUNK = 46;
const MOST_SIBLINGS = 3;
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
    svg('text', { x: end, y: y + 3 }, dead ? '×' : String(number)),
  );
  node.addEventListener('click', () => command('choose', { layer: layer.index, number }));
  return node;
}

/** @param {Layer} layer @param {number} position @param {number} x @param {number} pitch */
function station({ index, name, words, stop, candidates }, position, x, pitch) {
  const room = Math.floor(pitch / 7);
  const node = svg(
    'g',
    { class: classes({ station: true, current: index === position, ahead: index > position, stop }), 'data-name': name },
    svg('title', {}, `${name}: ${words}`),
    svg('rect', { x: x - pitch / 2, y: TRUNK - 10, width: pitch, height: 36, rx: 5 }),
    svg('path', { d: `M${x - pitch + 4} ${TRUNK}H${x}` }),
    svg('circle', { cx: x, cy: TRUNK, r: candidates.length > 1 || index === position ? 4.5 : 2.8 }),
    svg('text', { x, y: TRUNK + 20 }, name.length > room ? `${name.slice(0, room - 1)}…` : name),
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
function show({ layers: listed, position }) {
  const layers = listed.filter((layer) => layer.inTree);
  const pitch = Math.max(46, Math.min(84, (box.clientWidth - 50) / layers.length));
  /** @param {number} i */
  const xOf = (i) => 10 + (i + 1) * pitch;
  picture.setAttribute('width', String(xOf(layers.length - 1) + pitch / 2));
  picture.replaceChildren(
    ...layers.flatMap((layer, i) => layer.candidates
      .filter((candidate) => !candidate.current)
      .slice(0, MOST_SIBLINGS)
      .map((candidate, rank) => sibling(layer, candidate, rank, xOf(i), pitch))),
    ...layers.map((layer, i) => station(layer, position, xOf(i), pitch)),
  );
  bringIntoSight(picture.querySelector('.current'));
}

export function startTree() {
  onState(show);
  pointed.listen(({ names }) => {
    for (const node of picture.querySelectorAll('.station')) node.classList.toggle('pointed', names.includes(node.getAttribute('data-name') ?? ''));
    if (origin !== 'tree') bringIntoSight(picture.querySelector('.pointed'));
  });
}
