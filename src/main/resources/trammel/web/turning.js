// Turning a figure in space. The server projects it; this only says from where.
/** @import { Scene, Xy } from './types.js' */
import { scene, showLayer, steer, view } from './canvas.js';
import { byId } from './dom.js';
import { follower, look, onState } from './server.js';
import { tool } from './tools.js';

const DEGREES_PER_PIXEL = 0.4;

/** @param {number[]} box @returns {Xy} */
const middle = ([left, bottom, right, top]) => [(left + right) / 2, (bottom + top) / 2];

// The projection turns about the origin, which may be far away, so the view follows the figure.
const turner = follower('scene', (/** @type {{scene: Scene}} */ answer) => {
  const [from, to] = [middle(scene.value.extent), middle(answer.scene.extent)];
  scene.set(answer.scene);
  showLayer('trace', []);
  steer(() => view.pan((from[0] - to[0]) * view.scale, (to[1] - from[1]) * view.scale));
});

/** @param {number} dx @param {number} dy in pixels */
export function turn(dx, dy) {
  look.turn -= dx * DEGREES_PER_PIXEL;
  look.tilt = Math.min(90, Math.max(-90, look.tilt + dy * DEGREES_PER_PIXEL));
  turner.send({});
}

export function startTurning() {
  onState(({ spatial }) => {
    byId('tools').classList.toggle('spatial', spatial);
    if (spatial && tool.value !== 'select') tool.set('select');
  });
}
