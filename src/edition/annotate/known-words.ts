import { fold } from '../../base/text/fold.js';
import { builtinLexicon } from '../../language/morphology/lexicon.js';

/** How many letters of a word are looked at. */
const LONGEST = 40;

export const lettersAtEnd = (text: string): string => /[\p{L}\p{M}]*$/u.exec(text.slice(-LONGEST))?.[0] ?? '';
export const lettersAtStart = (text: string): string => /^[\p{L}\p{M}]*/u.exec(text.slice(0, LONGEST))?.[0] ?? '';

/** Whether the lexicon has a word, or the novels use it more than once or twice. */
export function isKnown(text: string): boolean {
  const word = fold(text);
  return builtinLexicon().has(word.toLowerCase()) || (builtinLexicon().usage(word)?.band ?? 0) > 0;
}

/** Two words in a row often spell a third, as `so` and `gar` do, so one half must be no word. */
export function areOneWord(left: string, right: string): boolean {
  return /^\p{Ll}{2}/u.test(right) && left.length > 1 && isKnown(left + right) && !(isKnown(left) && isKnown(right));
}

/** A noun before another word may be a compound that the lexicon lacks. */
export function areGluedWords(left: string, right: string): boolean {
  if (left.length < 3 || right.length < 3 || isKnown(left + right) || !isKnown(left) || !isKnown(right)) return false;
  return /^\p{Lu}/u.test(right) || !isKnown(right[0].toUpperCase() + right.slice(1)) || /^\p{Ll}/u.test(left);
}
