// The list of sliders. Ranges are asked for only for those in sight, one at a time, once the user has paused.
/** @import { State } from './types.js' */
import { byId, debounced, html } from './dom.js';
import { origin, pointed } from './pointing.js';
import { onState } from './server.js';
import { Slider } from './slider.js';

const MANY = 10;

const list = byId('sliders');

/** @type {Map<string, Slider>} */
let sliders = new Map();

/** @type {Set<Element>} */
const inSight = new Set();
let round = 0;
let searching = Promise.resolve();
let figureKey = '';

const findRanges = debounced(150, () => {
  const mine = ++round;
  searching = searching.then(async () => {
    for (const slider of sliders.values()) {
      if (mine === round && inSight.has(slider.element)) await slider.findRange();
    }
  });
});

const watcher = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) inSight[isIntersecting ? 'add' : 'delete'](target);
  findRanges();
});

/** @param {State} state */
function show({ dimensions, treeKey, branch }) {
  const before = [...sliders.keys()].join(' ');
  sliders = new Map(dimensions.map((dimension) => [dimension.name, sliders.get(dimension.name) ?? new Slider(dimension)]));
  for (const dimension of dimensions) sliders.get(dimension.name)?.update(dimension);
  if (figureKey !== `${treeKey} ${branch}`) {
    figureKey = `${treeKey} ${branch}`;
    for (const slider of sliders.values()) slider.forgetRange();
  }
  list.classList.toggle('long', dimensions.length > MANY);
  if (dimensions.length === 0) {
    list.replaceChildren(html('p', { class: 'quiet' }, 'Each named value, such as width = 40, gets a slider. Click a dimension in the figure to name it.'));
  } else if (before !== [...sliders.keys()].join(' ')) {
    watcher.disconnect();
    inSight.clear();
    list.replaceChildren(...[...sliders.values()].map((slider) => slider.element));
    for (const slider of sliders.values()) watcher.observe(slider.element);
  }
  round++;
  findRanges();
}

export function startDimensions() {
  onState(show);
  pointed.listen(({ lines }) => {
    for (const { element, dimension } of sliders.values()) element.classList.toggle('pointed', origin !== 'sliders' && lines.includes(dimension.line));
  });
}
