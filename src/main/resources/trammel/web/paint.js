// Turns the marks of a scene into SVG elements. The style sheet decides how each role looks.
/** @import { Label, Mark, Xy } from './types.js' */
/** @import { Viewport } from './viewport.js' */
import { svg } from './dom.js';

/** @typedef {{tag: 'path'|'text', attributes: Record<string, string>, text?: string}} Piece */

/** @type {Record<string, number>} */
const POINT_RADIUS = { free: 3.6, rival: 4.5, place: 5, candidate: 5, sketch: 2.3, frame: 4.5, conflict: 4.5, redundant: 4.5 };
const ARROW_LENGTH = 8;
const MANY = 100;
const RUN = 32;

/** @param {number[]} pixel */
const pair = ([x, y]) => `${Math.round(x * 10) / 10} ${Math.round(y * 10) / 10}`;

/** @param {number[]} at @param {Viewport} view */
function polyline(at, view) {
  let path = '';
  for (let i = 0; i < at.length; i += 2) path += (i ? 'L' : 'M') + pair(view.toPage(at[i], at[i + 1]));
  return at.length === 2 ? `${path}h0` : path;
}

/** In three pieces, since the ends of an arc fix its centre well only while it is short of a half turn.
 * @param {Xy} centre @param {number} radius */
function arc([x, y], radius, start = 0, sweep = 2 * Math.PI) {
  /** @param {number} third */
  const at = (third) => pair([x + radius * Math.cos(start + (sweep * third) / 3), y - radius * Math.sin(start + (sweep * third) / 3)]);
  const bend = `A${pair([radius, radius])} 0 0 0 `;
  return `M${at(0)}${bend}${at(1)}${bend}${at(2)}${bend}${at(3)}`;
}

/** A circle about the present position of a path. @param {number} r */
const dot = (r) => `m${r} 0a${r} ${r} 0 0 0 ${-2 * r} 0a${r} ${r} 0 0 0 ${2 * r} 0`;

/** @param {number[]} at @param {Viewport} view */
function endless([x, y, dx, dy], view) {
  const nearest = (view.x - x) * dx + (view.y - y) * dy;
  const reach = (view.width + view.height) / view.scale;
  return polyline([nearest - reach, nearest + reach].flatMap((along) => [x + along * dx, y + along * dy]), view);
}

/** @param {Mark} mark @param {Viewport} view @param {number} weight */
function outline({ kind, at, role, strokes = [] }, view, weight) {
  switch (kind) {
    case 'point':
      return `M${pair(view.toPage(at[0], at[1]))}${dot(Math.round(10 * (POINT_RADIUS[role] ?? 3) * weight) / 10)}`;
    case 'line':
      return endless(at, view);
    case 'circle':
    case 'arc':
      return arc(view.toPage(at[0], at[1]), at[2] * view.scale, at[3], at[4]);
    case 'annotation':
      return strokes.map((stroke) => polyline(stroke, view)).join('');
    default:
      return polyline(at, view);
  }
}

/** @param {number[]} arrow @param {Viewport} view */
function arrowhead([x, y, dx, dy], view) {
  const tip = view.toPage(x, y);
  /** @param {number} side */
  const corner = (side) => pair([tip[0] - ARROW_LENGTH * dx + side * dy, tip[1] + ARROW_LENGTH * dy + side * dx]);
  return `M${pair(tip)}L${corner(2.2)}L${corner(-2.2)}Z`;
}

/** Where a label lies on the page. @param {Label} label @param {Viewport} view @param {number} laidOutAt @returns {Xy} */
export function labelPixel({ at, anchor }, view, laidOutAt) {
  const [x, y] = view.toPage(...anchor);
  return [x + (at[0] - anchor[0]) * laidOutAt, y - (at[1] - anchor[1]) * laidOutAt];
}

/** @param {Mark} mark */
const styleOf = (mark) => `mark ${mark.role}${mark.construction ? ' construction' : ''}${mark.dimension ? ' measure' : ''}`;

