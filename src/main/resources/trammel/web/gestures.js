// The pointer on the figure: pointing, clicking, dragging, panning, zooming and pinching.
/** @import { Mark, Xy } from './types.js' */
import { pixelOf, steer, surface, view } from './canvas.js';
import { startDrag } from './dragging.js';
import { aim, place, tool } from './drawing.js';
import { showLine } from './editor.js';
import { isObject, markAt } from './hit.js';
import { point, selection, subjectOf, toggleSelected } from './pointing.js';
import { choose } from './stepper.js';

/** How far the pointer may slip during a click, in pixels. */
const SLIP = 4;

/** @type {Map<number, Xy>} */
const fingers = new Map();

/** @type {{from: Xy, mark: Mark|null, primary: boolean, moved: boolean, drag?: ReturnType<typeof startDrag>}|null} */
let press = null;

/** @param {Xy} a @param {Xy} b */
const gap = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** @param {Xy} pixel */
function hover(pixel) {
  if (tool.value !== 'select') return aim(pixel);
  const mark = markAt(pixel);
  surface.classList.toggle('over', mark !== null);
  point(mark && !mark.choice ? subjectOf(mark) : null, 'figure');
}

/** @param {Xy} pixel @param {Mark|null} mark */
function click(pixel, mark) {
  if (tool.value !== 'select') place(pixel);
  else if (mark?.choice) choose(mark.choice);
  else if (mark) toggleSelected(subjectOf(mark));
  else selection.set([]);
}

/** @param {PointerEvent} event */
function down(event) {
  const from = pixelOf(event);
  if (event.button > 1) return;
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
  if (!press || !last) return hover(pixel);
  if (!press.moved) {
    if (gap(pixel, press.from) < SLIP) return;
    press.moved = true;
    point(null);
    surface.classList.add('held');
    const { mark } = press;
    if (mark && isObject(mark) && !mark.choice && mark.role !== 'frame') press.drag = startDrag(mark.name, event.shiftKey);
  }
  fingers.set(event.pointerId, pixel);
  const other = [...fingers].find(([id]) => id !== event.pointerId)?.[1];
  if (press.drag) press.drag.move(view.toPlane(pixel));
  else if (other) steer(() => view.zoom(other, gap(pixel, other) / Math.max(1, gap(last, other))));
  else steer(() => view.pan(pixel[0] - last[0], pixel[1] - last[1]));
}

/** @param {PointerEvent} event */
function up(event) {
  fingers.delete(event.pointerId);
  if (!press || fingers.size > 0) return;
  if (event.type === 'pointercancel') press.drag?.cancel();
  else if (press.drag) press.drag.drop(view.toPlane(pixelOf(event)));
  else if (!press.moved && press.primary) click(press.from, press.mark);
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
  surface.addEventListener('dblclick', (event) => {
    const line = tool.value === 'select' && markAt(pixelOf(event))?.line;
    if (line) showLine(line);
  });
}
