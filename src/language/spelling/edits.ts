import { LETTERS } from './measures.js';

/** The cost of an edit is the sum of two numbers: one for the letter before it, and one for the letter after it. */
export const COSTS_PER_AGE = 2 * LETTERS;

/** A letter rule: today's spelling has `to` where the text has `from`. Either may be empty. */
export interface Edit {
  readonly from: string;
  readonly to: string;
  /** First in text with no sign of age, then in old text. */
  readonly costs: Int8Array;
}
