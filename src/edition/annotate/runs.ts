/** Most of a paragraph is plain words and signs with spaces between them. That needs no piece for each. */
import { plainTokenEnd, splitChunk } from '../../language/tokenize/words.js';
import { checkWordLength } from '../xml/limits.js';
import type { Piece } from './flow.js';
import type { Portion, Range } from './portion.js';

/** A character that may be folded, may be a footnote's mark or a bracket in a word, or may open a long quotation. */
const UNUSUAL = /[^ \t\n!-.0-<>-Z\\^-~§«»À-ÿ–—’‚“-„…‹›]/g;

export interface Run extends Range {
  /** Where the first unusual character is. */
  readonly plainEnd: number;
}

function chunkEnd(text: string, from: number, limit: number): number {
  let at = from;
  while (at < limit && text.charCodeAt(at) > 32) at++;
  return at;
}

function spaceEnd(text: string, from: number, limit: number): number {
  let at = from;
  while (at < limit && text.charCodeAt(at) <= 32) at++;
  return at;
}

function chunkStart(text: string, end: number, limit: number): number {
  let at = end;
  while (at > limit && text.charCodeAt(at - 1) > 32) at--;
  return at;
}

function spaceStart(text: string, end: number, limit: number): number {
  let at = end;
  while (at > limit && text.charCodeAt(at - 1) <= 32) at--;
  return at;
}

/** The plain chunks from `from` on, without the first and the last. Where there are none, it starts at -1. */
export function runAt(text: string, from: number): Run {
  UNUSUAL.lastIndex = from;
  const plainEnd = UNUSUAL.test(text) ? UNUSUAL.lastIndex - 1 : text.length;
  const lastEnd = spaceStart(text, plainEnd < text.length ? chunkStart(text, plainEnd, from) : plainEnd, from);
  const start = spaceEnd(text, chunkEnd(text, from, lastEnd), lastEnd);
  const end = spaceStart(text, chunkStart(text, lastEnd, from), from);
  return { start: start < end ? start : -1, end, plainEnd };
}

export const firstChunkOf = ({ text }: Piece): string => text.slice(0, chunkEnd(text, 0, text.length));
export const lastChunkOf = ({ text }: Piece): string => text.slice(chunkStart(text, text.length, 0));

/** Adds a run's words to the portion's store. `before` and `after` are the chunks around it. */
export function addRun({ text, words }: Portion, run: Piece, before: string, after: string): void {
  const { language } = run.setting;
  const holder = words.hold(run.setting);
  const limit = run.end;
  for (let start = run.start, earlierStart = -1, earlierEnd = -1; start < limit; ) {
    const count = words.length;
    let at = start;
    let isPlain = true;
    do {
      const tokenEnd = plainTokenEnd(text, at, limit, language);
      isPlain = tokenEnd > at;
      if (isPlain) words.addBare(at, tokenEnd, at === start, holder);
      at = tokenEnd;
    } while (isPlain && at < limit && text.charCodeAt(at) > 32);
    const end = isPlain ? at : chunkEnd(text, at, limit);
    const next = spaceEnd(text, end, limit);
    checkWordLength(end - start);
    if (!isPlain) {
      const earlier = earlierStart < 0 ? before : text.slice(earlierStart, earlierEnd);
      const later = next === limit ? after : text.slice(next, chunkEnd(text, next, limit));
      words.length = count;
      words.addForms(splitChunk(text.slice(start, end), earlier, later, language), start, holder);
    }
    earlierStart = start;
    earlierEnd = end;
    start = next;
  }
}
