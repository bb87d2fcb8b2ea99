// The picture on the page: the scene, the layers over and under it, and the view of them.
/** @import { Frame, Mark, Scene, Xy } from './types.js' */
import { byId, debounced } from './dom.js';
import { paint } from './paint.js';
import { ask, look, onState } from './server.js';
import { Signal } from './signal.js';
import { Viewport } from './viewport.js';

export const surface = byId('figure');
export const view = new Viewport(1, 1);
export const scene = new Signal(/** @type {Scene} */ ({ marks: [], extent: [0, 0, 1, 1], scale: 1, omitted: 0 }));

/** Why the present moment of a gesture has no figure; empty if it has one. */
export const trouble = new Signal('');

/** @type {Record<'glow'|'loci'|'trace'|'overlay', Mark[]>} */
const layers = { glow: [], loci: [], trace: [], overlay: [] };

/** Until the user takes over the view, it keeps the figure in sight. */
let automatic = true;
let fitted = false;
let moving = false;

/** Points shrink where there are so many that they would hide the curves. */
function pointWeight() {
  const { marks, extent } = scene.value;
  const room = ((extent[2] - extent[0]) * view.scale + 200) * ((extent[3] - extent[1]) * view.scale + 200);
  return Math.max(0.45, Math.min(1, Math.sqrt(room / (marks.filter((mark) => mark.kind === 'point').length + 1)) / 60));
}

function paintScene() {
  paint(byId('marks'), scene.value.marks, view, { scale: scene.value.scale, weight: pointWeight() });
}

const layOutAgain = debounced(120, async () => {
  const answer = moving ? null : await ask('scene');
  if (answer && !moving) scene.set(answer.scene);
});

/** Call after changing the view. Dimensions are laid out afresh once a zoom has come to rest. */
function repaint() {
  paintScene();
  for (const [id, marks] of Object.entries(layers)) paint(byId(id), marks, view);
  if (look.scale !== view.scale) layOutAgain();
  look.scale = view.scale;
}

/** @param {keyof typeof layers} id @param {Mark[]} marks */
export function showLayer(id, marks) {
  layers[id] = marks;
  paint(byId(id), marks, view);
}

/** Shows a moment of a gesture. With no figure, the last one stays, faded. @param {Frame} frame */
export function showFrame(frame) {
  moving = true;
  if (frame.scene) scene.set(frame.scene);
  trouble.set(frame.problem ?? '');
}

/** @param {number[]} extent */
export function fit(extent = scene.value.extent) {
  automatic = true;
  fitted = scene.value.marks.length > 0;
  view.fit(fitted ? extent : [0, 0, 100, 60], Math.min(105, 0.17 * Math.min(view.width, view.height)));
  repaint();
}

/** Widens the view to a box, unless the user has chosen the view. @param {number[]} box */
export function reveal(box) {
  const own = scene.value.extent;
  if (automatic && !view.shows(box)) fit(box.map((side, i) => (i < 2 ? Math.min : Math.max)(side, own[i])));
}

/** Changes the view on the user's behalf. @param {(view: Viewport) => void} change */
export function steer(change = () => {}) {
  automatic = false;
  change(view);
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
  layOutAgain();
}

function measure() {
  const box = surface.getBoundingClientRect();
  [view.width, view.height] = [box.width, box.height];
  if (automatic) fit();
  else repaint();
}

/** Whether the figure has become a speck. @param {number[]} extent */
function isLost([left, bottom, right, top]) {
  return Math.max((right - left) / view.width, (top - bottom) / view.height) * view.scale < 0.15;
}

export function startCanvas() {
  scene.listen(paintScene);
  trouble.listen((problem) => surface.classList.toggle('stale', problem !== ''));
  onState((state) => {
    moving = false;
    trouble.set('');
    scene.set(state.scene);
    if (automatic && (!fitted || !view.shows(state.scene.extent) || isLost(state.scene.extent))) fit();
  });
  new ResizeObserver(measure).observe(byId('stage'));
  measure();
  byId('fit').addEventListener('click', () => fit());
  byId('notes').addEventListener('click', toggleNotes);
}
