import { normalized } from '../morphology/host.js';
import { type Rewrite, rewritten, rule } from '../morphology/rewrite.js';

/** The letters that spellings are compared in. 0 is a word's edge, `~` a nasal stroke, `°` the ring or o over a u. */
export const ALPHABET = "#abcdefghijklmnopqrstuvwxyzäöüß~°' é";

const CODES = new Uint8Array(256);
for (let code = 1; code < ALPHABET.length; code++) CODES[ALPHABET.charCodeAt(code)] = code;

/** The number in the alphabet of the letter at `at`, or 0 if it has none. */
export function letterAt(word: string, at: number): number {
  const code = at >= 0 && at < word.length ? word.charCodeAt(at) : 0;
  return code < CODES.length ? CODES[code] : 0;
}

/** The letter at `at` and the two before it, as one number. */
export function trigramAt(word: string, at: number): number {
  return (letterAt(word, at - 2) * ALPHABET.length + letterAt(word, at - 1)) * ALPHABET.length + letterAt(word, at);
}

export function isInAlphabet(word: string): boolean {
  for (let at = 0; at < word.length; at++) if (letterAt(word, at) === 0) return false;
  return true;
}

const SHARP_S = ALPHABET.indexOf('ß');

/** Whether it has only small letters of German from `from` on. */
export function isSmall(word: string, from: number = 0): boolean {
  for (let at = from; at < word.length; at++)
    if (letterAt(word, at) === 0 || letterAt(word, at) > SHARP_S) return false;
  return true;
}

/** Whether it has only letters of German, as nearly all words do. */
export function isPlain(word: string): boolean {
  for (let at = 0; at < word.length; at++) {
    const code = word.charCodeAt(at);
    const small = code | 32;
    if ((small < 97 || small > 122) && small !== 0xe4 && small !== 0xf6 && small !== 0xfc && code !== 0xdf)
      return false;
  }
  return true;
}

export function hasLetter(form: string): boolean {
  return (form !== '' && isPlain(form)) || /\p{L}/u.test(form);
}

/** Whether a word in the alphabet has a nasal stroke or a ring, which no word has today. */
export function hasOldMarks(word: string): boolean {
  return word.includes('~') || word.includes('°');
}

/** The shapes that old prints and hands give to letters of today's alphabet, and these. */
const OLD_SHAPES = 'ꝛʒÿıȷ⸗';
const PLAIN_SHAPES = 'rzyij-';

function withPlainShapes(word: string): string {
  let plain = word;
  for (let at = 0; at < OLD_SHAPES.length; at++)
    plain = plain.replaceAll(OLD_SHAPES.charAt(at), PLAIN_SHAPES.charAt(at));
  return plain;
}

const MARKS_AS_LETTERS: readonly Rewrite[] = [
  rule(/[\u0303-\u0305\u0342\u035e]+/g, '~'),
  rule(/(?<=u)[\u030a\u0366]/g, '°'),
];
const MARKS_WRITTEN_OUT: readonly Rewrite[] = [
  rule(/m[\u0303-\u0305\u0342\u035e]+/g, 'mm'),
  rule(/([a-z])[\u0303-\u0305\u0342\u035e]+/g, '$1n'),
  rule(/(?<=u)[\u030a\u0366]/g, ''),
];

/** A word in lower case, written in the alphabet as far as it can be. */
export function plainLetters(lowerCase: string): string {
  if (isSmall(lowerCase)) return lowerCase;
  const word = rewritten(normalized(withPlainShapes(lowerCase), 'NFD'), MARKS_AS_LETTERS);
  return normalized(word.replaceAll('’', "'").replaceAll('æ', 'ä').replaceAll('œ', 'ö'), 'NFC');
}

/**
 * A word that no lexicon confirms, without the marks and shapes that can only be old. `ñ`, `ã` and `ů` are letters of
 * other languages too, and count as such marks only in `old` text.
 */
export function withoutOldMarks(form: string, old: boolean): string {
  if (isPlain(form)) return form;
  const word = withPlainShapes(form);
  return normalized(rewritten(old ? normalized(word, 'NFD') : word, MARKS_WRITTEN_OUT), 'NFC');
}
