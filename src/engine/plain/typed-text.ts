/** Reads what a reader typed or pasted: its words, and what its punctuation says about them. */
import { fold } from '../../base/text/fold.js';
import type { Range } from '../index/string-table.js';
import { WORD_SIGN, withLetters } from './letters.js';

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

const MOST_WORDS = 300;

const wordsIn = withLetters((letter) => {
  const joiner = "[-‐‑⸗'_.]|(?<=\\d)[,:/](?=\\d)";
  return `[${letter}]{1,1000}(?:(?:${joiner})[${letter}]{1,1000}){0,20}|[${WORD_SIGN}]`;
}, 'g');
const innerApostrophes = withLetters((letter) => `(?<=[${letter}])[’‘´\`′](?=[${letter}])`, 'g');
/** Text that is copied from a print breaks its words where the print does. */
const BROKEN_WORD = /(?<=[a-zß-ÿ])[-‐⸗¬][^\S\n]*\n\s*(?=[a-zß-ÿ])(?!(?:und|oder)\b)/g;
/** A single mark opens only after a space, and closes only before one or before punctuation: `geht 's` has neither. */
const QUOTES = [
  { opens: /["„“”‟«»〝＂]/, closes: /["„“”‟«»〞＂]/ },
  { opens: /(?:^|\s)[‚‘'›‹]$/, closes: /^\S*[‘’'›‹]/ },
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

function cleaned(typed: string): string {
  const text = fold(typed).replaceAll('ʼ', '’').replace(BROKEN_WORD, '');
  return text.replace(innerApostrophes(text), "'");
}

/** All the words, and nothing else. */
export function readWords(typed: string): string[] {
  const text = cleaned(typed);
  return text.match(wordsIn(text)) ?? [];
}

export function readTyped(typed: string): TypedText {
  const text = cleaned(typed);
  const [found, gaps, warnings]: string[][] = [[], [], []];
  let end = 0;
  for (const { 0: word, index } of text.matchAll(wordsIn(text))) {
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
