import { common, complement, isEmpty } from '../normalize/witnesses.js';
import type { Range } from './portion.js';
import type { Word } from './word.js';

/** A word with its share of one piece. */
export interface Spelling {
  readonly word: Word;
  readonly span: Range;
}

/**
 * A reading inside a word gives rival spellings, which share letters, and a witness has only one of them. The spelling
 * with the reading's letters knows its witnesses; this takes those away from a rival that merely lacks the letters:
 * `klar` beside `<rdg wit="#B">un</rdg>klar`. `byPiece` has the spellings of each piece.
 */
export function partWitnesses(byPiece: readonly (readonly Spelling[])[]): void {
  const losses: [Word, Word['witnesses']][] = [];
  for (const spellings of byPiece) {
    for (const { word: rival, span } of spellings) {
      if (!rival.witnesses) continue;
      const others = complement(rival.witnesses);
      for (const { word, span: own } of spellings) {
        if (own.end <= span.start || span.end <= own.start) continue;
        // A deleted or original spelling stands in the same witness as the one that replaces it.
        const isLayered = rival.reading !== word.reading && /deleted|original/.test(rival.reading);
        const isNarrower = !word.witnesses || isEmpty(common(rival.witnesses, complement(word.witnesses)));
        if (!isLayered && isNarrower && !isEmpty(common(word.witnesses, others))) losses.push([word, others]);
      }
    }
  }
  for (const [word, others] of losses) word.witnesses = common(word.witnesses, others);
}
