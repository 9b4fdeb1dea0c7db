/** What tally.ts and assembly/ must agree on. */

/** Positions that are worked on together, a bit each. */
export const TILE = 2048;
export const MOST_STATES = 32;
export const MOST_MOVES = 128;
/** The states before a first token: anywhere, and at the start of a sentence. */
export const ANYWHERE = 0;
export const OPENING = 1;
/** The rows of the positions that are searched, and of those that start a sentence. The tests' rows follow. */
export const SEARCHED_ROW = 0;
export const SENTENCE_ROW = 1;
export const FIRST_TEST_ROW = 2;
