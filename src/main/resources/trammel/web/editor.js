// The text beside the figure: a plain text area over a tinted copy of the lines that are in sight.
/** @import { State } from './types.js' */
import { button, byId, classes, debounced, html } from './dom.js';
import { origin, point, pointed } from './pointing.js';
import { beforeCommand, command, onState, state } from './server.js';
import { tinted } from './syntax.js';
import { showTab } from './tabs.js';

const LINE_HEIGHT = 20;
const PADDING = 8;
const area = /** @type {HTMLTextAreaElement} */ (byId('text'));

let lines = [''];

/** Whether there is typing that has not been sent. */
let typed = false;

/** Whether the server lacks some typing, be it unsent, on its way, or refused. */
let ahead = false;

/** Which reading of the file the text in the area comes from. */
let loads = 0;

export function isTyping() {
  return ahead;
}

function paintLines() {
  const first = Math.max(0, Math.floor((area.scrollTop - PADDING) / LINE_HEIGHT));
  const known = state.value;
  const rows = lines.slice(first, first + Math.ceil(area.clientHeight / LINE_HEIGHT) + 2).map((text, i) => {
    const line = first + i + 1;
    const fault = known?.faults.find((each) => each.line === line);
    const style = classes({
      row: true,
      faulty: fault,
      redundant: known?.redundant.includes(line),
      conflict: known?.conflicting.includes(line),
      pointed: pointed.value.lines.includes(line),
    });
    return html('div', { class: style }, html('i', {}, String(line)), ...tinted(text, fault?.column ?? 0));
  });
  const painted = byId('painted');
  painted.replaceChildren(...rows);
  painted.style.transform = `translate(${-area.scrollLeft}px, ${first * LINE_HEIGHT - area.scrollTop}px)`;
}

async function send() {
  if (!typed) return;
  typed = false;
  const text = area.value;
  const answer = await command('text', { text, loads });
  if (answer && area.value === text && !typed) {
    ahead = false;
    if (state.value) show(state.value);
  }
}

/** Sends whatever the server lacks, and tells whether it now has the whole text. */
export async function flush() {
  typed = ahead;
  await send();
  return !ahead;
}

/** @param {number} line */
function scrollTo(line) {
  const top = (line - 1) * LINE_HEIGHT;
  if (top < area.scrollTop || top > area.scrollTop + area.clientHeight - 2 * LINE_HEIGHT) area.scrollTop = top - area.clientHeight / 3;
}

/** Puts the caret on a line. @param {number} line */
export function showLine(line, column = 1) {
  showTab('source');
  const at = lines.slice(0, Math.max(0, line - 1)).reduce((sum, text) => sum + text.length + 1, Math.max(0, column - 1));
  area.focus();
  area.setSelectionRange(at, at);
  scrollTo(line);
}

/** @param {State} now */
function show(now) {
  if (!ahead) {
    loads = now.loads;
    if (area.value !== now.text) {
      const { selectionStart, scrollTop } = area;
      area.value = now.text;
      area.setSelectionRange(selectionStart, selectionStart);
      area.scrollTop = scrollTop;
      lines = area.value.split('\n');
    }
  }
  byId('faults').replaceChildren(...now.faults.map(({ line, column, message }) =>
    html('li', {}, button({}, () => showLine(line, column), html('b', {}, line ? `Line ${line}: ` : ''), message))));
  paintLines();
}

export function startEditor() {
  const sendSoon = debounced(300, send);
  area.addEventListener('input', () => {
    typed = ahead = true;
    lines = area.value.split('\n');
    paintLines();
    sendSoon();
  });
  area.addEventListener('scroll', paintLines);
  area.addEventListener('pointermove', (event) => {
    const line = Math.floor((event.offsetY + area.scrollTop - PADDING) / LINE_HEIGHT) + 1;
    point(line >= 1 && line <= lines.length && !ahead ? line : null, 'text');
  });
  area.addEventListener('pointerleave', () => point(null));
  new ResizeObserver(paintLines).observe(area);
  beforeCommand.listen(send);
  onState(show);
  pointed.listen((now) => {
    if (origin !== 'text' && now.lines.length > 0 && document.activeElement !== area) scrollTo(now.lines[now.lines.length - 1]);
    paintLines();
  });
}
