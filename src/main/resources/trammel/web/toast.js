// A passing message over the figure.
import { byId } from './dom.js';

let timer = 0;

/** @param {string} message */
export function toast(message, error = false) {
  const box = byId('toast');
  box.textContent = message;
  box.classList.toggle('error', error);
  box.hidden = false;
  clearTimeout(timer);
  timer = setTimeout(() => (box.hidden = true), 2000 + 50 * message.length);
}
