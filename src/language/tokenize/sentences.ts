import { type WordLists, wordListsOf } from './word-lists.js';

export interface SpacedToken {
  readonly form: string;
  readonly spaceBefore: boolean;
}

/** Tokens in a row: their forms, and for each whether a space is before it. */
export interface SpacedForms {
  readonly forms: readonly string[];
  readonly spaced: readonly boolean[];
}

export const spacedForms = (tokens: readonly SpacedToken[]): SpacedForms => ({
  forms: tokens.map(({ form }) => form),
  spaced: tokens.map(({ spaceBefore }) => spaceBefore),
});

const STOP = /^(?:[.!?…]|\.{2,})$/;
const QUOTE = /^["'«»„“”‚‘’‹›]$/;
const CLOSING_BRACKET = /^[)\]}]$/;
const OPENING_BRACKET = /^[([{]$/;
const DASH = /^(?:[–—―]|-+)$/;
/** How many quotes, brackets and dashes may stand before the first word of a sentence. */
const LONGEST_LEAD_IN = 8;

function mayEndSentence(form: string): boolean {
  const last = form.charCodeAt(form.length - 1);
  return last === 46 || (form.length === 1 && (last === 33 || last === 63 || last === 58 || last === 0x2026));
}

/** A quote closes if it clings to what precedes it, or stands free of what follows. */
function isClosingQuote(tokens: SpacedForms, at: number, language: string): boolean {
  const [form, spaceBefore] = [tokens.forms[at], tokens.spaced[at]];
  if (!QUOTE.test(form) || form === '„' || form === '‚') return false;
  if (!spaceBefore) return true;
  return language === 'fr' ? form === '»' : (tokens.spaced[at + 1] ?? true);
}

/** The index after the stops, closing quotes, closing brackets and dashes that trail the token at `stop`. */
function endOfTrail(tokens: SpacedForms, stop: number, language: string): number {
  let at = stop + 1;
  for (; at < tokens.forms.length; at++) {
    const form = tokens.forms[at];
    if (!(STOP.test(form) || CLOSING_BRACKET.test(form) || DASH.test(form) || isClosingQuote(tokens, at, language)))
      break;
  }
  return at;
}

function firstWordFrom(tokens: SpacedForms, start: number): string {
  for (let at = start; at < Math.min(tokens.forms.length, start + LONGEST_LEAD_IN); at++) {
    const form = tokens.forms[at];
    if (!(QUOTE.test(form) || OPENING_BRACKET.test(form) || DASH.test(form) || STOP.test(form))) return form;
  }
  return '';
}

function endsSentence(tokens: SpacedForms, stop: number, next: number, lists: WordLists): boolean {
  const form = tokens.forms[stop];
  const word = firstWordFrom(tokens, next);
  if (!/^['’]?[\p{Lu}\p{Lo}]|^[\d§]|^['’]s$/u.test(word)) return false;
  if (form === ':') return lists.openers.has(word) || (QUOTE.test(tokens.forms[next]) && /^\p{Lu}/u.test(word));
  if (stop === 0 || OPENING_BRACKET.test(tokens.forms[stop - 1])) return false;
  if (form === '.') return true;
  if (form === '!' || form === '?')
    return tokens.forms[next - 1] !== ')' || lists.openers.has(word) || tokens.forms[next] !== word;
  // An ellipsis or an abbreviation ends a sentence only where the next word has no other cause for its capital.
  const isQuoteBetween = next > stop + 1 && STOP.test(form) && QUOTE.test(tokens.forms[stop + 1]);
  if (isQuoteBetween || tokens.forms.slice(stop + 1, next).some((sign) => /^[.!?]$/.test(sign))) return true;
  return lists.openers.has(word) && !lists.leading.has(form.slice(0, -1));
}

/**
 * Whether the token between two sentences is a dash that opens a line of dialogue. Otherwise a dash marks a pause, and
 * stays with the sentence before it.
 */
function opensSpeech(tokens: SpacedForms, stop: number, at: number): boolean {
  const [form, spaceBefore] = [tokens.forms[at], tokens.spaced[at]];
  if (!DASH.test(form) || !spaceBefore) return false;
  const isInDialogue =
    DASH.test(tokens.forms[0]) || QUOTE.test(tokens.forms[at + 1]) || /^[?:]$/.test(tokens.forms[stop]);
  // Subtitles and plain text give a speaker a hyphen, or a dash with no space after it.
  return isInDialogue || !tokens.spaced[at + 1] || (form === '-' && !DASH.test(tokens.forms[at - 1]));
}

/** The ascending indices, never 0, at which a new sentence starts in one paragraph. */
export function sentenceStarts(tokens: SpacedForms, language: string): number[] {
  const lists = wordListsOf(language);
  const starts: number[] = [];
  for (let at = 0; at < tokens.forms.length; at++) {
    if (!mayEndSentence(tokens.forms[at])) continue;
    const next = endOfTrail(tokens, at, language);
    if (next < tokens.forms.length && endsSentence(tokens, at, next, lists)) {
      starts.push(opensSpeech(tokens, at, next - 1) ? next - 1 : next);
    }
    at = next - 1;
  }
  return starts;
}
