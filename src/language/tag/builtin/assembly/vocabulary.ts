/** Finds a form's word, and has it worked out if it is new. */
import { analysisOf } from './analysis';
import { allocate, kept } from './memory';
import { describedWord } from './new-word';
import { EDGE, tagNumber } from './tags';
import { placeholder, SETTLED_SHIFT, Word } from './word';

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

/** A word that is likely to be this form's, or 0. */
export function likelyWord(hash: i32): usize {
  return load<usize>(slotOf(hash));
}

function isSpelt(word: Word, form: usize, length: i32): bool {
  for (let at = 0; at < length; at += 16) {
    if (v128.any_true(v128.xor(bytesAt(word.form + at, length - at), bytesAt(form + at, length - at)))) return false;
  }
  return true;
}

function enter(word: Word): void {
  let hash = hashOf(word.form, word.length) + i32(word.variant);
  while (load<usize>(slotOf(hash)) !== 0) hash++;
  store<Word>(slotOf(hash), word);
}

function spread(): void {
  const start = kept.slots;
  const end = start + 4 * kept.slotCount;
  kept.slotCount *= 2;
  kept.slots = allocate(4 * kept.slotCount);
  for (let at = start; at < end; at += 4) if (load<usize>(at) !== 0) enter(load<Word>(at));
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
  for (let at = hash + variant; load<usize>(slotOf(at)) !== 0; at++) {
    const word = load<Word>(slotOf(at));
    if (word.length === length && i32(word.variant) === variant && isSpelt(word, form, length)) return word;
  }
  return add(form, length, variant);
}
