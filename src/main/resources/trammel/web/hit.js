// Finds what lies under the pointer.
/** @import { Mark, Xy } from './types.js' */
import { scene, view } from './canvas.js';
import { labelPixel } from './paint.js';

const REACH = 9;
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

/** @param {Xy} pixel @param {(mark: Mark) => boolean} wanted */
export function markAt(pixel, wanted = () => true) {
  let best = null;
  let least = Infinity;
  for (const mark of scene.value.marks) {
    if ((BACKGROUND.has(mark.role) && !mark.choice) || !wanted(mark)) continue;
    const distance = pixelsTo(pixel, mark);
    if (distance <= REACH && distance + handicap(mark) < least) {
      least = distance + handicap(mark);
      best = mark;
    }
  }
  return best;
}
