// The header: undo, redo, save and export, and keeping up with the file on disk.
/** @import { State } from './types.js' */
import { buttonsOf, byId, html } from './dom.js';
import { flush, isTyping } from './editor.js';
import { ask, command, onState, request, state } from './server.js';
import { toast } from './toast.js';

const POLL_MILLISECONDS = 700;
const DOCUMENTS = ['FCStd', 'slvs'];

/** @param {string} format */
async function download(format) {
  if (!(await hasText())) return;
  const content = await request('export', { format }, (response) => response.blob());
  if (!content) return;
  const stem = state.value?.file.replace(/\.[^.]*$/, '') || 'sketch';
  const href = URL.createObjectURL(content);
  html('a', { href, download: format === 'outline' ? `${stem}-outline.svg` : `${stem}.${format}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (!DOCUMENTS.includes(format)) return;
  const notes = await request('export', { format: 'notes' }, (response) => response.text());
  if (notes) toast(notes);
}

/** Nothing is written from a text that lacks some typing. */
async function hasText() {
  const whole = await flush();
  if (!whole) toast('Nothing was written: Trammel has not taken in the latest typing.', true);
  return whole;
}

export async function save() {
  if (!state.value?.writable) await download('gcs');
  else if (await hasText()) await command('save');
}

async function poll() {
  if (!isTyping() && !document.hidden) {
    const answer = await ask('poll');
    if (answer && answer.revision !== state.value?.revision && !isTyping()) await command('state');
  }
  setTimeout(poll, POLL_MILLISECONDS);
}

/** @param {State} now */
function show({ file, unsaved, clash, canUndo, canRedo, writable, document: cadFormat }) {
  const name = file || 'Untitled';
  document.title = `${unsaved ? '• ' : ''}${name} – Trammel`;
  byId('file').textContent = name;
  byId('unsaved').hidden = !unsaved;
  byId('clash').hidden = !clash;
  byId('overwrite').hidden = !writable;
  byId('undo').toggleAttribute('disabled', !canUndo);
  byId('redo').toggleAttribute('disabled', !canRedo);
  byId('save').textContent = writable ? 'Save' : 'Download';
  for (const [button, format] of buttonsOf('export', 'format')) button.hidden = DOCUMENTS.includes(format) && format !== cadFormat;
}

export function startFile() {
  onState(show);
  for (const action of ['undo', 'redo', 'reload', 'overwrite']) byId(action).addEventListener('click', () => command(action));
  byId('save').addEventListener('click', save);
  for (const [button, format] of buttonsOf('export', 'format')) button.addEventListener('click', () => download(format));
  addEventListener('click', ({ target }) => {
    if (target !== byId('export').firstElementChild) byId('export').removeAttribute('open');
  });
  addEventListener('beforeunload', (event) => {
    if (isTyping() || state.value?.unsaved) event.preventDefault();
  });
  setTimeout(poll, POLL_MILLISECONDS);
}
