/** When two spellings count as one word. */
import { WORD_SIGN, withLetters } from './letters.js';

/** Between digits a mark counts, since `3,5` is not `35`. */
const marks = withLetters((letter) => `(?<!\\d)[^${letter}${WORD_SIGN}]|[^${letter}${WORD_SIGN}](?!\\d)|ʼ`, 'g');
const WRITTEN_OUT: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss', æ: 'ae', œ: 'oe', ς: 'σ' };
const STRUCK: Readonly<Record<string, string>> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i' };

/** The same for words that differ only in case, ß and ss, ä and ae, or their punctuation. */
export function keyOf(word: string): string {
  const small = word.toLowerCase();
  if (/^[a-z]*$/.test(small)) return small;
  return small
    .replace(marks(small), '')
    .replace(/[äöüßæœς]/g, (letter) => WRITTEN_OUT[letter])
    .replace(/[‐-―⸗]/g, '-');
}

/** The key without accents and umlauts. */
export function bareKeyOf(word: string): string {
  return keyOf(
    word
      .toLowerCase()
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, ''),
  ).replace(/[øłđı]/g, (sign) => STRUCK[sign]);
}

/** Whether the word starts with the letters of this key. `Ma` does not start `Mädchen`, though `Mae` does. */
export function startsWithKey(word: string, key: string): boolean {
  if (!keyOf(word).startsWith(key)) return false;
  return !/[aou]$/.test(key) || keyOf(word.replace(/[äöü]/gi, 'ee'))[key.length - 1] !== 'e';
}

/** A code has 5 bits for each of a word's first letters, and then a hash of all its letters. */
const [CODED_LETTERS, LETTER_BITS, HASH_BITS] = [4, 5, 12];
const [A, E, O, U] = [1, 5, 15, 21];

/** For each character that was met, the numbers of its bare letters: 1 to 26 for a to z, and above 31 for others. */
const numbers: (readonly number[] | undefined)[] = [];
const ASCII = new Uint8Array(128);
for (let letter = 1; letter <= 26; letter++) ASCII[64 + letter] = ASCII[96 + letter] = letter;
for (const sign of '0123456789&%') ASCII[sign.charCodeAt(0)] = sign.charCodeAt(0);

function numbersOf(point: number): readonly number[] {
  numbers[point] = Array.from(bareKeyOf(String.fromCodePoint(point)), (letter) => {
    const bare = letter.codePointAt(0) as number;
    return bare < 128 ? ASCII[bare] : bare;
  });
  return numbers[point];
}

/** The numbers of the letters of the word that was read last. Letters beyond these do not count. */
const letters = new Int32Array(256);

function addLetter(letter: number, count: number): number {
  const last = count > 0 ? letters[count - 1] : 0;
  // The e of `ae` may be an umlaut's.
  if (letter === 0 || count === letters.length || (letter === E && (last === A || last === O || last === U)))
    return count;
  letters[count] = letter;
  return count + 1;
}

/** Fills `letters` from UTF-8, and gives their number. */
function readLetters(bytes: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; ) {
    let point = bytes[at++];
    if (point < 128) {
      count = addLetter(ASCII[point], count);
      continue;
    }
    point &= point < 0xe0 ? 31 : point < 0xf0 ? 15 : 7;
    while (at < to && (bytes[at] & 0xc0) === 0x80) point = (point << 6) | (bytes[at++] & 63);
    const bare = numbers[point] ?? numbersOf(point);
    for (let part = 0; part < bare.length; part++) count = addLetter(bare[part], count);
  }
  return count;
}

/** Words with the same key or the same bare key have the same code, and few others do. As a signed integer. */
export function codeOf(bytes: Uint8Array, from = 0, to = bytes.length): number {
  const count = readLetters(bytes, from, to);
  let head = 0;
  let hash = 0;
  for (let at = 0; at < CODED_LETTERS; at++) {
    const letter = at < count ? letters[at] : 0;
    head = (head << LETTER_BITS) | (letter < 32 ? letter : 27 + (letter % 5));
  }
  for (let at = 0; at < count; at++) hash = Math.imul(hash ^ letters[at], 0x9e3779b1);
  return (head << HASH_BITS) | (hash >>> (32 - HASH_BITS));
}

/** The lowest and the highest code of the words that start with these bytes, unsigned. */
export function codesFrom(bytes: Uint8Array): [number, number] {
  const width = 2 ** (HASH_BITS + LETTER_BITS * Math.max(0, CODED_LETTERS - readLetters(bytes, 0, bytes.length)));
  const lowest = Math.floor((codeOf(bytes) >>> 0) / width) * width;
  return [lowest, lowest + width - 1];
}
