// The tools: what each asks of the user, its button, and which one is in hand.
import { button, byId, html, svg } from './dom.js';
import { Signal } from './signal.js';

/**
 * @typedef {object} Tool
 * @property {string} title
 * @property {string} key a capital is pressed with Shift; empty for none
 * @property {string} icon a path in a box of 20 by 20
 * @property {string[][]} [clicks] for each click what it is for, and then the fields that can be typed before it
 * @property {boolean} [chain] whether each piece starts at the end of the last
 * @property {boolean} [open] whether its last click repeats until the user ends it
 */

/** @param {...number} at x y of each */
const dots = (...at) => at.map((value, i) => (i % 2 ? `${value}m1.1 0a1.1 1.1 0 1 0 0 .01` : `M${value} `)).join('');

const AXIS = [['Click the centre'], ['Click the end of one axis', 'radius']];

/** @type {Record<string, Tool>[]} In the groups of the toolbar. */
const GROUPS = [
  {
    select: { title: 'Select and drag', key: 'v', icon: 'M5 3v13l3.5-3 2 4.5 2-1-2-4.3L15 12z' },
    dimension: { title: 'Dimension', key: 'm', icon: 'M3 9v8m14-8v8M4 14h12M6.5 12 4 14l2.5 2m7-4 2.5 2-2.5 2M8.5 4.5l2-1.5v7' },
  },
  {
    point: { title: 'Point', key: 'p', icon: `${dots(10, 10)}m.9 0a2 2 0 1 0 0 .01`, clicks: [['Click to place a point']] },
    segment: {
      title: 'Chain of lines', key: 'l', icon: `m5 15 10-10${dots(4.5, 15.5, 15.5, 4.5)}`, chain: true,
      clicks: [['Click where the line starts'], ['Click where it ends. T goes on with an arc, and Esc ends the chain', 'length', 'angle']],
    },
    'tangent-arc': {
      title: 'Tangent arc', key: 't', icon: `M2 16h8a6 6 0 0 0 0-12${dots(10, 16, 10, 4)}`, chain: true,
      clicks: [['Click the end of a curve'], ['Click where the arc ends. L goes on with a line, and Esc ends the chain', 'radius']],
    },
    fillet: { title: 'Fillet', key: 'F', icon: 'M4 17v-6a7 7 0 0 1 7-7h6M4 4h.01', clicks: [['Click a corner. Each fillet equals the last, unless you type a radius', 'radius']] },
    rectangle: {
      title: 'Rectangle by corners', key: 'r', icon: `M3 5h14v10H3z${dots(3, 15, 17, 5)}`,
      clicks: [['Click a corner'], ['Click the opposite corner', 'width', 'height']],
    },
    'centred-rectangle': {
      title: 'Centred rectangle', key: 'R', icon: `M3 5h14v10H3z${dots(10, 10)}`,
      clicks: [['Click the centre'], ['Click a corner', 'width', 'height']],
    },
    slot: {
      title: 'Slot', key: 's', icon: 'M6.5 6h7a4 4 0 0 1 0 8h-7a4 4 0 0 1 0-8zm0 4h.01m7 0h.01',
      clicks: [['Click the centre of one end'], ['Click the centre of the other', 'span'], ['Click on its side', 'width']],
    },
    polygon: {
      title: 'Regular polygon', key: 'P', icon: 'm2.5 10 3.75-6.5h7.5L17.5 10l-3.75 6.5h-7.5z',
      clicks: [['Click the centre'], ['Click a corner', 'sides', 'radius']],
    },
    circle: {
      title: 'Circle', key: 'o', icon: 'M17 10a7 7 0 1 0 0 .01M10 10h.01',
      clicks: [['Click the centre'], ['Click on the rim', 'diameter']],
    },
    arc: {
      title: 'Arc by its centre', key: 'a', icon: `M4 4a12 12 0 0 1 12 12M4 16h.01${dots(4, 4, 16, 16)}`,
      clicks: [['Click the centre'], ['Click where the arc starts', 'radius'], ['Sweep either way, and click where it ends']],
    },
    'three-point-arc': {
      title: 'Arc through three points', key: 'A', icon: `M3 14a7 7 0 0 1 14 0${dots(3, 14, 10, 7, 17, 14)}`,
      clicks: [['Click where the arc starts'], ['Click where it ends'], ['Click a place that it passes', 'radius']],
    },
    spline: {
      title: 'Spline', key: 'b', icon: 'M2.5 15C6 0 9 5 10 10s4 10 7.5-5', open: true,
      clicks: [['Click where the spline starts'], ['Click its control points. Enter ends it, and the first point closes it']],
    },
    ellipse: {
      title: 'Ellipse', key: 'e', icon: 'M18 10a8 5 0 1 0 0 .01M10 10h.01',
      clicks: [...AXIS, ['Click as far from that axis as the ellipse reaches', 'across']],
    },
    'elliptical-arc': {
      title: 'Arc of an ellipse', key: 'E', icon: `M18 12A8 6 0 1 0 4.3 16.2M10 12h.01${dots(18, 12, 4.3, 16.2)}`,
      clicks: [...AXIS, ['Click as far from that axis as the ellipse reaches', 'across'], ['Click where the arc starts'], ['Sweep either way, and click where it ends']],
    },
    parabola: {
      title: 'Arc of a parabola', key: '', icon: 'M3.5 3q6.5 27 13 0M10 11h.01',
      clicks: [['Click the vertex'], ['Click the focus'], ['Click where the arc starts'], ['Click where it ends']],
    },
    hyperbola: {
      title: 'Arc of a hyperbola', key: '', icon: 'M17 3C7 10 7 10 17 17M4 10h.01',
      clicks: [['Click the centre'], ['Click the vertex'], ['Click where the arc starts'], ['Click where it ends']],
    },
    conic: {
      title: 'Conic through five points', key: '', icon: `M17.5 10a7.5 5.5 0 1 0 0 .01${dots(10, 4.5, 17.1, 8.3, 14.4, 14.4, 5.6, 14.4, 2.9, 8.3)}`,
      clicks: ['first', 'second', 'third', 'fourth', 'last'].map((which) => [`Click the ${which} of its five points`]),
    },
  },
];

/** @type {Record<string, Tool>} */
export const TOOLS = Object.assign({}, ...GROUPS);

export const tool = new Signal('select');

/** What the next click will do. */
export const prompt = new Signal('');

/** @param {string} key */
const spelled = (key) => (key === key.toLowerCase() ? key.toUpperCase() : `Shift+${key}`);

/** @param {string} name @param {Tool} entry */
function toolButton(name, { title, key, icon }) {
  const attributes = { class: 'icon', 'data-tool': name, 'aria-pressed': name === tool.value, title: key ? `${title} (${spelled(key)})` : title, 'aria-label': title };
  const made = button(attributes, () => {
    // Enter and the digits belong to the tool from now on.
    made.blur();
    tool.set(name);
  }, svg('svg', { viewBox: '0 0 20 20' }, svg('path', { d: icon })));
  tool.listen((chosen) => (made.ariaPressed = String(chosen === name)));
  return made;
}

export function startTools() {
  byId('tools').prepend(...GROUPS.flatMap((group) => [...Object.entries(group).map(([name, entry]) => toolButton(name, entry)), html('hr')]));
  byId('toolkeys').replaceChildren(...Object.values(TOOLS).filter(({ key }) => key).map(({ title, key }) =>
    html('span', {}, html('kbd', {}, spelled(key)), ` ${title}`)));
}
