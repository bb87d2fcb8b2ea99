// The pointer on the figure: pointing, clicking, dragging, turning, panning, zooming and pinching.
/** @import { Mark, Xy } from './types.js' */
import { pixelOf, steer, surface, view } from './canvas.js';
import { startDrag } from './dragging.js';
import { aim, isDrawing, place } from './drawing.js';
import { showLine } from './editor.js';
import { isObject, markAt, objectsAt } from './hit.js';
import { startMarquee } from './marquee.js';
import { editInPlace, endMeasuring, measureAt } from './measuring.js';
import { point, selection, subjectOf, toggleSelected } from './pointing.js';
import { state } from './server.js';
import { choose } from './stepper.js';
import { tool } from './tools.js';
import { turn } from './turning.js';

/** How far the pointer may slip during a click, in pixels. */
const SLIP = 4;

/** @typedef {{move: (to: Xy) => unknown, drop: (to: Xy) => unknown, cancel: () => unknown}} Hold an object or a box */

/** @type {Map<number, Xy>} */
const fingers = new Map();

/** @type {{from: Xy, mark: Mark|null, primary: boolean, moved: boolean, turns?: boolean, drag?: Hold}|null} */
let press = null;

/** @param {Xy} a @param {Xy} b */
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {Xy} pixel @param {boolean} plain */
function hover(pixel, plain) {
  aim(pixel, plain);
  if (isDrawing()) return;
  const mark = tool.value === 'select' ? markAt(pixel) : (objectsAt(pixel)[0] ?? null);
  surface.classList.toggle('over', mark !== null);
  point(mark && !mark.choice && mark.role !== 'frame' ? subjectOf(mark) : null, 'figure');
}

/** @param {Xy} pixel @param {Mark|null} mark @param {boolean} plain */
function click(pixel, mark, plain) {
  if (isDrawing()) return place(pixel, plain);
  if (tool.value === 'dimension') return measureAt(pixel);
  endMeasuring();
  if (mark?.choice) choose(mark.choice);
  else if (mark) toggleSelected(subjectOf(mark));
  else selection.set([]);
}

/** @param {PointerEvent} event */
function down(event) {
  const from = pixelOf(event);
  if (event.button > 2) return;
  surface.setPointerCapture(event.pointerId);
  fingers.set(event.pointerId, from);
  if (press) {
    press.moved = true;
  } else {
    const primary = event.button === 0;
    press = { from, primary, moved: false, mark: primary && tool.value === 'select' ? markAt(from) : null };
  }
}

/** @param {PointerEvent} event */
function move(event) {
  const pixel = pixelOf(event);
  const last = fingers.get(event.pointerId);
  if (!press || !last) return hover(pixel, event.shiftKey);
  if (!press.moved) {
    if (gap(pixel, press.from) < (isDrawing() ? 3 * SLIP : SLIP)) return;
    press.moved = true;
    point(null);
    surface.classList.add('held');
    const { mark } = press;
    const pans = !press.primary || tool.value !== 'select' || event.ctrlKey || event.metaKey;
    if (state.value?.spatial) press.turns = !pans;
    else if (!pans && mark && isObject(mark) && !mark.choice && mark.role !== 'frame') press.drag = startDrag(mark.name, event.shiftKey);
    else if (!pans && event.pointerType !== 'touch') press.drag = startMarquee(press.from);
  }
  fingers.set(event.pointerId, pixel);
  const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
  if (press.drag) press.drag.move(view.toPlane(pixel));
  else if (other) steer(() => view.zoom(other, gap(pixel, other) / Math.max(1, gap(last, other))));
  else if (press.turns) turn(pixel[0] - last[0], pixel[1] - last[1]);
  else steer(() => view.pan(pixel[0] - last[0], pixel[1] - last[1]));
}

/** @param {PointerEvent} event */
function up(event) {
  fingers.delete(event.pointerId);
  if (!press || fingers.size > 0) return;
  if (event.type === 'pointercancel') press.drag?.cancel();
  else if (press.drag) press.drag.drop(view.toPlane(pixelOf(event)));
  else if (!press.moved && press.primary) click(press.from, press.mark, event.shiftKey);
  press = null;
  surface.classList.remove('held');
}

/** Gives up a drag that is under way, and tells whether there was one. */
export function cancelDrag() {
  const drag = press?.drag;
  drag?.cancel();
  press = null;
  surface.classList.remove('held');
  return drag !== undefined;
}

/** @param {WheelEvent} event */
function wheel(event) {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  // A pinch on a touchpad arrives as a slow wheel with the control key.
  steer(() => view.zoom(pixelOf(event), Math.exp(-pixels / (event.ctrlKey ? 120 : 500))));
}

export function startGestures() {
  surface.addEventListener('pointerdown', down);
  surface.addEventListener('pointermove', move);
  surface.addEventListener('pointerup', up);
  surface.addEventListener('pointercancel', up);
  surface.addEventListener('pointerleave', () => point(null));
  surface.addEventListener('wheel', wheel, { passive: false });
  surface.addEventListener('contextmenu', (event) => event.preventDefault());
  surface.addEventListener('dblclick', async (event) => {
    const mark = isDrawing() ? null : markAt(pixelOf(event));
    const edited = mark?.dimension && (await editInPlace(mark, pixelOf(event)));
    if (mark?.line && !edited && tool.value === 'select') showLine(mark.line);
  });
}
