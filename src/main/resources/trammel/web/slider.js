// The controls of one dimension: a slider that shows the valid range, a field, and a button that plays it.
/** @import { Stretch } from './travel.js' */
/** @import { Dimension, Frame, Range } from './types.js' */
import { reveal, scene, showFrame } from './canvas.js';
import { button, html, svg } from './dom.js';
import { pointOnHover } from './pointing.js';
import { ask, command, follower } from './server.js';
import { showTrace, togglePlaying } from './sweep.js';
import { colourStops, nearest, stretchesOf, travelFor } from './travel.js';

/** @param {number} value */
const brief = (value) => String(Number(value.toPrecision(6)));

export class Slider {
  /** The part of the slider's travel that has a figure. */
  valid = { from: 0, to: 0 };

  /** @type {Promise<void>|null} The search for the range of the present state, once it has been started. */
  #search = null;

  #thumb = html('input', { type: 'range' });
  #field = html('input', { class: 'value', autocomplete: 'off', spellcheck: false });
  #note = html('small');
  #icon = svg('use', { href: '#i-play' });
  #mover = follower('slide', (/** @type {Frame} */ frame) => this.show(frame));
  #held = false;
  #travelKey = '';

  /** @param {Dimension} dimension */
  constructor(dimension) {
    const { name } = dimension;
    this.dimension = dimension;
    this.#thumb.ariaLabel = this.#field.ariaLabel = name;
    const play = button({ class: 'icon', title: `Play ${name} through its range`, 'aria-label': `Play ${name}` }, () => togglePlaying(this), svg('svg', {}, this.#icon));
    this.element = html('div', { class: 'slider', 'data-name': name }, html('label', {}, name, this.#note), this.#field, play, this.#thumb);
    pointOnHover(this.element, name, 'sliders');
    this.#thumb.addEventListener('pointerdown', () => showTrace(this));
    this.#thumb.addEventListener('input', () => {
      this.#held = true;
      this.#field.value = brief(this.#thumb.valueAsNumber);
      this.#mover.send({ name, value: this.#thumb.value });
    });
    this.#thumb.addEventListener('change', () => this.#commit(this.#thumb.value));
    // Letting go where it started is no change, but still ends the preview.
    this.#thumb.addEventListener('pointerup', () => setTimeout(() => this.#held && this.#commit(null)));
    this.#field.addEventListener('change', () => this.#commit(this.#field.value));
    this.#spread([], []);
  }

  /** @param {string|null} value */
  async #commit(value) {
    this.#held = false;
    this.#mover.cancel();
    if (value === null || !(await command('set', { name: this.dimension.name, value }))) command('state');
  }

  /** @param {Frame} frame */
  show(frame) {
    this.element.classList.toggle('broken', !frame.frame);
    showFrame(frame);
    if (frame.frame) reveal(scene.value.extent);
  }

  /** @param {number} value */
  display(value) {
    this.#thumb.value = String(value);
    if (document.activeElement !== this.#field) this.#field.value = brief(value);
  }

  /** @param {boolean} playing */
  showPlaying(playing) {
    this.#icon.setAttribute('href', playing ? '#i-pause' : '#i-play');
  }

  /** @param {Dimension} dimension */
  update(dimension) {
    this.dimension = dimension;
    if (this.#held) return;
    this.element.classList.remove('broken');
    this.#field.title = dimension.formula;
    this.#field.value = brief(dimension.value);
    this.display(dimension.value);
  }

  /** Call when the figure has changed: the range on show is then no longer known to hold. */
  forgetRange() {
    this.#search = null;
    this.element.classList.add('searching');
  }

  findRange() {
    if (this.#search) return this.#search;
    const search = ask('range', { name: this.dimension.name }).then((/** @type {Range|null} */ range) => {
      if (!range || search !== this.#search) return;
      // The search has given way to a gesture, and the state that follows that will ask again.
      if (!range.intervals) return this.forgetRange();
      this.element.classList.remove('searching');
      this.#note.textContent = range.words;
      this.#note.title = range.details;
      this.#spread(stretchesOf(range), stretchesOf({ ...range, intervals: range.shape, period: 0 }));
    });
    this.#search = search;
    return search;
  }

  /** @param {Stretch[]} stretches where the branch exists @param {Stretch[]} kept where the shape is kept too */
  #spread(stretches, kept) {
    const { value } = this.dimension;
    const thumb = this.#thumb;
    const own = nearest(stretches, value);
    const key = `${own.from.toPrecision(4)} ${own.to.toPrecision(4)}`;
    // The travel holds still while it suits, so that the thumb stays where it was let go.
    if (!this.#held && (this.#travelKey !== key || value <= Number(thumb.min) || value >= Number(thumb.max))) {
      this.#travelKey = key;
      Object.assign(thumb, travelFor(this.dimension, own));
    }
    const [min, max] = [Number(thumb.min), Number(thumb.max)];
    this.valid = { from: Math.max(own.from, min), to: Math.min(own.to, max) };
    thumb.style.setProperty('--stops', colourStops(stretches, min, max, 'var(--misshapen)', 'var(--faint)'));
    thumb.style.setProperty('--kept', colourStops(kept, min, max, 'var(--free)', 'transparent'));
    if (!this.#held) this.display(value);
  }
}
