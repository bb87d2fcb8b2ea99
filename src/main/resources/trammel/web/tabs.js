// Which panel is in front. On a wide page the text and the dimensions have places of their own.
import { buttonsOf } from './dom.js';

const tabs = buttonsOf('tabs', 'tab');

/** @param {string} name */
export function showTab(name) {
  if (!tabs.some(([button, own]) => own === name && button.offsetParent)) return;
  document.body.dataset.tab = name;
  for (const [button, own] of tabs) button.ariaCurrent = String(own === name);
}

export function startTabs() {
  for (const [button, name] of tabs) button.addEventListener('click', () => showTab(name));
  addEventListener('resize', () => {
    if (!tabs.some(([button]) => button.ariaCurrent === 'true' && button.offsetParent)) showTab('plan');
  });
  showTab('plan');
}
