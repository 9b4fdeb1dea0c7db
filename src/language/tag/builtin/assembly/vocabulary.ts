/** Finds a form's word, and has it worked out if it is new. */
import { analysisOf } from './analysis';
import { allocate, kept } from './memory';
import { describedWord } from './new-word';
import { EDGE, tagNumber } from './tags';
import { placeholder, SETTLED_SHIFT, WORD_ALIGNMENT, Word } from './word';

const FACTOR: u64 = 0x9e3779b97f4b3;
const FOREIGN = tagNumber('FM');

kept.slotCount = 1 << 18;
kept.slots = allocate(4 * kept.slotCount);

/** What lies before and after a sentence. */
export const EDGE_WORD = placeholder(0, 0, EDGE);

/** 16 bytes from `start` on, with zeros after the first `left`. */
function bytesAt(start: usize, left: i32): v128 {
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  return v128.and(v128.load(start), i8x16.lt_s(places, i8x16.splat(i8(min(left, 16)))));
}

export function hashOf(form: usize, length: i32): i32 {
  let hash = u64(length);
  let at = 0;
  do {
    const bytes = bytesAt(form + at, length - at);
    hash = (rotl<u64>(hash, 29) ^ i64x2.extract_lane(bytes, 0)) * FACTOR;
    hash = (rotl<u64>(hash, 29) ^ i64x2.extract_lane(bytes, 1)) * FACTOR;
    at += 16;
  } while (at < length);
  return i32(((hash ^ (hash >> 32)) * FACTOR) >> 32);
}

/** The variants of a form lie side by side. */
function slotOf(hash: i32): usize {
  return kept.slots + 4 * (hash & (kept.slotCount - 1));
}

/** A slot holds a word's address, and in the bits that this leaves free a mark from its hash. So few other words are read. */
function markOf(hash: i32): usize {
  return hash >>> (32 - ctz(WORD_ALIGNMENT));
}

export function entryAt(hash: i32): usize {
  return load<usize>(slotOf(hash));
}

function wordIn(entry: usize): Word {
  return changetype<Word>(entry & -WORD_ALIGNMENT);
}

function isMarked(entry: usize, hash: i32): bool {
  return entry % WORD_ALIGNMENT === markOf(hash);
}

/** A word that is likely to be this form's, or 0. */
export function likelyWord(hash: i32): Word {
  let at = hash;
  while (!isMarked(entryAt(at), hash) && entryAt(at) !== 0) at++;
  return wordIn(entryAt(at));
}

function isSpelt(word: Word, form: usize, length: i32): bool {
  for (let at = 0; at < length; at += 16) {
    if (v128.any_true(v128.xor(bytesAt(word.form + at, length - at), bytesAt(form + at, length - at)))) return false;
  }
  return true;
}

function enter(word: Word): void {
  const hash = hashOf(word.form, word.length);
  let at = hash + i32(word.variant);
  while (entryAt(at) !== 0) at++;
  store<usize>(slotOf(at), changetype<usize>(word) | markOf(hash));
}

function spread(): void {
  const start = kept.slots;
  const end = start + 4 * kept.slotCount;
  kept.slotCount *= 2;
  kept.slots = allocate(4 * kept.slotCount);
  for (let at = start; at < end; at += 4) if (load<usize>(at) !== 0) enter(wordIn(load<usize>(at)));
}

function add(form: usize, length: i32, variant: i32): Word {
  const settled = (variant >> SETTLED_SHIFT) - 1;
  const word =
    settled < 0 ? describedWord(form, length, variant) : placeholder(form, length, settled < EDGE ? settled : FOREIGN);
  word.variant = u16(variant);
  // Its morphology is still at hand.
  analysisOf(word, word.first);
  if (3 * ++kept.wordCount > 2 * kept.slotCount) spread();
  enter(word);
  return word;
}

/** `hash` is that of the form. */
export function wordOf(form: usize, length: i32, hash: i32, variant: i32): Word {
  for (let at = hash + variant; entryAt(at) !== 0; at++) {
    if (!isMarked(entryAt(at), hash)) continue;
    const word = wordIn(entryAt(at));
    if (word.length === length && i32(word.variant) === variant && isSpelt(word, form, length)) return word;
  }
  return add(form, length, variant);
}
