import { trigramAt } from './letters.js';
import { COST_STEPS, LETTERS } from './measures.js';

/** The cost of each letter after each two, in today's words. */
export const LETTER_MODEL_BYTES = LETTERS ** 3;

/** How unlike today's words a run of letters is. */
export function letterCost(model: Uint8Array, word: string): number {
  let steps = 0;
  for (let at = 0; at <= word.length; at++) steps += model[trigramAt(word, at)];
  return steps / COST_STEPS;
}
