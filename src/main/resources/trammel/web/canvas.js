// The picture on the page: the scene, the layers over and under it, and the view of them.
/** @import { Frame, Mark, Scene, Xy } from './types.js' */
import { byId, debounced } from './dom.js';
import { paint } from './paint.js';
import { follower, look, onState } from './server.js';
import { Signal } from './signal.js';
import { Viewport } from './viewport.js';

const BLANK_SHEET = [-50, -30, 50, 30];

export const surface = byId('figure');
export const view = new Viewport(1, 1);
export const scene = new Signal(/** @type {Scene} */ ({ marks: [], extent: BLANK_SHEET, page: BLANK_SHEET, scale: 1, omitted: 0 }));

/** Why the present moment of a gesture has no figure; empty if it has one. */
export const trouble = new Signal('');

/** The origin and the axes, while they are on show to be picked. */
export const frame = new Signal(/** @type {Mark[]} */ ([]));

/** @type {Record<'frame'|'glow'|'loci'|'trace'|'overlay', Mark[]>} */
const layers = { frame: [], glow: [], loci: [], trace: [], overlay: [] };

/** Until the user takes over the view, it keeps the figure in sight. */
let automatic = true;
let framed = BLANK_SHEET;
let fitted = false;

/** Whether a fit still waits for its dimensions. */
let fitting = false;

/** Whether a gesture's frame is on show, rather than the state. */
let moving = false;

/** The last frame of a gesture, from which the next may tell only what has moved. */
let shownFrame = scene.value;

/** Points shrink where there are so many that they would hide the curves. */
function pointWeight() {
  const { marks, extent } = scene.value;
  const room = ((extent[2] - extent[0]) * view.scale + 200) * ((extent[3] - extent[1]) * view.scale + 200);
  const weight = Math.sqrt(room / (marks.filter((mark) => mark.kind === 'point').length + 1)) / 60;
  // In steps, or every point would be drawn anew whenever the extent changes a little.
  return Math.max(0.45, Math.min(1, Math.round(20 * weight) / 20));
}

function paintScene() {
  paint(byId('marks'), scene.value.marks, view, { scale: scene.value.scale, weight: pointWeight() });
}

const layout = follower('scene', (/** @type {{scene: Scene}} */ answer) => {
  scene.set(answer.scene);
  // Only now is it known how much room the dimensions take.
  const cramped = fitting && automatic && !view.shows(answer.scene.page);
  fitting = false;
  if (cramped) {
    view.fit(answer.scene.page, 12);
    repaint();
    layOut();
  }
});

function layOut() {
  if (!moving) layout.send({});
}

const layOutSoon = debounced(120, layOut);

/** Call after changing the view. */
function repaint() {
  look.scale = view.scale;
  paintScene();
  for (const [id, marks] of Object.entries(layers)) paint(byId(id), marks, view);
}

/** @param {keyof typeof layers} id @param {Mark[]} marks */
export function showLayer(id, marks) {
  layers[id] = marks;
  paint(byId(id), marks, view);
}

/** @param {Scene} last @param {Frame} moment @returns {Scene} */
function shifted(last, { moved = [], to = [], extent = last.extent }) {
  const marks = [...last.marks];
  moved.forEach((index, i) => (marks[index] = { ...marks[index], at: to[i] }));
  return { ...last, marks, extent };
}

/** Shows a moment of a gesture. With no figure, the last one stays, faded. @param {Frame} moment */
export function showFrame(moment) {
  moving = true;
  layout.cancel();
  if (moment.frame) {
    // A frame that was dropped unseen leaves the number behind, and the next then comes whole.
    look.frame = moment.frame;
    shownFrame = moment.scene ?? shifted(shownFrame, moment);
    scene.set(shownFrame);
  }
  if (trouble.value !== (moment.problem ?? '')) trouble.set(moment.problem ?? '');
}

/** @param {number[]} box */
function frameBox(box) {
  framed = box;
  view.fit(box, Math.min(85, 0.14 * Math.min(view.width, view.height)));
  repaint();
}

export function fit() {
  automatic = true;
  fitted = fitting = scene.value.marks.length > 0;
  frameBox(fitted ? scene.value.extent : BLANK_SHEET);
  layOut();
}

/** Widens the view to take in a box as well, unless the user has chosen the view. @param {number[]} box */
export function reveal(box) {
  if (!automatic || (box[0] >= framed[0] && box[1] >= framed[1] && box[2] <= framed[2] && box[3] <= framed[3])) return;
  frameBox(box.map((side, i) => (i < 2 ? Math.min : Math.max)(side, framed[i])));
  layOut();
}

/** Changes the view on the user's behalf. Dimensions are laid out afresh once a zoom has come to rest. */
export function steer(change = () => {}) {
  automatic = false;
  change();
  if (look.scale !== view.scale) layOutSoon();
  repaint();
}

/** @param {MouseEvent} event @returns {Xy} */
export function pixelOf(event) {
  const box = surface.getBoundingClientRect();
  return [event.clientX - box.left, event.clientY - box.top];
}

export function toggleNotes() {
  look.notes = !look.notes;
  byId('notes').ariaPressed = String(look.notes);
  layOut();
}

function measure() {
  const box = surface.getBoundingClientRect();
  [view.width, view.height] = [box.width, box.height];
  view.covered = byId('tools').getBoundingClientRect().right - box.left;
  if (automatic) fit();
  else repaint();
}

/** How much of the view's width or height a box takes. @param {number[]} box */
function share([left, bottom, right, top]) {
  return Math.max((right - left) / view.width, (top - bottom) / view.height) * view.scale;
}

export function startCanvas() {
  scene.listen(paintScene);
  frame.listen((marks) => showLayer('frame', marks));
  trouble.listen((problem) => surface.classList.toggle('stale', problem !== ''));
  onState((state) => {
    moving = false;
    trouble.set('');
    scene.set(state.scene);
    // While stepping, rivals come and go, and the view should not breathe with them.
    const least = state.position < state.reach ? 0.15 : 0.4;
    if (automatic && (!fitted || !view.shows(state.scene.extent) || share(state.scene.extent) < least)) fit();
  });
  new ResizeObserver(measure).observe(byId('stage'));
  measure();
  byId('fit').addEventListener('click', fit);
  byId('notes').addEventListener('click', toggleNotes);
}
