import { ALPHABET, trigramAt } from '../../language/spelling/letters.js';
import { COST_STEPS, LETTER_MODEL_BYTES } from '../../language/spelling/measures.js';

const LETTERS = ALPHABET.length;
/** The weight, in counts, of what the shorter context says. */
const BACKOFF = 5;

/** The letter model of these words: trigrams, backed off to bigrams and single letters. */
export function learnLetters(words: Iterable<string>): Uint8Array {
  const counts = [1, 2, 3].map((order) => new Float64Array(LETTERS ** order));
  for (const word of words) {
    for (let at = 0; at <= word.length; at++) for (const table of counts) table[trigramAt(word, at) % table.length]++;
  }
  let shorter: Float64Array = Float64Array.of(1 / LETTERS);
  for (const table of counts) {
    const totals = new Float64Array(table.length / LETTERS);
    for (const [at, count] of table.entries()) totals[Math.floor(at / LETTERS)] += count;
    const known = shorter;
    shorter = table.map(
      (count, at) => (count + BACKOFF * known[at % known.length]) / (totals[Math.floor(at / LETTERS)] + BACKOFF),
    );
  }
  return Uint8Array.from({ length: LETTER_MODEL_BYTES }, (_, at) =>
    Math.round(Math.min(-Math.log(shorter[at]), 12) * COST_STEPS),
  );
}
