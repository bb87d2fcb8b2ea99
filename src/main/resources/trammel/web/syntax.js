// Colours one line of the language. It only tints words: the server alone reads the text.
import { classes, html } from './dom.js';

const TOKEN = /(?<comment>#.*)|(?<number>(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(?<word>[\p{L}_][\p{L}\p{M}\p{N}_']*)(?<call>(?=\s*\())?|\s+|./giu;
const KEYWORD = /^(?:point|line|segment|circle|arc|ellipse|hyperbola|parabola|conic|spline|plane|space|tolerance|construction|unknown)$/i;
const LONGEST_TINTED = 2000;

/**
 * @param {string} line
 * @param {number} wrongColumn where a fault starts, counted from 1; 0 for none
 * @returns {(Node|string)[]}
 */
export function tinted(line, wrongColumn) {
  if (line.length > LONGEST_TINTED) return [line];
  const wrongAt = wrongColumn > 0 ? Math.min([...line].slice(0, wrongColumn - 1).join('').length, line.length - 1) : -1;
  let declares = false;
  return [...line.matchAll(TOKEN)].map(({ 0: text, index, groups = {} }) => {
    const keyword = KEYWORD.test(text) && groups.call === undefined;
    declares ||= keyword;
    const style = classes({
      comment: groups.comment,
      number: groups.number,
      keyword,
      call: groups.call !== undefined && !declares,
      wrong: index <= wrongAt && wrongAt < index + text.length,
    });
    return style ? html('span', { class: style }, text) : text;
  });
}
