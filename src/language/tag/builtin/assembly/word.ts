/** What is known of a word type. It lies in one piece, so that a token touches one or two cache lines of it. */

import { mix } from '../hashing';
import { allocate, lengthOfText, putText } from './memory';

/** A form is another word where its capital is explained, in an old sentence, and under each tag that markup settles. */
export const INITIAL = 1;
export const OLD = 2;
export const SETTLED_SHIFT = 2;

export const WORD_ALIGNMENT = 8;

/** A tag that a word may get. */
@unmanaged
export class Candidate {
  /** Its first `Analysis`, or 0 until one is needed. */
  analysis: usize;
  /** What the word itself adds to the tag's score in each pass. */
  inFirstPass: i16;
  inSecondPass: i16;
  tag: u8;

  get next(): Candidate {
    return changetype<Candidate>(changetype<usize>(this) + offsetof<Candidate>());
  }
}

/** After these fields come its form, its candidates, and as texts its lemma as a verb and its spelling as a particle. */
@unmanaged
export class Word {
  /** Hashes that stand for it in its own and its neighbours' features. */
  key: i32;
  ending: i32;
  shape: i32;
  signature: i32;
  profile: i32;
  /** Its likely tags. */
  ambiguity: i32;
  /** Its lemma as a finite verb or imperative, or 0. */
  verbKey: i32;
  /** A bit for each case in each gender and the plural that it can have. */
  agreement: u16;
  flags: u8;
  /** Of its candidates, which are ranked by their odds without context. */
  count: u8;
  length: i32;
  variant: u16;
  /** What it says of the age of its text: see spelling/age.ts. */
  age: i8;
  guess: u8;

  get form(): usize {
    return changetype<usize>(this) + offsetof<Word>();
  }

  get first(): Candidate {
    return changetype<Candidate>(this.form + this.length);
  }

  /** A bit for the tag of each candidate. */
  get tags(): u64 {
    let tags: u64 = 0;
    for (let left = i32(this.count), candidate = this.first; left > 0; left--, candidate = candidate.next)
      tags |= u64(1) << u64(candidate.tag);
    return tags;
  }

  get verb(): usize {
    return this.form + this.length + i32(this.count) * offsetof<Candidate>();
  }

  get particle(): usize {
    return this.verb + lengthOfText(this.verb) + 1;
  }
}

/** `texts` holds the verb and then the particle. */
export function newWord(form: usize, length: i32, count: i32, texts: usize, verb: i32, particle: i32): Word {
  const word = changetype<Word>(
    allocate(offsetof<Word>() + length + count * offsetof<Candidate>() + verb + particle + 2, WORD_ALIGNMENT),
  );
  word.length = length;
  word.count = u8(count);
  for (let at = 0; at < length; at++) store<u8>(word.form + at, load<u8>(form + at));
  putText(putText(word.verb, texts, verb), texts + verb, particle);
  return word;
}

/** A word that has only this tag, and of which its neighbours learn nothing else. */
export function placeholder(form: usize, length: i32, tag: i32): Word {
  const word = newWord(form, length, 1, 0, 0, 0);
  word.key = word.ending = word.shape = word.signature = word.profile = tag;
  word.ambiguity = mix(1, tag);
  word.guess = word.first.tag = u8(tag);
  return word;
}
