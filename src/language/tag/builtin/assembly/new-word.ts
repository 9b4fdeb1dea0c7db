/** Takes the description of a word that is new, and picks the tags that are worth considering for it. */

import { mix } from '../hashing';
import { HAS_PARTICLE_PARSE, MAY_BE_INFINITIVE, SCALE } from '../measures';
import { describe } from './calls';
import { Room } from './memory';
import { has, tagNumber } from './tags';
import { GUESS, score, scoreOf, tableOf } from './weights';
import { INITIAL, newWord, OLD, Word } from './word';

/** Tags that the guess puts further behind the best than these log odds are dropped, or do not count as likely. */
const CANDIDATE_MARGIN = (23 * SCALE) / 4;
const LIKELY_MARGIN = 2 * SCALE;
const MOST_LIKELY = 3;
const PTKVZ = tagNumber('PTKVZ');
const VVINF = tagNumber('VVINF');

/** The tags that the word may get at all. Of equally likely ones the earlier wins. */
export const ALLOWED = memory.data(4 * 64, 4);
/** Its key, ending, shape, signature, profile, verb and agreement. */
export const HASHES = memory.data(4 * 7, 4);
/** Its candidates, a byte each and the likeliest first. */
const RANKED = memory.data(64);
/** By tag. */
const GUESSES = memory.data(4 * 64, 4);
const BONUSES = memory.data(4 * 64, 4);
let keptTags: u64 = 0;
/** Those that were preferred, in order. */
const PREFERRED = memory.data(64);

/** Texts that are handed in. */
export const note = new Room(1 << 12);

let form: usize = 0;
let formLength = 0;
let added = changetype<Word>(0);

export function describedWord(start: usize, length: i32, variant: i32): Word {
  form = start;
  formLength = length;
  describe(start, length, (variant & INITIAL) !== 0, (variant & OLD) !== 0);
  return added;
}

/** Allows a tag for the next word, keeps it in the running and raises its scores. */
export function prefer(tag: i32, bonus: i32): void {
  if (!has(keptTags, tag)) store<u8>(PREFERRED + usize(popcnt(keptTags)), tag);
  keptTags |= u64(1) << u64(tag);
  store<i32>(BONUSES + 4 * tag, bonus);
}

function bonusOf(tag: i32): i32 {
  return has(keptTags, tag) ? load<i32>(BONUSES + 4 * tag) : 0;
}

function guessOf(tag: i32): i32 {
  return load<i32>(GUESSES + 4 * tag);
}

function rankedAt(rank: i32): i32 {
  return load<u8>(RANKED + rank);
}

/** Gives the number of candidates. */
function rank(given: i32, features: i32, flags: i32): i32 {
  let tags: u64 = 0;
  let allowed = given;
  for (let at = 0; at < allowed; at++) tags |= u64(1) << u64(load<i32>(ALLOWED + 4 * at));
  for (let at = 0; at < i32(popcnt(keptTags)); at++) {
    if (!has(tags, load<u8>(PREFERRED + at))) store<i32>(ALLOWED + 4 * allowed++, load<u8>(PREFERRED + at));
  }
  tags |= keptTags;
  // Some prepositions are seldom particles, but plainly so where they are.
  if (flags & HAS_PARTICLE_PARSE && !has(keptTags, PTKVZ)) prefer(PTKVZ, 0);
  score(tableOf(GUESS), tags, features);
  let best = i32.MIN_VALUE;
  for (let at = 0; at < allowed; at++) {
    const tag = load<i32>(ALLOWED + 4 * at);
    store<i32>(GUESSES + 4 * tag, scoreOf(tag) + bonusOf(tag));
    best = max(best, guessOf(tag));
  }
  let count = 0;
  for (let at = 0; at < allowed; at++) {
    const tag = load<i32>(ALLOWED + 4 * at);
    if (guessOf(tag) < best - CANDIDATE_MARGIN && !has(keptTags, tag)) continue;
    let place = count++;
    for (; place > 0 && guessOf(rankedAt(place - 1)) < guessOf(tag); place--)
      store<u8>(RANKED + place, rankedAt(place - 1));
    store<u8>(RANKED + place, tag);
  }
  return count;
}

/** The counts are of `ALLOWED` and `FEATURES`, and the lengths of the two texts in `note`. */
export function addWord(allowed: i32, features: i32, verb: i32, particle: i32, flags: i32, age: i32): void {
  const count = rank(allowed, features, flags);
  const word = newWord(form, formLength, count, note.start, verb, particle);
  word.guess = u8(rankedAt(0));
  word.flags = u8(flags);
  word.age = i8(age);
  word.key = load<i32>(HASHES);
  word.ending = load<i32>(HASHES, 4);
  word.shape = load<i32>(HASHES, 8);
  word.signature = load<i32>(HASHES, 12);
  word.profile = load<i32>(HASHES, 16);
  word.verbKey = load<i32>(HASHES, 20);
  word.agreement = load<u16>(HASHES, 24);
  word.ambiguity = 1;
  for (let at = 0, candidate = word.first; at < count; at++, candidate = candidate.next) {
    const tag = rankedAt(at);
    candidate.tag = u8(tag);
    if (tag === VVINF) word.flags |= u8(MAY_BE_INFINITIVE);
    if (at < MOST_LIKELY && guessOf(tag) >= guessOf(word.guess) - LIKELY_MARGIN)
      word.ambiguity = mix(word.ambiguity, tag);
  }
  for (let pass = 0; pass < 2 && count > 1; pass++) {
    score(tableOf(pass), word.tags, features);
    for (let at = 0, candidate = word.first; at < count; at++, candidate = candidate.next) {
      const own = i16(scoreOf(candidate.tag) + bonusOf(candidate.tag));
      if (pass === 0) candidate.inFirstPass = own;
      else candidate.inSecondPass = own;
    }
  }
  keptTags = 0;
  added = word;
}
