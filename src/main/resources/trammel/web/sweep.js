// Playing a dimension to and fro through its range, and the path of a traced point.
/** @import { Slider } from './slider.js' */
import { reveal, showLayer } from './canvas.js';
import { ask, beforeCommand, command, onState } from './server.js';
import { Signal } from './signal.js';
import { toast } from './toast.js';

const MILLISECONDS_EACH_WAY = 3500;

/** The name of the point whose path is drawn, or empty. */
export const traced = new Signal('');

/** @type {{slider: Slider}|null} */
let playing = null;

/** @type {Slider|null} The slider that the path on show belongs to. */
let tracedAlong = null;

/** @param {Slider} slider */
export async function showTrace(slider) {
  if (!traced.value) return;
  await slider.findRange();
  const answer = await ask('trace', { name: slider.dimension.name, point: traced.value, ...slider.valid });
  tracedAlong = answer && slider;
  showLayer('trace', answer?.marks ?? []);
  if (answer?.extent && playing) reveal(answer.extent);
}

function stop() {
  playing?.slider.showPlaying(false);
  playing = null;
}

/** Playing only previews: the dimension keeps its value. @param {Slider} slider */
export async function togglePlaying(slider) {
  if (playing?.slider === slider) return void command('state');
  stop();
  const run = (playing = { slider });
  slider.showPlaying(true);
  await slider.findRange();
  await showTrace(slider);
  const { from, to } = slider.valid;
  // The very ends are degenerate figures, so it turns just short of them.
  const [middle, swing] = [(from + to) / 2, (0.998 * (to - from)) / 2];
  const phase = Math.asin(Math.max(-1, Math.min(1, (slider.dimension.value - middle) / swing || 0)));
  const start = performance.now();
  while (playing === run) {
    const value = middle + swing * Math.sin(phase + (Math.PI * (performance.now() - start)) / MILLISECONDS_EACH_WAY);
    const frame = await ask('slide', { name: slider.dimension.name, value });
    if (playing !== run) return;
    if (!frame) return stop();
    slider.display(value);
    slider.show(frame);
    await new Promise(requestAnimationFrame);
  }
}

export function startSweep() {
  beforeCommand.listen(stop);
  traced.listen((name) => {
    tracedAlong = null;
    showLayer('trace', []);
    if (playing) showTrace(playing.slider);
    else if (name) toast(`Play or move a dimension to see the path of ${name}.`);
  });
  let shown = '';
  onState(({ treeKey, branch, scene }) => {
    if (traced.value && !scene.marks.some((mark) => mark.name === traced.value)) traced.set('');
    if (shown !== `${treeKey} ${branch}`) {
      showLayer('trace', []);
      if (tracedAlong?.element.isConnected) showTrace(tracedAlong);
    }
    shown = `${treeKey} ${branch}`;
  });
}
