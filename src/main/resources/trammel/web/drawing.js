// The drawing tools. They gather clicks and typed values; the server snaps, infers, and writes the statements.
/** @import { Aim, Parameters, Xy } from './types.js' */
import { scene, showLayer, steer, surface, view } from './canvas.js';
import { byId } from './dom.js';
import { closeEntry, entered, fillEntry, openEntry, placeEntry, showReadings, tell } from './entry.js';
import { objectsAt, REACH } from './hit.js';
import { markOf } from './paint.js';
import { FRAME, selection } from './pointing.js';
import { command, follower, onState } from './server.js';
import { prompt, tool, TOOLS } from './tools.js';

/** @typedef {{at: Xy, on: string[], point: boolean, reach: number}} Click with the point or curves that it fell on */

/** @type {Click[]} */
let clicks = [];

/** @type {Record<string, string>} What was typed before the earlier clicks. */
let typed = {};

/** The curve that the last gesture made, from which the next goes on. */
let previous = '';

/** The signed angle that the pointer has swept since an arc's start. */
let swept = 0;

let construction = false;

/** How many shapes the user has ended. An answer that comes after that must not start the next. */
let endings = 0;

/** @type {{pixel: Xy, plain: boolean}|null} Where the pointer is, and whether snapping is held off. */
let pointer = null;

/** Clicks wait for the one before, whose new points they may fall on. */
let placing = Promise.resolve();

const stages = () => TOOLS[tool.value].clicks ?? [];
export const isDrawing = () => stages().length > 0;

/** @param {Click[]} gathered */
function gather(gathered) {
  clicks = gathered;
  typed = gathered.length > 1 ? { ...typed, ...entered() } : {};
  swept = 0;
  aimer.cancel();
  showLayer('overlay', []);
  if (!isDrawing()) return closeEntry();
  const [words, ...fields] = stages()[Math.min(clicks.length, stages().length - 1)];
  prompt.set(words);
  openEntry(fields, { enter: finish, input: aimAgain });
  aimAgain();
}

/** @param {Xy} pixel @param {boolean} plain @returns {Click} */
function clickAt(pixel, plain) {
  const under = plain ? [] : objectsAt(pixel);
  const [x, y] = view.toPlane(pixel);
  const point = under[0]?.kind === 'point';
  return {
    at: point ? [under[0].at[0], under[0].at[1]] : [view.rounded(x), view.rounded(y)],
    on: under.slice(0, point ? 1 : 2).map(({ name }) => name),
    point,
    reach: plain ? 0 : REACH / view.scale,
  };
}

/** Follows the pointer around an arc's centre, since its ends alone do not tell which way it goes. @param {Click[]} all */
function isClockwise(all) {
  if (all.length < 3 || all.length < stages().length) return false;
  const [from, to] = all.slice(-2).map(({ at }) => Math.atan2(at[1] - all[0].at[1], at[0] - all[0].at[0]));
  const turn = to - from - swept;
  swept = (swept + Math.atan2(Math.sin(turn), Math.cos(turn))) % (2 * Math.PI);
  return swept < 0;
}

/** @param {Click} one @param {Click} other @param {number} pixels */
const near = (one, other, pixels) => Math.hypot(one.at[0] - other.at[0], one.at[1] - other.at[1]) * view.scale < pixels;

/** @param {Click[]} all */
const closes = (all) => Boolean(TOOLS[tool.value].open) && all.length > 3 && near(all[0], all[all.length - 1], REACH);

/** @param {Click[]} all @returns {Parameters} */
function gestureOf(all) {
  const closed = closes(all);
  /** @type {Parameters} */
  const parameters = { ...typed, ...entered(), kind: tool.value, clockwise: isClockwise(all), closed, construction, previous };
  all.slice(0, closed ? -1 : undefined).forEach(({ at, on, reach }, i) =>
    Object.assign(parameters, { [`x${i}`]: at[0], [`y${i}`]: at[1], [`on${i}`]: on.join(' '), [`reach${i}`]: reach }));
  return parameters;
}

