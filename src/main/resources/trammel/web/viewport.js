/** @import { Xy } from './types.js' */

/** Which part of the plane a box of pixels shows. */
export class Viewport {
  x = 0;
  y = 0;

  /** Pixels to a millimetre. */
  scale = 5;

  /** How many pixels at the left the toolbar hides. */
  covered = 0;

  /** @param {number} width @param {number} height */
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }

  /** @param {number} x @param {number} y @returns {Xy} */
  toPage(x, y) {
    return [this.width / 2 + (x - this.x) * this.scale, this.height / 2 - (y - this.y) * this.scale];
  }

  /** @param {Xy} pixel @returns {Xy} */
  toPlane([x, y]) {
    return [this.x + (x - this.width / 2) / this.scale, this.y - (y - this.height / 2) / this.scale];
  }

  /** @param {number[]} box left, bottom, right, top @param {number} margin in pixels */
  fit([left, bottom, right, top], margin) {
    this.y = (bottom + top) / 2;
    const across = Math.max(20, this.width - this.covered - 2 * margin) / (right - left);
    const up = Math.max(20, this.height - 2 * margin) / (top - bottom);
    this.scale = Number.isFinite(Math.min(across, up)) ? Math.min(across, up) : 5;
    this.x = (left + right - this.covered / this.scale) / 2;
  }

  /** @param {number[]} box */
  shows([left, bottom, right, top]) {
    const [x1, y1] = this.toPage(left, top);
    const [x2, y2] = this.toPage(right, bottom);
    return x1 >= this.covered && y1 >= 0 && x2 <= this.width && y2 <= this.height;
  }

  /** @param {number} dx @param {number} dy in pixels */
  pan(dx, dy) {
    this.x -= dx / this.scale;
    this.y += dy / this.scale;
  }

  /** @param {Xy} pixel stays where it is @param {number} factor */
  zoom(pixel, factor) {
    const held = this.toPlane(pixel);
    this.scale = Math.min(1e12, Math.max(1e-12, this.scale * factor));
    const [x, y] = this.toPage(...held);
    this.pan(pixel[0] - x, pixel[1] - y);
  }

  /** A coordinate without the digits that a pixel cannot tell. @param {number} value */
  rounded(value) {
    return Number(value.toFixed(Math.min(20, Math.max(0, Math.ceil(Math.log10(this.scale))))));
  }
}
