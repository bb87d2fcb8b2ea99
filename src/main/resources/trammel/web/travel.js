// How far a slider travels, and which stretches of that have a figure.
/** @import { Dimension, Range } from './types.js' */

/** @typedef {{from: number, to: number}} Stretch */

const NOTCHES = 200;

/** An end further off than this many times the value would squeeze the values of interest into a few pixels. */
const FAR = 5;

/** The intervals of a range, with those of the periods on either side. @param {Range} range @returns {Stretch[]} */
export function stretchesOf({ intervals, period }) {
  const own = intervals.map(({ from, to }) => ({ from: from ?? -Infinity, to: to ?? Infinity }));
  const shifts = period > 0 ? [-period, 0, period] : [0];
  return shifts.flatMap((shift) => own.map(({ from, to }) => ({ from: from + shift, to: to + shift })));
}

/** The stretch that holds a value, or else the nearest. @param {Stretch[]} stretches @param {number} value */
export function nearest(stretches, value) {
  /** @param {Stretch} stretch */
  const gap = ({ from, to }) => Math.max(from - value, value - to, 0);
  return stretches.reduce((best, other) => (gap(other) < gap(best) ? other : best), stretches[0] ?? { from: -Infinity, to: Infinity });
}

/** A little past each end of a stretch, in round steps. @param {Dimension} dimension @param {Stretch} stretch */
export function travelFor({ value, angle }, { from, to }) {
  const reach = angle ? 180 : Math.abs(value) || 10;
  const low = Math.min(value, from < value - FAR * reach ? value - reach : from);
  const high = Math.max(value, to > value + FAR * reach ? value + reach : to);
  const margin = 0.06 * (high - low || reach);
  const [min, max] = [low - (low > from ? 0 : margin), high + (high < to ? 0 : margin)];
  const step = 10 ** Math.floor(Math.log10((max - min) / NOTCHES));
  return {
    min: (Math.floor(min / step) * step).toPrecision(12),
    max: (Math.ceil(max / step) * step).toPrecision(12),
    step: step.toPrecision(1),
  };
}

/**
 * The colour stops of a track, with one colour within the stretches and another between them.
 * @param {Stretch[]} stretches @param {number} min @param {number} max @param {string} within @param {string} between
 */
export function colourStops(stretches, min, max, within, between) {
  /** @param {number} value */
  const at = (value) => `${(100 * (Math.max(min, Math.min(max, value)) - min)) / (max - min)}%`;
  const stops = stretches.map(({ from, to }) => `${between} ${at(from)}, ${within} ${at(from)} ${at(to)}, ${between} ${at(to)}`);
  return [`${between} 0%`, ...stops, `${between} 100%`].join(', ');
}
