// Selecting with a box. Drawn rightwards it takes what it encloses, and leftwards all that it touches.
/** @import { Mark, Xy } from './types.js' */
import { scene, showLayer, view } from './canvas.js';
import { isObject } from './hit.js';
import { markOf } from './paint.js';
import { selection } from './pointing.js';

const ARC_PIECES = 96;

/** Positions along a mark, as x y of each. @param {Mark} mark @param {number[]} box */
function along({ kind, at }, [left, bottom, right, top]) {
  const [x, y] = at;
  if (kind === 'line') {
    const reach = Math.hypot(x - left, y - bottom) + right - left + top - bottom;
    return [x - reach * at[2], y - reach * at[3], x + reach * at[2], y + reach * at[3]];
  }
  if (kind !== 'circle' && kind !== 'arc') return at;
  const [radius, start = 0, sweep = 2 * Math.PI] = at.slice(2);
  return Array.from({ length: ARC_PIECES + 1 }, (_, i) => start + (sweep * i) / ARC_PIECES)
    .flatMap((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}

/** Whether a piece has some part inside a box. @param {number[]} ends @param {number[]} box */
function enters(ends, box) {
  let [from, to] = [0, 1];
  for (const axis of [0, 1]) {
    const span = ends[axis + 2] - ends[axis] || Number.MIN_VALUE;
    const [one, other] = [box[axis], box[axis + 2]].map((side) => (side - ends[axis]) / span);
    [from, to] = [Math.max(from, Math.min(one, other)), Math.min(to, Math.max(one, other))];
  }
  return from <= to;
}

/** @param {Mark} mark @param {number[]} box @param {boolean} touching */
function isTaken(mark, box, touching) {
  const path = along(mark, box);
  const inside = path.every((value, i) => value >= box[i % 2] && value <= box[2 + (i % 2)]);
  return inside || (touching && path.some((_, i) => i % 2 === 0 && i + 4 <= path.length && enters(path.slice(i, i + 4), box)));
}

/** @param {Xy} start a pixel */
export function startMarquee(start) {
  const [x1, y1] = view.toPlane(start);
  const cancel = () => showLayer('overlay', []);
  return {
    /** @param {Xy} to */
    move: ([x2, y2]) => showLayer('overlay', [markOf('polyline', x2 < x1 ? 'marquee touching' : 'marquee', [x1, y1, x2, y1, x2, y2, x1, y2, x1, y1])]),
    /** @param {Xy} to */
    drop([x2, y2]) {
      const box = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
      const taken = scene.value.marks.filter((mark) => isObject(mark) && !mark.choice && mark.role !== 'frame' && isTaken(mark, box, x2 < x1));
      cancel();
      selection.set([...new Set([...selection.value, ...taken.map(({ name }) => name)])]);
    },
    cancel,
  };
}
