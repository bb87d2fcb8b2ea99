// Talking to Trammel. Requests go one at a time, so that answers arrive in the order of the user's actions.
/** @import { Parameters, State } from './types.js' */
import { byId } from './dom.js';
import { Signal } from './signal.js';
import { toast } from './toast.js';

/** @type {Signal<State|null>} */
export const state = new Signal(/** @type {State|null} */ (null));

/** How pictures are to be laid out, from where space is seen, and which frame of a gesture is on show; it goes with every request. */
export const look = { scale: 0, notes: true, frame: 0, turn: 25, tilt: 20 };

/** Runs before each command, so that typing that has not been sent yet goes first. */
export const beforeCommand = new Signal(undefined);

/** Questions that may take a while, and that later requests do not wait for. */
const UNHURRIED = new Set(['range', 'gallery']);

/** @type {Promise<unknown>} */
let queue = Promise.resolve();
let waiting = 0;
let slowTimer = 0;

/** The header shows work only once it has taken a while, so that a gesture does not restyle it at every move. @param {number} change */
function countWaiting(change) {
  const header = byId('top');
  if (waiting === 0) slowTimer = setTimeout(() => header.classList.add('slow'), 500);
  waiting += change;
  header.dataset.busy = String(waiting > 0);
  if (waiting > 0) return;
  clearTimeout(slowTimer);
  header.classList.toggle('slow', false);
}

/** @param {(state: State) => void} listener */
export function onState(listener) {
  state.listen((now) => now && listener(now));
}

/**
 * @template T
 * @param {string} action
 * @param {Parameters} parameters
 * @param {(response: Response) => Promise<T>} read
 * @returns {Promise<T|null>} null if it was refused, in which case the user has been told
 */
export function request(action, parameters, read) {
  const run = async () => {
    const body = new URLSearchParams(Object.entries({ ...look, ...parameters }).map(([key, value]) => [key, String(value)]));
    const response = await fetch(`api/${action}`, { method: 'POST', body }).catch(() => null);
    byId('offline').hidden = response !== null && response.status !== 403;
    if (response?.ok) return read(response);
    if (response && response.status !== 403) toast(await response.text(), true);
    return null;
  };
  countWaiting(1);
  const answer = queue.then(run).finally(() => countWaiting(-1));
  if (!UNHURRIED.has(action)) queue = answer.catch(() => null);
  return answer;
}

/**
 * A question that changes nothing.
 * @param {string} action
 * @param {Parameters} parameters
 * @returns {Promise<any>}
 */
export function ask(action, parameters = {}) {
  return request(action, parameters, (response) => response.json());
}

/**
 * An action whose answer is the new state.
 * @param {string} action
 * @param {Parameters} parameters
 * @returns {Promise<State|null>}
 */
export function command(action, parameters = {}) {
  beforeCommand.set(undefined);
  return request(action, parameters, async (response) => {
    /** @type {State} */
    const answer = await response.json();
    state.set(answer);
    if (answer.notice) toast(answer.notice);
    return answer;
  });
}

/**
 * Follows a gesture: while one question is out, only the newest of those that follow is kept.
 * @template T
 * @param {string} action
 * @param {(answer: T) => void} show
 */
export function follower(action, show) {
  /** @type {Parameters|null} */
  let next = null;
  let running = false;
  let wanted = false;
  return {
    /** @param {Parameters} parameters */
    async send(parameters) {
      next = parameters;
      wanted = true;
      if (running) return;
      running = true;
      try {
        while (next) {
          const sent = next;
          next = null;
          const answer = await ask(action, sent);
          if (answer && wanted) show(answer);
        }
      } finally {
        running = false;
      }
    },
    cancel() {
      next = null;
      wanted = false;
    },
  };
}
