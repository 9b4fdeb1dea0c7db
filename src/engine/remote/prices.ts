/** What it takes to fetch the evidence for a stretch of the corpus, in bytes as a site packs them. */
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import type { Occurrences } from '../search/occurrences.js';
import { together } from './missing.js';

const BYTES = { excerpt: 4500, token: 1.7, posting: 1.2, piece: 4000, taggedToken: 0.7 };
export const EXCERPT_TOKENS = 1024;
const PIECE_POSTINGS = 2048;

/** Of the text at so many places, as excerpts or as the bare tokens of the whole stretch. */
export const priceOfText = (places: number, { from, to }: Range): number =>
  Math.min(places * BYTES.excerpt, (to - from) * BYTES.token);

export const areExcerptsCheaper = (places: number, range: Range): boolean =>
  priceOfText(places, range) < priceOfText(Infinity, range);

export function priceOf(index: CorpusIndex, source: Occurrences, range: Range): number {
  const { tokenCount, vocabulary, remote } = index;
  const share = (range.to - range.from) / tokenCount;
  if (remote?.holds(() => touch(index, source, range))) return 0;
  if ('rows' in source) return Math.min(source.count, tokenCount - source.count) * share * BYTES.taggedToken;
  const pieces = new Set(source.types?.map((type) => Math.floor(vocabulary.postingStarts.at(type) / PIECE_POSTINGS)));
  return pieces.size * BYTES.piece + source.count * share * BYTES.posting;
}

/** Reads the postings of a type in a stretch, and the two that bound them. */
export function touchPostings(index: CorpusIndex, type: number, { from, to }: Range): void {
  const [postings, { postingStarts }] = [index.column('postings'), index.vocabulary];
  const [start, end] = [postingStarts.at(type), postingStarts.at(type + 1)];
  const placeOf = (position: number): number =>
    position === 0 ? start : position >= index.tokenCount ? end : postings.rank(position, start, end);
  const [first, last] = together([from, to], placeOf);
  postings.range(first, last);
}

/** Reads what `source` will read of the stretch, so that it is fetched at once. */
export function touch(index: CorpusIndex, source: Occurrences, range: Range): void {
  if ('rows' in source) source.rows(range);
  else together(source.types ?? [], (type) => touchPostings(index, type, range));
}
