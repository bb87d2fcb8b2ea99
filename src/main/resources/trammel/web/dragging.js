// Dragging an object. The server decides where it can go; this only shows its answers.
/** @import { Frame, Mark, Xy } from './types.js' */
import { showFrame, showLayer } from './canvas.js';
import { command, follower } from './server.js';

const mover = follower('drag', (/** @type {Frame & {places: Mark[]}} */ frame) => {
  showFrame(frame);
  showLayer('overlay', frame.places.map((mark) => ({ ...mark, role: mark.kind === 'point' ? 'place' : 'rival' })));
});

/** @param {string} name @param {boolean} jump whether it is to jump between its places even if it is free */
export function startDrag(name, jump) {
  /** @param {Xy} to */
  const towards = ([x, y]) => ({ name, jump, x, y });
  const end = () => {
    mover.cancel();
    showLayer('overlay', []);
  };
  return {
    /** @param {Xy} to */
    move: (to) => mover.send(towards(to)),
    /** @param {Xy} to */
    async drop(to) {
      end();
      if (!(await command('drop', towards(to)))) command('state');
    },
    cancel() {
      end();
      command('state');
    },
  };
}
