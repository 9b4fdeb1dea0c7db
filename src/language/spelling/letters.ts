/** The letters that spellings are compared in. 0 is a word's edge, `~` a nasal stroke, `°` the ring or o over a u. */
export const ALPHABET = "#abcdefghijklmnopqrstuvwxyzäöüß~°' é";

const CODES = new Uint8Array(256);
for (let code = 1; code < ALPHABET.length; code++) CODES[ALPHABET.charCodeAt(code)] = code;

/** The number in the alphabet of the letter at `at`, or 0 if it has none. */
export const letterAt = (word: string, at: number): number => {
  const code = at >= 0 && at < word.length ? word.charCodeAt(at) : 0;
  return code < CODES.length ? CODES[code] : 0;
};

/** The letter at `at` and the two before it, as one number. */
export const trigramAt = (word: string, at: number): number =>
  (letterAt(word, at - 2) * ALPHABET.length + letterAt(word, at - 1)) * ALPHABET.length + letterAt(word, at);

export function isInAlphabet(word: string): boolean {
  for (let at = 0; at < word.length; at++) if (letterAt(word, at) === 0) return false;
  return true;
}

const UNUSUAL = /[^a-zäöüß]/;
const STROKE = /[\u0303-\u0305\u0342\u035e]+/g;
/** The shapes that old prints and hands give to letters of today's alphabet. */
const SHAPES: Readonly<Record<string, string>> = { ꝛ: 'r', ʒ: 'z', ÿ: 'y', ı: 'i', ȷ: 'j', '⸗': '-' };
const SHAPE = new RegExp(`[${Object.keys(SHAPES).join('')}]`, 'g');

const withPlainShapes = (word: string): string => word.replace(SHAPE, (shape) => SHAPES[shape]);

/** A word in lower case, written in the alphabet as far as it can be. */
export function plainLetters(lowerCase: string): string {
  if (!UNUSUAL.test(lowerCase)) return lowerCase;
  return withPlainShapes(lowerCase)
    .normalize('NFD')
    .replace(STROKE, '~')
    .replace(/(?<=u)[\u030a\u0366]/g, '°')
    .replaceAll('’', "'")
    .replaceAll('æ', 'ä')
    .replaceAll('œ', 'ö')
    .normalize('NFC');
}

/**
 * A word that no lexicon confirms, without the marks and shapes that can only be old. `ñ`, `ã` and `ů` are letters of
 * other languages too, and count as such marks only in `old` text.
 */
export function withoutOldMarks(form: string, old: boolean): string {
  if (/^[A-Za-zÄÖÜäöüß]*$/.test(form)) return form;
  const word = withPlainShapes(form);
  return (old ? word.normalize('NFD') : word)
    .replace(new RegExp(`([a-z])${STROKE.source}`, 'g'), (_, letter) => letter + (letter === 'm' ? 'm' : 'n'))
    .replace(/(?<=u)[\u030a\u0366]/g, '')
    .normalize('NFC');
}
