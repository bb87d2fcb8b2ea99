// The drawing tools. They gather clicks and show a rubber band; the server writes the statements.
/** @import { Mark, Parameters, Xy } from './types.js' */
import { showLayer, steer, surface, view } from './canvas.js';
import { buttonsOf } from './dom.js';
import { isObject, markAt } from './hit.js';
import { markOf } from './paint.js';
import { selection } from './pointing.js';
import { command } from './server.js';
import { Signal } from './signal.js';

/** @typedef {{at: Xy, on: Mark|null}} Spot a click, and the point or curve that it fell on */

/** @type {Record<string, string[]>} What each click of a tool is for. */
const CLICKS = {
  select: [],
  point: ['Click to place a point'],
  segment: ['Click where the segment starts', 'Click where it ends; Esc ends the chain'],
  circle: ['Click the centre', 'Click on the rim'],
  arc: ['Click the centre', 'Click where the arc starts', 'Sweep either way, and click where it ends'],
};

export const tool = new Signal('select');

/** What the next click will do. */
export const prompt = new Signal('');

/** @type {Spot[]} */
let spots = [];

/** The signed angle that the pointer has swept since an arc's start. */
let swept = 0;

/** Clicks wait for the one before, whose new points they may fall on. */
let placing = Promise.resolve();

/** @param {Spot[]} gathered */
function gather(gathered) {
  spots = gathered;
  swept = 0;
  prompt.set(CLICKS[tool.value][spots.length] ?? '');
  showLayer('overlay', spots.map((spot) => markOf('point', 'pending', spot.at)));
}

/** @param {Xy} pixel @returns {Spot} */
function spotAt(pixel) {
  const on = markAt(pixel, (mark) => isObject(mark) && !mark.choice);
  const [x, y] = view.toPlane(pixel);
  return { on, at: on?.kind === 'point' ? [on.at[0], on.at[1]] : [view.rounded(x), view.rounded(y)] };
}

/** @param {Xy} to @returns {Mark[]} */
function rubberBand(to) {
  if (spots.length === 0) return [];
  const first = spots[0].at;
  /** @param {Xy} at */
  const polar = ([x, y]) => [Math.hypot(x - first[0], y - first[1]), Math.atan2(y - first[1], x - first[0])];
  if (tool.value === 'circle') return [markOf('circle', 'pending', [...first, polar(to)[0]])];
  if (spots.length === 1) return [markOf('segment', 'pending', [...first, ...to])];
  const [radius, start] = polar(spots[1].at);
  const turn = polar(to)[1] - start - swept;
  swept = (swept + Math.atan2(Math.sin(turn), Math.cos(turn))) % (2 * Math.PI);
  return [markOf('arc', 'pending', [...first, radius, start + Math.min(0, swept), Math.abs(swept)])];
}

/** Shows what a click would make. @param {Xy} pixel */
export function aim(pixel) {
  const spot = spotAt(pixel);
  const caught = spot.on ? [{ ...spot.on, role: spot.on.kind === 'point' ? 'place' : 'pending' }] : [];
  showLayer('overlay', [...rubberBand(spot.at), ...[...spots, spot].map(({ at }) => markOf('point', 'pending', at)), ...caught]);
}

/** @param {Xy} pixel */
async function take(pixel) {
  if (tool.value === 'select') return;
  const spot = spotAt(pixel);
  if (spots.some(({ at }) => Math.hypot(at[0] - spot.at[0], at[1] - spot.at[1]) * view.scale < 3)) return gather([]);
  const all = [...spots, spot];
  if (all.length < CLICKS[tool.value].length) return gather(all);
  rubberBand(spot.at);
  /** @type {Parameters} */
  const parameters = { kind: tool.value, clockwise: swept < 0 };
  all.forEach(({ at, on }, i) => Object.assign(parameters, { [`x${i}`]: at[0], [`y${i}`]: at[1], [`on${i}`]: on?.name ?? '' }));
  steer();
  const drawn = await command('draw', parameters);
  // A chain of segments goes on from its new end, until it meets a point that was there.
  const end = spotAt(pixel);
  gather(drawn && tool.value === 'segment' && spot.on?.kind !== 'point' && end.on?.kind === 'point' ? [end] : []);
}

/** @param {Xy} pixel */
export function place(pixel) {
  placing = placing.then(() => take(pixel));
}

/** Drops the shape in hand, or else the tool, or else the selection. */
export function letGo() {
  if (spots.length > 0) gather([]);
  else if (tool.value !== 'select') tool.set('select');
  else selection.set([]);
}

export function startDrawing() {
  const buttons = buttonsOf('tools', 'tool');
  for (const [button, name] of buttons) button.addEventListener('click', () => tool.set(name));
  tool.listen((chosen) => {
    for (const [button, name] of buttons) button.ariaPressed = String(name === chosen);
    surface.dataset.tool = chosen;
    selection.set([]);
    gather([]);
  });
  tool.set('select');
}
