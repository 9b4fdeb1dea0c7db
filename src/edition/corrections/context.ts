/** Whether the words before and after a form are those that a correction names. */
import type { Correction } from './table.js';
import type { Word } from './words.js';

/** A context lies within so many words of its form. */
export const REACH = 500;

/** Spaces do not count, so that people need not know where the tokenizer splits. */
const lettersOf = (text: string): string => (text.includes(' ') ? text.replaceAll(' ', '') : text);

/** People leave out punctuation, and a concordance leaves out notes and the other readings. */
function mayBeLeftOut({ form, position, sentence, isOptional }: Word, { sentence: own }: Word): boolean {
  return isOptional || (sentence !== own && own.first < position && position < own.last) || !/[\p{L}\p{N}]/u.test(form);
}

function adjoins(words: readonly Word[], at: number, context: string, step: 1 | -1): boolean {
  if (context === '') return true;
  // What is left of the context on each way of reading the words so far.
  let rests = [lettersOf(context)];
  for (let distance = 1; distance <= REACH && rests.length > 0; distance++) {
    const word = words[at + step * distance];
    if (!word) break;
    const letters = lettersOf(word.form);
    const shorter = rests.flatMap((rest) => {
      if (step > 0) return rest.startsWith(letters) ? rest.slice(letters.length) : [];
      return rest.endsWith(letters) ? rest.slice(0, -letters.length) : [];
    });
    if (shorter.includes('')) return true;
    rests = mayBeLeftOut(word, words[at]) ? [...new Set([...rests, ...shorter])] : shorter;
  }
  return false;
}

export function fitsContext(
  words: readonly Word[],
  at: number,
  { before, after }: Pick<Correction, 'before' | 'after'>,
): boolean {
  return adjoins(words, at, before, -1) && adjoins(words, at, after, 1);
}
