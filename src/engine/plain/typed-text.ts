/** Reads what a reader typed or pasted: its words, and what its punctuation says about them. */
import { fold } from '../../base/text/fold.js';
import type { Range } from '../index/string-table.js';
import { LETTER, WORD_SIGN } from './word-keys.js';

export interface TypedWord {
  /** With the hyphens, apostrophes and dots inside it. */
  readonly text: string;
  /** A `*` follows it. */
  readonly isPrefix: boolean;
  readonly isQuoted: boolean;
  /** What was typed between the word before and this one. */
  readonly before: string;
}

export interface TypedText {
  readonly text: string;
  readonly words: readonly TypedWord[];
  /** The words in each pair of quotation marks. */
  readonly phrases: readonly Range[];
  readonly warnings: readonly string[];
}

export const MOST_WORDS = 300;

const PIECE = `(?:(?!ʼ)[${LETTER}]){1,1000}`;
const WORD = new RegExp(`${PIECE}(?:(?:[-‐‑⸗'_.]|(?<=\\d)[,:/](?=\\d))${PIECE}){0,20}|[${WORD_SIGN}]`, 'gu');
const INNER_APOSTROPHE = /(?<=[\p{L}\d])[’‘ʼ´`′](?=\p{L})/gu;
/** Text that is copied from a print breaks its words where the print does. */
const BROKEN_WORD = /(?<=\p{L})[-‐⸗¬][^\S\n]*\n\s*(?=\p{Ll})(?!(?:und|oder)\b)/gu;
/** A single mark opens only after a space, and closes only before one or before punctuation: `geht 's` has neither. */
const QUOTES = [
  { opens: /["„“”‟«»〝＂]/u, closes: /["„“”‟«»〞＂]/u },
  { opens: /(?:^|\s)[‚‘'›‹]$/u, closes: /^[^\s]*[‘’'›‹]/u },
];

function phrasesIn(gaps: readonly string[]): Range[] {
  const phrases: Range[] = [];
  for (let from = 0, opening = gaps[0]; from < gaps.length - 1; ) {
    const kind = QUOTES.find(({ opens }) => opens.test(opening));
    const to = kind ? gaps.findIndex((gap, at) => at > from && kind.closes.test(gap)) : -1;
    if (kind && to > 0) phrases.push({ from, to });
    from = to > 0 ? to : from + 1;
    opening = kind && to > 0 ? gaps[from].replace(kind.closes, '') : gaps[from];
  }
  return phrases;
}

const cleaned = (typed: string): string =>
  fold(typed.replace(/\p{Cs}/gu, ' '))
    .replace(INNER_APOSTROPHE, "'")
    .replace(BROKEN_WORD, '');

/** All the words, and nothing else. */
export const readWords = (typed: string): string[] => cleaned(typed).match(WORD) ?? [];

export function readTyped(typed: string): TypedText {
  const text = cleaned(typed);
  const [found, gaps, warnings]: string[][] = [[], [], []];
  let end = 0;
  for (const { 0: word, index } of text.matchAll(WORD)) {
    if (found.length === MOST_WORDS) {
      warnings.push(`only the first ${MOST_WORDS} words were searched`);
      break;
    }
    gaps.push(text.slice(end, index));
    found.push(word);
    end = index + word.length;
  }
  gaps.push(text.slice(end));
  if (found.length === 0) warnings.push('there is no word to search; the wf syntax finds punctuation');
  else if (found.length <= 2 && gaps.slice(0, -1).some((gap) => gap.endsWith('*'))) {
    warnings.push('a * stands for more letters only at the end of a word; the wf syntax has regular expressions');
  }
  const phrases = phrasesIn(gaps);
  const words = found.map((word, at) => ({
    text: word,
    isPrefix: gaps[at + 1].startsWith('*'),
    isQuoted: phrases.some(({ from, to }) => from <= at && at < to),
    before: gaps[at],
  }));
  return { text, words, phrases, warnings };
}
