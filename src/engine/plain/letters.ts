/** What words are made of. */

/** `&`, `%` and `§` are read aloud, so they are words. */
export const WORD_SIGN = '&%§';

/** The inside of a character class for letters and digits: of any text, and of one that `IS_LATIN`. */
const [ANY, LATIN] = ['\\p{L}\\p{N}\\p{M}\\p{Co}', 'A-Za-z\\dª²³µ¹º¼-¾À-ÖØ-öø-ſ'];
const IS_LATIN = /^[^\u0180-\u200f\u2028-\uffff]*$/;

/**
 * Gives the expression that `sourceOf` writes with the class of letters, for use on a given text. Compiling a class of
 * all Unicode's letters takes milliseconds, so that is done only for a text that needs it.
 */
export function withLetters(sourceOf: (letter: string) => string, flags: string): (text: string) => RegExp {
  let [latin, any]: (RegExp | undefined)[] = [];
  return (text) => {
    if (IS_LATIN.test(text)) latin ??= new RegExp(sourceOf(LATIN), flags);
    else any ??= new RegExp(sourceOf(ANY), `${flags}u`);
    return any ?? (latin as RegExp);
  };
}

const wordPart = withLetters((letter) => `(?!ʼ)[${letter}${WORD_SIGN}]`, '');

/** As against punctuation and symbols. */
export function isWord(form: string): boolean {
  const first = form.charCodeAt(0) | 32;
  return (first >= 97 && first <= 122) || wordPart(form).test(form);
}

const piece = withLetters((letter) => `(?:[${letter}]|(?<=\\d)[.,:/](?=\\d))+`, 'g');

/** What stands between the marks inside a word. */
export const piecesOf = (word: string): string[] => word.match(piece(word)) ?? [];
