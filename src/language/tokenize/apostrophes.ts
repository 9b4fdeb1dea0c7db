/** Tells apostrophes from single quotes, and splits contractions. */
import type { WordLists } from './word-lists.js';

const ENGLISH_CLITIC = /(?:n['’]t|['’](?:s|m|d|ll|re|ve))$/i;
const FRENCH_ELISION = /^(?:[cdjlmnst]|qu|jusqu|lorsqu|puisqu)['’](?=\p{L})/iu;
const OPENING_QUOTE = /(?:^|[^\p{L}\p{N}])['‘‚’]\p{L}/u;
/** An apostrophe stands for a dropped `e` or `ig`, or marks a genitive; none of these follows such an ending. */
const COMPLETE_ENDING = /(?:[aeio\d]|\p{L}{2}e[nmr]|ung|[hk]eit|^(?:ist|und|nicht))$/u;

/** Whether the apostrophe after `word` is part of it (`hab'`, `Augustinus'`), given the text just before the word. */
export function keepsApostrophe(word: string, preceding: string, language: string): boolean {
  if (language === 'en' || OPENING_QUOTE.test(preceding + word[0])) return false;
  return !COMPLETE_ENDING.test(word.slice(-8));
}

const LONGEST_QUOTE = 40;

/** Whether a `’` in the chunk at `at` answers a `‘` some chunks before. `textAt` gives a chunk. */
export function closesQuote(textAt: (at: number) => string, at: number): boolean {
  if (!textAt(at).includes('’')) return false;
  for (let earlier = at - 1; earlier >= Math.max(0, at - LONGEST_QUOTE); earlier--) {
    if (/’(?!\p{L})/u.test(textAt(earlier))) return false;
    if (/(?:^|[^\p{L}.,!?])‘/u.test(textAt(earlier))) return true;
  }
  return false;
}

function splitEnglish(word: string): string[] {
  if (/^cannot$/i.test(word)) return [word.slice(0, 3), word.slice(3)];
  const parts: string[] = [];
  let host = word;
  // `shouldn't've` has two clitics, and nothing has more than three.
  while (parts.length < 3) {
    const clitic = ENGLISH_CLITIC.exec(host)?.[0];
    if (!clitic || clitic === host) break;
    parts.unshift(clitic);
    host = host.slice(0, -clitic.length);
  }
  return [host, ...parts];
}

/** `geht's` is a verb and a pronoun, which STTS tags apart; `durch's` and `Kant's` are one word each. */
function splitGerman(word: string, lists: WordLists): string[] {
  if (!/['’]s$/.test(word)) return [word];
  const host = word.slice(0, -2);
  const isPronoun = /^\p{Ll}{2}/u.test(host) ? !lists.prepositions.has(host) : lists.pronounHosts.has(host);
  return isPronoun ? [host, word.slice(-2)] : [word];
}

export function splitContraction(word: string, language: string, lists: WordLists): string[] {
  if (language === 'en') return splitEnglish(word);
  if (language !== 'fr') return splitGerman(word, lists);
  const elided = FRENCH_ELISION.exec(word)?.[0];
  return elided ? [elided, word.slice(elided.length)] : [word];
}
