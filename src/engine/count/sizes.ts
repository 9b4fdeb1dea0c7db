import type { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import type { Region } from '../index/region.js';
import { bitCount } from '../search/bits.js';
import { itemsOf, LEFT_OUT } from './items.js';

/** A bit for each token that is a word, and for each 32 tokens the words before them. */
interface WordBits {
  readonly bits: Int32Array;
  readonly before: Uint32Array;
}

export function wordBitsOf(index: CorpusIndex, readings: Column<Uint8Array>, punct: boolean): Int32Array {
  const { ofType } = itemsOf(index.vocabulary, { punct });
  const [tokens, flags] = [index.tokens.all(), readings.all()];
  const bits = new Int32Array((tokens.length >>> 5) + 1);
  for (let at = 0; at < tokens.length; at++) {
    if ((flags[at] & READING_MASK) === 0 && ofType[tokens[at]] !== LEFT_OUT) bits[at >>> 5] |= 1 << at;
  }
  return bits;
}

function wordBits(index: CorpusIndex, flags: Column<Uint8Array>, punct: boolean): WordBits {
  const bits = index.remote && flags === index.flags ? index.remote.wordBits(punct) : wordBitsOf(index, flags, punct);
  const before = new Uint32Array(bits.length);
  for (let at = 1; at < bits.length; at++) before[at] = before[at - 1] + bitCount(bits[at - 1]);
  return { bits, before };
}

const known = new WeakMap<Column, WordBits[]>();

/** The size of a region: the words that `flags` have in the main reading, and with `punct` the punctuation too. */
export function wordsIn(index: CorpusIndex, flags: Column<Uint8Array>, region: Region, punct: boolean): number {
  const both = known.get(flags) ?? [];
  known.set(flags, both);
  both[Number(punct)] ??= wordBits(index, flags, punct);
  const { bits, before } = both[Number(punct)];
  const wordsBefore = (at: number): number => before[at >>> 5] + bitCount(bits[at >>> 5] & ~(-1 << at));
  let words = 0;
  region.each((from, to) => (words += wordsBefore(to) - wordsBefore(from)));
  return words;
}
