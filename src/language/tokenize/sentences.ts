import { type WordLists, wordListsOf } from './word-lists.js';

export interface SpacedToken {
  readonly form: string;
  readonly spaceBefore: boolean;
}

/** Tokens in a row. Past its end there is no form, and a space. */
export interface SpacedForms {
  readonly length: number;
  formAt(at: number): string;
  isSpaced(at: number): boolean;
  /** The first token from `from` on whose last character is wanted, or `length`. */
  nextEnding(from: number, isWanted: (code: number) => boolean): number;
}

export const spacedForms = (tokens: readonly SpacedToken[]): SpacedForms => ({
  length: tokens.length,
  formAt: (at) => tokens[at]?.form ?? '',
  isSpaced: (at) => tokens[at]?.spaceBefore ?? true,
  nextEnding(from, isWanted) {
    let at = from;
    while (at < tokens.length && !isWanted(tokens[at].form.charCodeAt(tokens[at].form.length - 1))) at++;
    return at;
  },
});

const STOP = /^(?:[.!?…]|\.{2,})$/;
const QUOTE = /^["'«»„“”‚‘’‹›]$/;
const CLOSING_BRACKET = /^[)\]}]$/;
const OPENING_BRACKET = /^[([{]$/;
const DASH = /^(?:[–—―]|-+)$/;
/** How many quotes, brackets and dashes may stand before the first word of a sentence. */
const LONGEST_LEAD_IN = 8;

const isStop = (code: number): boolean => code === 46 || code === 33 || code === 63 || code === 58 || code === 0x2026;

/** A quick test that most words pass, and no sign. */
const startsPlainly = (form: string): boolean => (form.charCodeAt(0) | 32) >= 97 && (form.charCodeAt(0) | 32) <= 122;

/** A quote closes if it clings to what precedes it, or stands free of what follows. */
function isClosingQuote(tokens: SpacedForms, at: number, language: string): boolean {
  const form = tokens.formAt(at);
  if (!QUOTE.test(form) || form === '„' || form === '‚') return false;
  if (!tokens.isSpaced(at)) return true;
  return language === 'fr' ? form === '»' : tokens.isSpaced(at + 1);
}

/** The index after the stops, closing quotes, closing brackets and dashes that trail the token at `stop`. */
function endOfTrail(tokens: SpacedForms, stop: number, language: string): number {
  let at = stop + 1;
  for (; at < tokens.length; at++) {
    const form = tokens.formAt(at);
    if (startsPlainly(form)) break;
    if (!(STOP.test(form) || CLOSING_BRACKET.test(form) || DASH.test(form) || isClosingQuote(tokens, at, language)))
      break;
  }
  return at;
}

function firstWordFrom(tokens: SpacedForms, start: number): string {
  for (let at = start; at < Math.min(tokens.length, start + LONGEST_LEAD_IN); at++) {
    const form = tokens.formAt(at);
    if (startsPlainly(form)) return form;
    if (!(QUOTE.test(form) || OPENING_BRACKET.test(form) || DASH.test(form) || STOP.test(form))) return form;
  }
  return '';
}

function endsSentence(tokens: SpacedForms, stop: number, next: number, lists: WordLists): boolean {
  const form = tokens.formAt(stop);
  const word = firstWordFrom(tokens, next);
  if (!/^['’]?[\p{Lu}\p{Lo}]|^[\d§]|^['’]s$/u.test(word)) return false;
  if (form === ':') return lists.openers.has(word) || (QUOTE.test(tokens.formAt(next)) && /^\p{Lu}/u.test(word));
  if (stop === 0 || OPENING_BRACKET.test(tokens.formAt(stop - 1))) return false;
  if (form === '.') return true;
  if (form === '!' || form === '?')
    return tokens.formAt(next - 1) !== ')' || lists.openers.has(word) || tokens.formAt(next) !== word;
  // An ellipsis or an abbreviation ends a sentence only where the next word has no other cause for its capital.
  const isQuoteBetween = next > stop + 1 && STOP.test(form) && QUOTE.test(tokens.formAt(stop + 1));
  if (isQuoteBetween) return true;
  for (let at = stop + 1; at < next; at++) if (/^[.!?]$/.test(tokens.formAt(at))) return true;
  return lists.openers.has(word) && !lists.leading.has(form.slice(0, -1));
}

/**
 * Whether the token between two sentences is a dash that opens a line of dialogue. Otherwise a dash marks a pause, and
 * stays with the sentence before it.
 */
function opensSpeech(tokens: SpacedForms, stop: number, at: number): boolean {
  const form = tokens.formAt(at);
  if (at === stop || !DASH.test(form) || !tokens.isSpaced(at)) return false;
  const isInDialogue =
    DASH.test(tokens.formAt(0)) || QUOTE.test(tokens.formAt(at + 1)) || /^[?:]$/.test(tokens.formAt(stop));
  // Subtitles and plain text give a speaker a hyphen, or a dash with no space after it.
  return isInDialogue || !tokens.isSpaced(at + 1) || (form === '-' && !DASH.test(tokens.formAt(at - 1)));
}

/** The ascending indices, never 0, at which a new sentence starts in one paragraph. */
export function sentenceStarts(tokens: SpacedForms, language: string): number[] {
  const lists = wordListsOf(language);
  const starts: number[] = [];
  for (let at = tokens.nextEnding(0, isStop); at < tokens.length; at = tokens.nextEnding(at + 1, isStop)) {
    const form = tokens.formAt(at);
    if (form.length > 1 && !form.endsWith('.')) continue;
    const next = endOfTrail(tokens, at, language);
    if (next < tokens.length && endsSentence(tokens, at, next, lists)) {
      starts.push(opensSpeech(tokens, at, next - 1) ? next - 1 : next);
    }
    at = next - 1;
  }
  return starts;
}
