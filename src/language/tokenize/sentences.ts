import { type WordLists, wordListsOf } from './word-lists.js';

export interface SpacedToken {
  readonly form: string;
  readonly spaceBefore: boolean;
}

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
function isClosingQuote(tokens: readonly SpacedToken[], at: number, language: string): boolean {
  const { form, spaceBefore } = tokens[at];
  if (!QUOTE.test(form) || form === '„' || form === '‚') return false;
  if (!spaceBefore) return true;
  return language === 'fr' ? form === '»' : (tokens[at + 1]?.spaceBefore ?? true);
}

/** The index after the stops, closing quotes, closing brackets and dashes that trail the token at `stop`. */
function endOfTrail(tokens: readonly SpacedToken[], stop: number, language: string): number {
  let at = stop + 1;
  for (; at < tokens.length; at++) {
    const { form } = tokens[at];
    if (!(STOP.test(form) || CLOSING_BRACKET.test(form) || DASH.test(form) || isClosingQuote(tokens, at, language)))
      break;
  }
  return at;
}

function firstWordFrom(tokens: readonly SpacedToken[], start: number): string {
  for (let at = start; at < Math.min(tokens.length, start + LONGEST_LEAD_IN); at++) {
    const { form } = tokens[at];
    if (!(QUOTE.test(form) || OPENING_BRACKET.test(form) || DASH.test(form) || STOP.test(form))) return form;
  }
  return '';
}

function endsSentence(tokens: readonly SpacedToken[], stop: number, next: number, lists: WordLists): boolean {
  const { form } = tokens[stop];
  const word = firstWordFrom(tokens, next);
  if (!/^['’]?[\p{Lu}\p{Lo}]|^[\d§]|^['’]s$/u.test(word)) return false;
  if (form === ':') return lists.openers.has(word) || (QUOTE.test(tokens[next].form) && /^\p{Lu}/u.test(word));
  if (stop === 0 || OPENING_BRACKET.test(tokens[stop - 1].form)) return false;
  if (form === '.') return true;
  if (form === '!' || form === '?')
    return tokens[next - 1].form !== ')' || lists.openers.has(word) || tokens[next].form !== word;
  // An ellipsis or an abbreviation ends a sentence only where the next word has no other cause for its capital.
  const isQuoteBetween = next > stop + 1 && STOP.test(form) && QUOTE.test(tokens[stop + 1].form);
  if (isQuoteBetween || tokens.slice(stop + 1, next).some((token) => /^[.!?]$/.test(token.form))) return true;
  return lists.openers.has(word) && !lists.leading.has(form.slice(0, -1));
}

/**
 * Whether the token between two sentences is a dash that opens a line of dialogue. Otherwise a dash marks a pause, and
 * stays with the sentence before it.
 */
function opensSpeech(tokens: readonly SpacedToken[], stop: number, at: number): boolean {
  const { form, spaceBefore } = tokens[at];
  if (!DASH.test(form) || !spaceBefore) return false;
  const next = tokens[at + 1];
  const isInDialogue = DASH.test(tokens[0].form) || QUOTE.test(next.form) || /^[?:]$/.test(tokens[stop].form);
  // Subtitles and plain text give a speaker a hyphen, or a dash with no space after it.
  return isInDialogue || !next.spaceBefore || (form === '-' && !DASH.test(tokens[at - 1].form));
}

/** The ascending indices, never 0, at which a new sentence starts in one paragraph. */
export function sentenceStarts(tokens: readonly SpacedToken[], language: string): number[] {
  const lists = wordListsOf(language);
  const starts: number[] = [];
  for (let at = 0; at < tokens.length; at++) {
    if (!mayEndSentence(tokens[at].form)) continue;
    const next = endOfTrail(tokens, at, language);
    if (next < tokens.length && endsSentence(tokens, at, next, lists)) {
      starts.push(opensSpeech(tokens, at, next - 1) ? next - 1 : next);
    }
    at = next - 1;
  }
  return starts;
}
