import type { Match } from '../search/types.js';
import { type Grouping, groupsOf } from './groups.js';
import { sumOf } from './items.js';
import type { MainText } from './main-text.js';
import { perMillion } from './measures.js';

export interface Share {
  /** The document's name, the year, or `undated`. */
  readonly name: string;
  readonly count: number;
  readonly words: number;
  readonly perMillion: number;
}

/** The hits in each document and in each year of `text`, also where there are none. */
export function distribution(text: MainText, matches: Iterable<Match>, punct = false): Record<Grouping, Share[]> {
  const hits = new Uint32Array(text.index.sentenceCount);
  for (const { sentence } of matches) hits[sentence]++;
  const sharesPer = (per: Grouping): Share[] =>
    groupsOf(text, per, punct).map(({ name, sentences, words }) => {
      const count = sentences.reduce((sum, { from, to }) => sum + sumOf(hits.subarray(from, to)), 0);
      return { name, count, words, perMillion: perMillion(count, words) };
    });
  return { document: sharesPer('document'), year: sharesPer('year') };
}
