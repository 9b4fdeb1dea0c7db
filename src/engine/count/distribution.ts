import { type Finder, groupsOf, matchesBy } from './groups.js';
import type { MainText } from './main-text.js';
import { perMillion } from './measures.js';

export interface Share {
  /** The document's name, the year, `undated`, a label or `(none)`. */
  readonly name: string;
  /** Of a field's value that has one. */
  readonly id?: string;
  readonly count: number;
  readonly words: number;
  readonly perMillion: number;
}

/** Gives the hits in each document, year or value of a field, also where there are none. They are found only once. */
export function distribution(text: MainText, find: Finder, punct = false): (per: string) => Share[] {
  const hitsIn = matchesBy(find, () => 0);
  return (per) =>
    groupsOf(text, per).map((group) => {
      const [{ name, id }, count, words] = [group, hitsIn(group).length, group.text.words(punct)];
      return { name, ...(id && { id }), count, words, perMillion: perMillion(count, words) };
    });
}
