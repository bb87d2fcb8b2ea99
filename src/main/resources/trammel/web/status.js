// What is written over the figure: the findings, the hint and the legend.
import { scene, trouble } from './canvas.js';
import { byId, html, svg } from './dom.js';
import { pointed, pointOnHover } from './pointing.js';
import { state } from './server.js';
import { prompt } from './tools.js';

const LEGEND = {
  determined: 'determined', free: 'can move', misshapen: 'reversed or crossing', candidate: 'current', rival: 'other choice', sketch: 'sketch',
};

function showFindings() {
  const findings = trouble.value ? [{ tone: 'bad', text: trouble.value, lines: [] }] : (state.value?.findings ?? []);
  byId('status').replaceChildren(...findings.map(({ tone, text, lines }) => {
    const chip = html('span', { class: `chip ${tone}` }, text);
    if (lines.length > 0) pointOnHover(chip, lines[0], 'status');
    return chip;
  }));
}

function showHint() {
  const { omitted, marks } = scene.value;
  const crowded = omitted > 0 ? `No room for ${omitted} of the constraints: zoom in.` : '';
  const hint = prompt.value || pointed.value.words || crowded || (state.value?.spatial ? 'Drag to turn the figure.' : '');
  if (byId('hint').textContent !== hint) byId('hint').textContent = hint;
  byId('blank').hidden = marks.length > 0 || prompt.value !== '' || state.value?.text.trim() !== '';
}

function showLegend() {
  const roles = new Set(state.value?.scene.marks.filter((mark) => mark.kind !== 'annotation').map((mark) => mark.role));
  byId('legend').replaceChildren(...Object.entries(LEGEND).filter(([role]) => roles.has(role)).map(([role, words]) =>
    html('li', {}, svg('svg', { class: 'drawing' }, svg('path', { class: `mark ${role}`, d: 'M2 5H20' })), words)));
}

export function startStatus() {
  trouble.listen(showFindings);
  state.listen(showFindings);
  state.listen(showLegend);
  for (const signal of [scene, prompt, pointed]) signal.listen(showHint);
}
