import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import { type Items, itemsOf, LEFT_OUT } from './items.js';

/** For each sentence, and for the end, the words before it. */
function runningTotals(index: CorpusIndex, { ofType }: Items): Uint32Array {
  const [starts, tokens, flags] = [index.sentenceStarts.all(), index.tokens.all(), index.flags.all()];
  const totals = new Uint32Array(starts.length);
  for (let sentence = 1, at = 0, words = 0; sentence < starts.length; sentence++) {
    for (; at < starts[sentence]; at++)
      if ((flags[at] & READING_MASK) === 0 && ofType[tokens[at]] !== LEFT_OUT) words++;
    totals[sentence] = words;
  }
  return totals;
}

const known = new WeakMap<Items, Uint32Array>();

/** The size of some sentences: the words of their main reading, and with `punct` the punctuation too. */
export function wordsIn(index: CorpusIndex, sentences: readonly Range[], punct = false): number {
  const items = itemsOf(index.vocabulary, { punct });
  const totals = known.get(items) ?? runningTotals(index, items);
  known.set(items, totals);
  return sentences.reduce((sum, { from, to }) => sum + totals[to] - totals[from], 0);
}
