/** What it takes to fetch the evidence for a stretch of the corpus, in bytes as a site packs them. */
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import type { Occurrences } from '../search/occurrences.js';
import { together } from './missing.js';

const BYTES = { excerpt: 5000, token: 1.7, posting: 1.2, piece: 6500, taggedToken: 0.7 };
export const [EXCERPT_TOKENS, PIECE_POSTINGS] = [1024, 4096];

/** Of the text at so many places, as excerpts or as the bare tokens of the whole stretch. */
export const priceOfText = (places: number, { from, to }: Range): number =>
  Math.min(places * BYTES.excerpt, (to - from) * BYTES.token);

export const areExcerptsCheaper = (places: number, range: Range): boolean =>
  priceOfText(places, range) < priceOfText(Infinity, range);

export function priceOf(index: CorpusIndex, source: Occurrences, { from, to }: Range): number {
  const { tokenCount, vocabulary } = index;
  const share = (to - from) / tokenCount;
  if ('rows' in source) return Math.min(source.count, tokenCount - source.count) * share * BYTES.taggedToken;
  if (!source.types || index.column('postings').inMemory) return 0;
  const pieces = new Set(source.types.map((type) => Math.floor(vocabulary.postingStarts.at(type) / PIECE_POSTINGS)));
  return pieces.size * BYTES.piece + source.count * share * BYTES.posting;
}

/** Reads what `source` will read of the stretch, so that it is fetched at once. */
export function touch(index: CorpusIndex, source: Occurrences, range: Range): void {
  if ('rows' in source) source.rows(range);
  else {
    const [postings, { postingStarts }] = [index.column('postings'), index.vocabulary];
    together(source.types ?? [], (type) => {
      const [start, end] = [postingStarts.at(type), postingStarts.at(type + 1)];
      if (end - start <= 2 * PIECE_POSTINGS) return postings.range(start, end);
      const [first, last] = together([range.from, range.to], (position) => postings.rank(position, start, end));
      return postings.range(first, last);
    });
  }
}
