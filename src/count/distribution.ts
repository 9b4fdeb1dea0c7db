import type { Match } from '../search/types.js';
import { type Grouping, groupOfSentences, groupsOf, perMillion } from './groups.js';
import type { MainText } from './main-text.js';

export interface Share {
  /** The document's name, the year, or `undated`. */
  readonly name: string;
  readonly count: number;
  readonly words: number;
  readonly perMillion: number;
}

/** The hits in each document or year of `text`, also where there are none. The matches must lie in `text`. */
export function distribution(text: MainText, matches: Iterable<Match>, per: Grouping, punct = false): Share[] {
  const groups = groupsOf(text, per, punct);
  const groupOf = groupOfSentences(groups, text.index.sentenceCount);
  const counts = new Float64Array(groups.length);
  for (const { sentence } of matches) counts[groupOf[sentence]]++;
  return groups.map(({ name, words }, at) => ({
    name,
    count: counts[at],
    words,
    perMillion: perMillion(counts[at], words),
  }));
}
