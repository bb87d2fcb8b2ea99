// Finds what lies under the pointer.
/** @import { Mark, Xy } from './types.js' */
import { frame, scene, view } from './canvas.js';
import { labelPixel } from './paint.js';

/** How near the pointer must come to a mark, in pixels. */
export const REACH = 9;
const TURN = 2 * Math.PI;
const BACKGROUND = new Set(['sketch', 'locus', 'trace', 'bar']);

/** @param {Xy} position @param {number[]} ends */
function toSegment([x, y], [x1, y1, x2, y2]) {
  const [dx, dy] = [x2 - x1, y2 - y1];
  const along = Math.min(1, Math.max(0, ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - x1 - along * dx, y - y1 - along * dy);
}

/** @param {Xy} position @param {Mark} mark */
function toShape([x, y], { kind, at, strokes = [] }) {
  const [dx, dy] = [x - at[0], y - at[1]];
  switch (kind) {
    case 'point':
      return Math.hypot(dx, dy);
    case 'segment':
      return toSegment([x, y], at);
    case 'line':
      return Math.abs(dx * at[3] - dy * at[2]);
    case 'circle':
      return Math.abs(Math.hypot(dx, dy) - at[2]);
    case 'arc':
      return (((Math.atan2(dy, dx) - at[3]) % TURN) + TURN) % TURN <= at[4] ? Math.abs(Math.hypot(dx, dy) - at[2]) : Infinity;
    case 'polyline':
      return at.reduce((least, _, i) => (i % 2 || i + 4 > at.length ? least : Math.min(least, toSegment([x, y], at.slice(i, i + 4)))), Infinity);
    default:
      return Math.min(...strokes.map((stroke) => toSegment([x, y], stroke)));
  }
}

/** @param {Xy} pixel @param {Mark} mark */
function pixelsTo(pixel, mark) {
  let least = toShape(view.toPlane(pixel), mark) * view.scale;
  for (const label of mark.labels ?? []) {
    const [x, y] = labelPixel(label, view, mark.kind === 'label' ? scene.value.scale : view.scale);
    const half = 0.22 * label.size * label.text.length;
    const [dx, dy] = [half * Math.cos(label.angle), -half * Math.sin(label.angle)];
    least = Math.min(least, toSegment(pixel, [x - dx, y - dy, x + dx, y + dy]));
  }
  return least;
}

/** Points win over the curves through them, and the figure over its axes and notes. @param {Mark} mark */
function handicap(mark) {
  return (mark.kind === 'point' ? 0 : isObject(mark) ? REACH : 1.5 * REACH) + (mark.role === 'frame' ? 4 : 0);
}

/** @param {Mark} mark */
export function isObject(mark) {
  return mark.kind !== 'annotation' && mark.kind !== 'label' && !BACKGROUND.has(mark.role);
}

/** The marks within reach, the likeliest first. @param {Xy} pixel @param {(mark: Mark) => boolean} wanted */
function marksAt(pixel, wanted) {
  const found = [];
  for (const mark of [...scene.value.marks, ...frame.value]) {
    const distance = (BACKGROUND.has(mark.role) && !mark.choice) || !wanted(mark) ? Infinity : pixelsTo(pixel, mark);
    if (distance <= REACH) found.push({ mark, rank: distance + handicap(mark) });
  }
  return found.sort((a, b) => a.rank - b.rank).map(({ mark }) => mark);
}

/** @param {Xy} pixel @returns {Mark|null} */
export function markAt(pixel) {
  return marksAt(pixel, () => true)[0] ?? null;
}

/** The objects within reach, each once. A point is meant wherever one is. @param {Xy} pixel */
export function objectsAt(pixel) {
  const all = marksAt(pixel, (mark) => isObject(mark) && !mark.choice);
  return all.filter((mark, i) => all.findIndex(({ name }) => name === mark.name) === i)
    .sort((a, b) => Number(b.kind === 'point') - Number(a.kind === 'point'));
}
