import { fold } from '../../base/text/fold.js';
import { isSpace } from '../../base/text/spaces.js';
import { isFootnoteMark, raisedMarkIn } from '../../language/tokenize/footnote-marks.js';
import { checkWordLength } from '../xml/limits.js';
import { APART, CONTINUED, type Flow, isPlainSetting, type Setting, SOFT_HYPHEN, SPACE } from './flow.js';
import { type Run, runAt } from './runs.js';

const OTHER_HYPHENS = '¬⸗‐';
/** Old prints repeat a hyphen or quotation mark at the start of the next line, even in the middle of a word. */
const REPEATED = /^(?:[„“»]\p{Ll}|[-=¬⸗‐]\p{L})/u;
/** Scripts without spaces are cut at their own punctuation marks, and where a run would grow too long. */
const UNSPACED_SCRIPT = /[\u0e00-\u0fff\u1780-\u17ff\u3001-\u9fff\uff01-\uff65\ud840-\ud8bf]/;
const UNSPACED_RUN = /[^、。！，：；？]{1,1000}[、。！，：；？]?|./gsu;

function addFolded(flow: Flow, start: number, raw: string, setting: Setting): void {
  let text = fold(raw);
  const hyphen = OTHER_HYPHENS.includes(raw[raw.length - 1]) ? 1 : raw.endsWith('[-]') ? 3 : 0;
  const stem = text.slice(0, -hyphen);
  const isHyphenated = hyphen > 0 && !setting.atom && /[\p{L}\p{M}]$/u.test(stem || (flow.touching?.text ?? ''));
  if (isHyphenated) text = `${stem}-`;
  if (text !== '') flow.add(start, start + raw.length, text, setting);
  if (raw.endsWith('\u00ad')) flow.widen(SOFT_HYPHEN);
  else if (isHyphenated && raw.endsWith('¬')) flow.widen(CONTINUED);
}

function addUnusualPiece(flow: Flow, start: number, raw: string, setting: Setting): void {
  const mark = setting.atom ? undefined : raisedMarkIn(raw, flow.touching?.text ?? '');
  if (flow.isAfterHyphenation && REPEATED.test(raw)) addUnusualPiece(flow, start + 1, raw.slice(1), setting);
  else if (mark) {
    if (mark.start > 0) addFolded(flow, start, raw.slice(0, mark.start), setting);
    flow.widen(APART);
    if (mark.end < raw.length) addUnusualPiece(flow, start + mark.end, raw.slice(mark.end), setting);
  } else addFolded(flow, start, raw, setting);
}

function addUnspacedText(flow: Flow, start: number, raw: string, setting: Setting): void {
  for (const { 0: run, index } of raw.matchAll(UNSPACED_RUN)) {
    addFolded(flow, start + index, run, setting);
    if (index + run.length < raw.length || /\p{P}$/u.test(run)) flow.widen(APART);
  }
}

/** Whether raised text is a footnote's mark, and so no text. A raised number that is none stays apart from a number. */
function passesAsMark(flow: Flow, text: string, { raised }: Setting): boolean {
  const before = flow.touching?.text ?? '';
  if (!isFootnoteMark(text.trim(), before, raised === 'footnote-mark')) {
    if (/\d$/.test(before) && /^\d/.test(text)) flow.widen(APART);
    return false;
  }
  flow.widen(/\s/.test(text) ? SPACE : APART);
  return true;
}

/** Adds a text node, which starts at `offset` in the portion, to a flow. An echo is not written there. */
export function addPieces(flow: Flow, text: string, offset: number, setting: Setting, isEcho: boolean): void {
  if (setting.raised && !setting.atom && passesAsMark(flow, text, setting)) return;
  const mayHaveRuns = !isEcho && !flow.hasBranches && !setting.branch && isPlainSetting(setting);
  let run: Run | undefined;
  for (let at = 0; at < text.length; ) {
    if (isSpace(text.charCodeAt(at))) {
      while (++at < text.length && isSpace(text.charCodeAt(at)));
      flow.widen(SPACE);
      continue;
    }
    if (mayHaveRuns && (!run || at > run.plainEnd)) run = runAt(text, at);
    if (at === run?.start) {
      flow.add(offset + at, offset + run.end, text.slice(at, run.end), setting, undefined, true);
      at = run.end;
      continue;
    }
    const start = at;
    let isPlain = true;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      // `-` and `=` may repeat a hyphen, and `]` may close a supplied one.
      if (code > 93 ? code < 0x7f : code > 32 && code !== 45 && code !== 61 && code !== 93) continue;
      if (isSpace(code)) break;
      if (code < 0xc0 || code > 0xff) isPlain = false;
    }
    const raw = text.slice(start, at);
    const isUnspaced = !isPlain && UNSPACED_SCRIPT.test(raw);
    if (!isUnspaced) checkWordLength(raw.length);
    if (isUnspaced) addUnspacedText(flow, offset + start, raw, setting);
    else if (isPlain) flow.add(offset + start, offset + at, raw, setting);
    else addUnusualPiece(flow, offset + start, raw, setting);
  }
}