/** @param {Mark} mark @param {Viewport} view @param {number} scale @param {number} weight */
function piecesOf(mark, view, scale, weight) {
  const style = styleOf(mark);
  /** @type {Piece[]} */
  const pieces = [];
  if (mark.kind !== 'label') {
    pieces.push({ tag: 'path', attributes: { class: `${style} ${mark.kind}`, d: outline(mark, view, weight), 'data-name': mark.name } });
  }
  if (mark.arrows?.length) {
    const d = mark.arrows.map((arrow) => arrowhead(arrow, view)).join('');
    pieces.push({ tag: 'path', attributes: { class: `${style} arrow`, d, 'data-name': mark.name } });
  }
  for (const label of mark.labels ?? []) {
    const own = mark.kind === 'annotation';
    const place = pair(labelPixel(label, view, own ? view.scale : scale));
    const attributes = {
      class: `${style} ${mark.kind}${!own && label.size < 12 ? ' minor' : ''}`,
      transform: `translate(${place})rotate(${Math.round((-label.angle * 1800) / Math.PI) / 10})`,
      'font-size': String(label.size),
    };
    pieces.push({ tag: 'text', attributes, text: label.text });
  }
  return pieces;
}

/** The lines of annotations go under the geometry, and all text over it.
 * @param {Mark[]} marks @param {Viewport} view @param {number} scale @param {number} weight */
function inOrder(marks, view, scale, weight) {
  /** @type {Piece[][]} */
  const [notes, shapes, texts] = [[], [], []];
  for (const mark of marks) {
    for (const piece of piecesOf(mark, view, scale, weight)) {
      (piece.tag === 'text' ? texts : mark.kind === 'annotation' ? notes : shapes).push(piece);
    }
  }
  return [...notes, ...shapes, ...texts];
}

/** @type {WeakMap<Mark, {marks: Mark[], sight: string, pieces: Piece[]}>} The paths of a run of marks, by its first. */
const runs = new WeakMap();

/** One path for all that look alike. @param {Mark[]} marks @param {Viewport} view @param {number} weight @returns {Piece[]} */
function merged(marks, view, weight) {
  /** @type {Map<string, Set<string>>} */
  const outlines = new Map();
  for (const mark of marks) {
    const style = `${styleOf(mark)} ${mark.kind}`;
    outlines.set(style, (outlines.get(style) ?? new Set()).add(outline(mark, view, weight)));
  }
  return [...outlines].map(([style, paths]) => ({ tag: 'path', attributes: { class: style, d: [...paths].join(''), 'data-name': '' } }));
}

/** Hundreds of elements cannot be moved within a frame, but a few long paths can. A run in which nothing moved keeps its own.
 * @param {Mark[]} all @param {Viewport} view @param {number} weight */
function inRuns(all, view, weight) {
  const sight = [view.x, view.y, view.scale, view.width, view.height, weight].join();
  const pieces = [];
  for (let start = 0; start < all.length; start += RUN) {
    const marks = all.slice(start, start + RUN);
    let run = runs.get(marks[0]);
    if (run?.sight !== sight || run.marks.length !== marks.length || run.marks.some((mark, i) => mark !== marks[i])) {
      run = { marks, sight, pieces: merged(marks, view, weight) };
      runs.set(marks[0], run);
    }
    pieces.push(...run.pieces);
  }
  return pieces;
}

/** @type {WeakMap<Element, Piece>} What each element shows. Asking the element itself is slow. */
const shown = new WeakMap();

/**
 * Draws marks in a group, touching only what has changed so that a moving figure stays quick.
 * @param {Element} group
 * @param {Mark[]} marks
 * @param {Viewport} view
 * @param {{scale?: number, weight?: number}} options the scale that labels were laid out for; the size of points
 */
export function paint(group, marks, view, { scale = view.scale, weight = 1 } = {}) {
  let old = group.firstElementChild;
  const bare = marks.length > MANY && marks.every((mark) => !mark.labels);
  for (const piece of bare ? inRuns(marks, view, weight) : inOrder(marks, view, scale, weight)) {
    // Spare paths must go before the texts can be reused.
    while (old && piece.tag === 'text' && shown.get(old)?.tag === 'path') old = removed(old);
    const element = old && shown.get(old)?.tag === piece.tag ? old : group.insertBefore(svg(piece.tag), old);
    const before = shown.get(element);
    for (const name in piece.attributes) {
      if (before?.attributes[name] !== piece.attributes[name]) element.setAttribute(name, piece.attributes[name]);
    }
    if (before?.text !== piece.text) element.textContent = piece.text ?? '';
    shown.set(element, piece);
    old = element.nextElementSibling;
  }
  while (old) old = removed(old);
}

/** Returns the element that followed. @param {Element} element */
function removed(element) {
  const next = element.nextElementSibling;
  element.remove();
  return next;
}

/** A mark of the page's own. @param {Mark['kind']} kind @param {string} role @param {number[]} at @returns {Mark} */
export function markOf(kind, role, at) {
  return { kind, role, at, name: '', line: 0 };
}
