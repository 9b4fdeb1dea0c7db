/** Numbers that the search in assembly/ shares with the code around it. */

/** The length of `ALPHABET`. */
export const LETTERS = 36;
/** The letter model has the cost of each letter after each two, in today's words. */
export const LETTER_MODEL_BYTES = LETTERS * LETTERS * LETTERS;
export const LONGEST_SPELLING = 40;
/** The most letters that an edit reads or writes. */
export const LONGEST_EDIT = 7;
/** Costs are negative log probabilities, stored as this many steps to the unit. */
export const COST_STEPS = 4;
/** The search counts in this many parts to the unit. */
export const PARTS = 20;
