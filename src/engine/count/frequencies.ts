/** Frequency lists of the main reading, or of a query's hits. */

import { UsageError } from '../../base/errors.js';
import { IntegerList } from '../../base/integer-list.js';
import type { Corpus } from '../corpus.js';
import { totalsBy } from '../index/column.js';
import type { Match, SearchOptions } from '../search/types.js';
import { commonestForms } from './examples.js';
import { groupsOf, matchesBy } from './groups.js';
import { type HitTokens, hitTokens, type SlotOption } from './hit-tokens.js';
import { countsByItem, type ItemOptions, type Items, itemsOf } from './items.js';
import { MainText } from './main-text.js';
import { type Ranking, rankItems, rankNgrams, rankStretches } from './ranking.js';

export const LONGEST_NGRAM = 12;

/** The options of a search that say what is found, as against how much of it is given. */
export type Selection = Omit<SearchOptions, 'max' | 'offset'>;

export interface FrequencyOptions extends ItemOptions, Selection, SlotOption {
  readonly query?: string;
  /** Counts runs of so many tokens. By default single tokens, or with `query` whole hits. */
  readonly ngram?: number;
  /** So many forms are given for each item: by default 3 for suffixes, else none. */
  readonly examples?: number;
  /** `document`, `year` or a field. */
  readonly per?: string;
}

export interface FrequencyList extends Ranking {
  /** With `per`. */
  readonly group?: { readonly name: string; readonly words: number };
  examples?(entry: number): string[];
}

export interface Frequencies {
  readonly items: Items;
  /** One list, or one for each group. Each is counted when it is asked for. */
  readonly lists: Iterable<FrequencyList>;
  readonly warnings: readonly string[];
}

/** The types of each match, followed by `vocabulary.size`. */
function typesOf({ index }: Corpus, hits: HitTokens, matches: Iterable<Match>): Uint32Array {
  const list = new IntegerList();
  for (const match of matches) {
    const positions = hits.highlighted(match);
    for (const position of positions) list.push(index.tokens.at(position));
    // An optional slot may be empty.
    if (positions.length > 0) list.push(index.vocabulary.size);
  }
  return list.view();
}

/** Hits that are all of one length are n-grams, which are counted many times faster. */
function sharedLength(types: Uint32Array, end: number): number | undefined {
  const length = types.indexOf(end);
  const isShared = types.every((type, at) => (type === end) === (at % (length + 1) === length));
  return isShared && length > 0 && length <= LONGEST_NGRAM ? length : undefined;
}

/** The number of tokens in an entry; none where it is a whole hit. */
function lengthOf({ query, ngram, by, readings, slot }: FrequencyOptions, examples: number): number | undefined {
  if (query === undefined && slot !== undefined) throw new UsageError('a slot needs a query that has it as a label');
  if (query === undefined && readings === 'all') {
    throw new UsageError("only the main reading is counted without a query; '~<PUNCT>' finds the words of all");
  }
  if (by !== 'suffix' && examples === 0) return ngram ?? (query === undefined ? 1 : undefined);
  if ((ngram ?? 1) > 1) throw new UsageError('suffixes and examples are for single words, not for n-grams');
  return 1;
}

export function frequencies(corpus: Corpus, options: FrequencyOptions = {}): Frequencies {
  const { vocabulary } = corpus.index;
  const { query, per, by, lower, punct, examples = by === 'suffix' ? 3 : 0 } = options;
  const length = lengthOf(options, examples);
  const hits = query === undefined ? undefined : hitTokens(corpus, query, options);
  const text = new MainText(corpus.index, options);
  const items = itemsOf(vocabulary, { by, lower, punct: punct || length === undefined });

  function listOf(part: MainText, found: Uint32Array | undefined): FrequencyList {
    const tokens = length ?? sharedLength(found as Uint32Array, vocabulary.size);
    if (tokens === undefined) return rankStretches(found as Uint32Array, items);
    const typeCounts = found ? totalsBy(found, vocabulary.size + 1).subarray(0, -1) : part.typeCounts();
    const counts = countsByItem(items, typeCounts);
    if (tokens > 1) {
      const texts = found ? [new Int32Array(found).map((type) => items.ofType[type])] : part.blocks(items.ofType);
      return rankNgrams(texts, counts, tokens);
    }
    const ranking = rankItems(counts);
    if (examples === 0) return ranking;
    return { ...ranking, examples: commonestForms(vocabulary, items, typeCounts, examples) };
  }

  function* lists(): Generator<FrequencyList> {
    if (per === undefined) {
      yield listOf(text, hits && typesOf(corpus, hits, hits.search.matches()));
      return;
    }
    let own = hits;
    const matchesIn = matchesBy(
      () => own?.search.matches() ?? [],
      (match) => match,
    );
    for (const group of groupsOf(text, per)) {
      own = group.where && query !== undefined ? hitTokens(corpus, query, { ...options, where: group.where }) : hits;
      const list = listOf(group.text, own && typesOf(corpus, own, matchesIn(group)));
      yield { ...list, group: { name: group.name, words: group.text.words(punct) } };
    }
  }

  const warnings = [...new Set([...(hits?.search.warnings ?? []), ...text.warnings])];
  return { items, lists: { [Symbol.iterator]: lists }, warnings };
}
