/** Divides a text by document or by year. */
import type { Range } from '../index/string-table.js';
import type { MainText } from './main-text.js';
import { wordsIn } from './sizes.js';

export const GROUPINGS = ['document', 'year'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export const UNDATED = 'undated';

export interface Group {
  /** The document's name, the year, or `UNDATED`. */
  readonly name: string;
  readonly sentences: readonly Range[];
  /** What rates refer to. */
  readonly words: number;
}

function* partsOf({ index, sentences }: MainText, per: Grouping): Generator<[name: string, sentences: Range]> {
  for (const range of sentences) {
    for (let from = range.from; from < range.to; ) {
      const { name, date, firstSentence, sentenceCount } = index.documentOf(from);
      const part = { from, to: Math.min(range.to, firstSentence + sentenceCount) };
      if (per === 'document') yield [name, part];
      else {
        for (const run of index.dates.within(part)) {
          yield [(index.dates.value(run.id) ?? date)?.slice(0, 4) ?? UNDATED, run];
        }
      }
      from = part.to;
    }
  }
}

/** Documents in corpus order; years ascending, and then `UNDATED`. */
export function groupsOf(text: MainText, per: Grouping, punct = false): Group[] {
  const parts = new Map<string, Range[]>();
  for (const [name, part] of partsOf(text, per)) {
    if (!parts.get(name)?.push(part)) parts.set(name, [part]);
  }
  const groups = [...parts].map(([name, sentences]) => ({
    name,
    sentences,
    words: wordsIn(text.index, sentences, punct),
  }));
  return per === 'year' ? groups.sort((a, b) => (a.name < b.name ? -1 : 1)) : groups;
}

/** For each sentence of the groups, the index of its group. */
export function groupOfSentences(groups: readonly Pick<Group, 'sentences'>[], sentenceCount: number): Uint32Array {
  const numbers = new Uint32Array(sentenceCount);
  for (const [number, { sentences }] of groups.entries())
    for (const { from, to } of sentences) numbers.fill(number, from, to);
  return numbers;
}
