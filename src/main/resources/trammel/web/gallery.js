// The other figures, nearest first, fetched a few at a time as the list is scrolled.
/** @import { Scene } from './types.js' */
import { button, byId, svg } from './dom.js';
import { paint } from './paint.js';
import { ask, command, onState, state } from './server.js';
import { Viewport } from './viewport.js';

/** @typedef {{figures: {branch: string, scene: Scene}[], more: boolean, words: string}} Page */

const grid = byId('thumbnails');
const end = byId('more');
let treeKey = -1;
let more = false;
let loading = false;

function markCurrent() {
  for (const card of grid.querySelectorAll('button')) card.classList.toggle('current', card.dataset.branch === state.value?.branch);
}

/** @param {Page['figures'][number]} figure @param {number} index */
function thumbnail({ branch, scene }, index) {
  const view = new Viewport(130, 96);
  view.fit(scene.extent, 11);
  const picture = svg('svg', { class: 'drawing', viewBox: `0 0 ${view.width} ${view.height}` });
  paint(picture, scene.marks, view, { weight: scene.marks.length > 80 ? 0.2 : 0.55 });
  return button({ 'data-branch': branch, title: `Branch ${branch}` }, () => command('open', { index }), picture, String(index + 1));
}

async function load() {
  loading = true;
  const wanted = treeKey;
  const from = grid.childElementCount;
  /** @type {Page|null} */
  const page = await ask('gallery', { from });
  loading = false;
  if (wanted === treeKey) {
    more = page?.more ?? false;
    grid.append(...(page?.figures ?? []).map((figure, i) => thumbnail(figure, from + i)));
    end.textContent = page?.words ?? 'The search was given up.';
    markCurrent();
  }
  watchAgain();
}

const watcher = new IntersectionObserver((entries) => {
  if (entries.at(-1)?.isIntersecting && more && !loading) load();
}, { root: byId('gallery'), rootMargin: '200px' });

/** Observing afresh reports whether the end is still in sight. */
function watchAgain() {
  watcher.disconnect();
  watcher.observe(end);
}

export function startGallery() {
  onState((now) => {
    if (now.treeKey !== treeKey) {
      treeKey = now.treeKey;
      more = true;
      grid.replaceChildren();
      end.textContent = 'Looking…';
      watchAgain();
    }
    markCurrent();
  });
}
