/**
 * A word type is a record of integers, and is named by the offset of that record.
 * These are the fields. The first six are hashes that stand for the word in its own and its neighbours' features.
 */
export const KEY = 0;
export const ENDING = 1;
export const SHAPE = 2;
export const SIGNATURE = 3;
export const PROFILE = 4;
/** Its likely tags. */
export const AMBIGUITY = 5;
/** A bit for each case in each gender and the plural that it can have. */
export const AGREEMENT = 6;
/** Its lemma as a finite verb or imperative, hashed, or 0. */
export const VERB_KEY = 7;
export const FLAGS = 8;
/** The likeliest tag without context. */
export const GUESS = 9;
/** The number of its first candidate, and how many it has. They are ranked by the guess. */
export const FIRST = 10;
export const COUNT = 11;
/** What it says of the age of its text: see spelling/age.ts. */
export const AGE = 12;
export const RECORD_SIZE = 13;

export const IS_QUOTE = 1;
export const IS_PARTICLE = 2;
export const MAY_BE_INFINITIVE = 4;
/** It is read as a word of an old text. */
export const IS_OLD = 8;
/** One of its analyses so far has rivals with other lemmas. */
export const HAS_RIVALS = 16;

/** A candidate is a tag, then what the word itself adds to that tag's score in the first pass and in the second. */
export const CANDIDATE_SIZE = 3;
