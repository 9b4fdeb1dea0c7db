/** The tokens that are being tagged, some thousands at a time, and the words that they turn out to be. */
import { ENOUGH, WITH_VIRGULE } from '../../../spelling/evidence';
import { IS_QUOTE } from '../measures';
import { Analysis } from './analysis';
import { Room } from './memory';
import { has, tagSet } from './tags';
import { entryAt, hashOf, likelyWord, wordOf } from './vocabulary';
import { INITIAL, OLD, SETTLED_SHIFT, Word } from './word';

const BEFORE_CAPITAL = tagSet('$. $(');
const SLASH = 0x2f;
/** The length of the token that ends a sentence. */
export const END = -1;

/** ../core.ts knows this layout. */
@unmanaged
export class Token {
  /** Its form lies at this offset in `text`. */
  start: i32;
  length: i32;
  /** The number of the tag that the markup settles plus one, or 0. */
  settled: i32;
  /** Its form's hash at first, and in the end its analysis's number. */
  result: i32;
  word: Word;
  analysis: Analysis;

  get next(): Token {
    return changetype<Token>(changetype<usize>(this) + offsetof<Token>());
  }
}

/** The forms, in UTF-8. */
export const text = new Room(1 << 18);
export const tokens = new Room(offsetof<Token>() << 15);

export function tokenAt(number: i32): Token {
  return changetype<Token>(tokens.start + number * offsetof<Token>());
}

/** Only an ASCII sign is known here to be no capital. */
function mayBeCapital(byte: i32): bool {
  return byte >= 0x80 || u32(byte - 65) < 26;
}

/** Gives whether the words show the sentence to be old. */
function lookUpSentence(first: Token, old: i32): bool {
  let age = 0;
  let virgule = 0;
  let isInitial = true;
  for (let token = first; token.length !== END; token = token.next) {
    const form = text.start + token.start;
    const byte = i32(load<u8>(form));
    const own = token.settled > 0 ? token.settled << SETTLED_SHIFT : isInitial && mayBeCapital(byte) ? INITIAL : 0;
    const word = wordOf(form, token.length, token.result, own | old);
    const isQuote = (word.flags & IS_QUOTE) !== 0;
    token.word = word;
    if (!isQuote) age += word.age;
    if (byte === SLASH && token.length === 1) virgule = WITH_VIRGULE;
    isInitial = isQuote || has(BEFORE_CAPITAL, word.guess);
  }
  return age + virgule >= ENOUGH;
}

/** The first token of the next sentence. */
export function afterSentence(first: Token): Token {
  let token = first;
  while (token.length !== END) token = token.next;
  return token.next;
}

/** Keeps the loads below from being optimized away. */
const TOUCHED = memory.data(4, 4);
/** So many tokens are fetched together. Their words stay in the cache until they are used. */
const GROUP = 512;

/** The token after the whole sentences that are fetched with `first`. */
export function endOfGroup(first: Token, end: Token): Token {
  const further = changetype<usize>(first) + GROUP * offsetof<Token>();
  return further < changetype<usize>(end) ? afterSentence(changetype<Token>(further)) : end;
}

/** This loop waits for many cache lines at once, where each use of a word would wait for its own. */
export function fetchWords(first: Token, end: Token): void {
  let sum = 0;
  for (let token = first; token !== end; token = token.next) sum += token.word.key + load<i32>(token.word.form, 28);
  store<i32>(TOUCHED, sum);
}

function fetchLikelyWords(first: Token, end: Token): void {
  let sum: usize = 0;
  for (let token = first; token !== end; token = token.next)
    token.result = hashOf(text.start + token.start, token.length);
  for (let token = first; token !== end; token = token.next) sum += entryAt(token.result);
  store<usize>(TOUCHED, sum);
  for (let token = first; token !== end; token = token.next) token.word = likelyWord(token.result);
  fetchWords(first, end);
}

/** Finds the words of whole sentences. */
export function lookUp(count: i32): void {
  for (let first = tokenAt(0); first !== tokenAt(count); ) {
    const end = endOfGroup(first, tokenAt(count));
    fetchLikelyWords(first, end);
    for (; first !== end; first = afterSentence(first)) if (lookUpSentence(first, 0)) lookUpSentence(first, OLD);
  }
}
