/** Transcribers often leave out the space where markup meets: `wie ein Behelf<add>zum</add>`. */
import { builtinLexicon } from '../../language/morphology/lexicon.js';
import { isKnown } from './known-words.js';

const FUNCTION_WORD =
  /^(?:ART|APPR|APPRART|KON|KOUS|PTKNEG|PPER|PRF|P(?:D|I|POS|REL|W)S|P(?:D|I|POS|W)AT|VAFIN|VMFIN)$/;
/** Words that also start compounds and verbs. */
const FIRST_PART = /^(?:PTKVZ|APPR|ADV|NN)$/;
const ENDING = /^(?:e[mnrs]|in|ist)$/;

const tagsOf = (word: string): string[] =>
  builtinLexicon()
    .listed(word.toLowerCase())
    .map(({ tag }) => tag);

/**
 * Whether the text on two sides of a tag is two words: a capital follows a small letter or a digit, a digit follows a word, a capitalised word follows one in capitals, or else the whole
 * is unknown, both halves are known, and one is a function word that forms no compounds.
 */
export function areTwoWords(left: string, right: string): boolean {
  if (/[\p{Ll}\d]$/u.test(left) && /^\p{Lu}/u.test(right)) return true;
  if (/\p{Lu}{3}$/u.test(left) && /^\p{Lu}\p{Ll}{2}/u.test(right)) return true;
  if (/^\d/.test(right) && /^\p{L}{4,}$/u.test(left)) return true;
  if (left.length < 2 || right.length < 2 || !/^\p{L}+$/u.test(left + right)) return false;
  if (isKnown(left + right) || !isKnown(left) || !isKnown(right)) return false;
  const [before, after] = [tagsOf(left), tagsOf(right)];
  const isFunctionWord = (tags: readonly string[]): boolean => tags.some((tag) => FUNCTION_WORD.test(tag));
  if (isFunctionWord(before) && left.toLowerCase() !== 'er' && !before.some((tag) => FIRST_PART.test(tag))) return true;
  const mayBeHead = after.includes('VAINF') || (after.includes('NN') && /^\p{Lu}/u.test(left));
  return isFunctionWord(after) && !mayBeHead && !ENDING.test(right);
}
