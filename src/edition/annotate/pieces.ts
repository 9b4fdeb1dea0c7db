import { fold } from '../../base/text/fold.js';
import { isSpace } from '../../base/text/spaces.js';
import { LIMITS, pastLimit } from '../xml/limits.js';
import { type Flow, type Setting, SOFT_HYPHEN, SPACE } from './flow.js';

const OTHER_HYPHENS = '¬⸗‐';

function addUnusualPiece(flow: Flow, start: number, raw: string, setting: Setting): void {
  // Old prints repeat the quotation mark on each line of a quotation, even in the middle of a word.
  if (flow.isAfterHyphenation && /^[„“»]\p{Ll}/u.test(raw)) {
    addUnusualPiece(flow, start + 1, raw.slice(1), setting);
    return;
  }
  let text = fold(raw);
  if (!setting.atom && OTHER_HYPHENS.includes(raw[raw.length - 1])) {
    const stem = text.slice(0, -1);
    if (/\p{L}$/u.test(stem || (flow.touching?.text ?? ''))) text = `${stem}-`;
  }
  if (text !== '') flow.add(start, start + raw.length, text, setting);
  if (raw.endsWith('\u00ad')) flow.widen(SOFT_HYPHEN);
}

/** Adds a text node, which starts at `offset` in the portion, to a flow. */
export function addPieces(flow: Flow, text: string, offset: number, setting: Setting): void {
  for (let at = 0; at < text.length; ) {
    if (isSpace(text.charCodeAt(at))) {
      while (++at < text.length && isSpace(text.charCodeAt(at)));
      flow.widen(SPACE);
      continue;
    }
    const start = at;
    let isPlain = true;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > 32 && code < 0x7f) continue;
      if (isSpace(code)) break;
      if (code < 0xc0 || code > 0xff) isPlain = false;
    }
    if (at - start > LIMITS.word) throw pastLimit('a word before this place', LIMITS.word, 'characters');
    if (isPlain) flow.add(offset + start, offset + at, text.slice(start, at), setting);
    else addUnusualPiece(flow, offset + start, text.slice(start, at), setting);
  }
}