const aimer = follower('aim', (/** @type {Aim} */ { marks = [], inferred = [], partners = [], readings = {}, problem }) => {
  const aimed = pointer && clickAt(pointer.pixel, pointer.plain);
  const typing = Object.keys(entered()).length > 0;
  const caught = aimed?.point && !(typing && clicks.length > 0) ? aimed : null;
  showLayer('overlay', [
    ...scene.value.marks.filter((mark) => mark.name && !mark.labels && partners.includes(mark.name)).map((mark) => ({ ...mark, role: 'partner' })),
    ...(problem ? clicks.map(({ at }) => markOf('point', 'pending', at)) : marks.map((mark) => ({ ...mark, role: 'pending' }))),
    ...(caught ? [markOf('point', 'place', caught.at)] : []),
  ]);
  showReadings(readings);
  // Right after a click the pointer is still on it, which is nothing to complain of.
  const resting = aimed && (clicks.length > 0 ? near(aimed, clicks[clicks.length - 1], REACH) : !caught);
  if (problem) tell(resting && !(typing && clicks.length > 0) ? [] : [problem], true);
  else tell([...(caught && tool.value !== 'fillet' ? [`coincident with ${caught.on[0]}`] : []), ...new Set(inferred)]);
});

function aimAgain() {
  if (!pointer || !isDrawing()) return;
  placeEntry(pointer.pixel);
  aimer.send(gestureOf([...clicks, clickAt(pointer.pixel, pointer.plain)]));
}

/** Shows what a click would make. @param {Xy} pixel @param {boolean} plain whether snapping and inference are held off */
export function aim(pixel, plain) {
  pointer = { pixel, plain };
  aimAgain();
}

/** @param {boolean} plain */
export function holdOff(plain) {
  if (pointer && pointer.plain !== plain) aim(pointer.pixel, plain);
}

/** @param {Click[]} all */
async function draw(all) {
  const [gesture, texts, name, before] = [gestureOf(all), entered(), tool.value, endings];
  // Typing for the next piece may start before this one is answered.
  fillEntry({});
  aimer.cancel();
  steer();
  const drawn = (await command('draw', gesture))?.drawn;
  if (endings !== before) return;
  if (!drawn) return fillEntry(texts);
  const early = entered();
  const end = TOOLS[name].chain && scene.value.marks.find((mark) => mark.kind === 'point' && mark.name === drawn.end && mark.role !== 'sketch');
  previous = end || name === 'fillet' ? drawn.curve : '';
  gather(end ? [{ at: [end.at[0], end.at[1]], on: [end.name], point: true, reach: REACH / view.scale }] : []);
  fillEntry(early);
}

/** @param {Click} click */
async function take(click) {
  const all = [...clicks, click];
  const { open } = TOOLS[tool.value];
  const again = clicks.length > 0 && near(click, clicks[clicks.length - 1], 3) && Object.keys(entered()).length === 0;
  if (again) await (open && clicks.length > 1 ? draw(clicks) : gather([]));
  else if (open ? closes(all) : all.length === stages().length) await draw(all);
  else gather(all);
}

/** @param {Xy} pixel @param {boolean} plain */
export function place(pixel, plain) {
  pointer = { pixel, plain };
  placing = placing.then(() => (isDrawing() ? take(clickAt(pixel, plain)) : undefined));
}

/** Enter ends a curve that could go on, and otherwise clicks where the pointer is. */
function finish() {
  if (TOOLS[tool.value].open) placing = placing.then(() => (clicks.length > 1 ? draw(clicks) : undefined));
  else if (pointer && (clicks.length > 0 || clickAt(pointer.pixel, false).point)) place(pointer.pixel, pointer.plain);
}

/** Ends the shape in hand, and tells whether there was one. A spline keeps what it has. */
export function endShape() {
  const had = clicks.length > 0;
  if (TOOLS[tool.value].open && clicks.length > 1) {
    finish();
  } else if (had) {
    endings++;
    gather([]);
  }
  return had;
}

/** With objects selected it switches those, and otherwise what is drawn next. */
export async function toggleConstruction() {
  const names = selection.value.filter((item) => typeof item === 'string');
  if (names.length > 0) {
    if (await command('construction', { names: names.join(' ') })) selection.set([]);
    return;
  }
  construction = !construction;
  byId('construction').ariaPressed = String(construction);
  aimAgain();
}

export function startDrawing() {
  let former = tool.value;
  tool.listen((chosen) => {
    const goesOn = TOOLS[former].chain && TOOLS[chosen].chain;
    former = surface.dataset.tool = chosen;
    previous = goesOn ? previous : '';
    endings += goesOn ? 0 : 1;
    prompt.set('');
    gather(goesOn ? clicks : []);
  });
  onState((state) => {
    // An undo may have taken away what the gesture stands on.
    const gone = (/** @type {string} */ name) => name !== '' && ![...FRAME, ...state.scene.marks].some((mark) => mark.name === name);
    if (!state.drawn && (gone(previous) || clicks.some(({ on }) => on.some(gone)))) {
      previous = '';
      gather([]);
    }
  });
  byId('construction').addEventListener('click', () => {
    byId('construction').blur();
    toggleConstruction();
  });
}
