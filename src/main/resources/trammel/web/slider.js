// The controls of one dimension: a slider that shows the valid range, a field, and a button that plays it.
/** @import { Dimension, Frame } from './types.js' */
import { showFrame } from './canvas.js';
import { button, html, svg } from './dom.js';
import { pointOnHover } from './pointing.js';
import { ask, command, follower } from './server.js';
import { showTrace, togglePlaying } from './sweep.js';

/** @typedef {{from: number|null, to: number|null, words: string}} Range null stands for no end */

const NOTCHES = 200;

/** @param {number} value */
const brief = (value) => String(Number(value.toPrecision(6)));

export class Slider {
  /** The part of the slider's travel that has a figure. */
  valid = { from: 0, to: 0 };

  /** Whether the range shown belongs to the present state. */
  fresh = false;

  #thumb = html('input', { type: 'range' });
  #field = html('input', { class: 'value', autocomplete: 'off', spellcheck: false });
  #note = html('small');
  #icon = svg('use', { href: '#i-play' });
  #mover = follower('slide', (/** @type {Frame} */ frame) => this.show(frame));
  #held = false;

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
    this.#spread(null, null);
  }

  /** @param {string|null} value */
  async #commit(value) {
    this.#held = false;
    this.#mover.cancel();
    if (value === null || !(await command('set', { name: this.dimension.name, value }))) command('state');
  }

  /** @param {Frame} frame */
  show(frame) {
    this.element.classList.toggle('broken', !frame.scene);
    showFrame(frame);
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
    this.fresh = false;
    if (this.#held) return;
    this.element.classList.remove('broken');
    this.#field.title = dimension.formula;
    this.#field.value = brief(dimension.value);
    this.display(dimension.value);
  }

  async findRange() {
    if (this.fresh) return;
    this.fresh = true;
    /** @type {Range|null} */
    const range = await ask('range', { name: this.dimension.name });
    if (!range || this.#held) return;
    this.#note.textContent = this.#note.title = range.words;
    if ('from' in range) this.#spread(range.from, range.to);
    const { min, max, style } = this.#thumb;
    /** @param {number} value */
    const percent = (value) => `${'from' in range ? (100 * (value - Number(min))) / (Number(max) - Number(min)) : 0}%`;
    style.setProperty('--from', percent(this.valid.from));
    style.setProperty('--to', percent(this.valid.to));
  }

  /** Gives the slider a travel a little past the valid range, in round steps. @param {number|null} from @param {number|null} to */
  #spread(from, to) {
    const { value, angle } = this.dimension;
    const thumb = this.#thumb;
    const reach = angle ? 180 : Math.abs(value) || 10;
    // An end that is very far away would squeeze the values of interest into a few pixels.
    const low = from === null || from < value - 5 * reach ? value - reach : from - 0.08 * reach;
    const high = to === null || to > value + 5 * reach ? value + reach : to + 0.08 * reach;
    const [min, max] = [Number(thumb.min), Number(thumb.max)];
    const key = `${from?.toPrecision(4)} ${to?.toPrecision(4)}`;
    // The travel holds still while it suits, so that the thumb stays where it was let go.
    if (thumb.dataset.range !== key || value <= min || value >= max) {
      const step = 10 ** Math.floor(Math.log10((Math.max(high, value) - Math.min(low, value)) / NOTCHES));
      thumb.dataset.range = key;
      thumb.step = brief(step);
      thumb.min = (Math.floor(Math.min(low, value) / step) * step).toPrecision(12);
      thumb.max = (Math.ceil(Math.max(high, value) / step) * step).toPrecision(12);
    }
    this.valid = { from: Math.max(from ?? -Infinity, Number(thumb.min)), to: Math.min(to ?? Infinity, Number(thumb.max)) };
    this.display(value);
  }
}
