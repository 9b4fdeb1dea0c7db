/** The words that set a part of the corpus apart from the rest, in the main reading. */

import { UsageError } from '../../base/errors.js';
import { NO_LEMMA } from '../../base/text/document.js';
import type { Corpus } from '../corpus.js';
import type { Scope } from '../search/types.js';
import { countsByItem, type ItemOptions, itemsOf, sumOf } from './items.js';
import { MainText } from './main-text.js';
import { logLikelihood, logRatio } from './measures.js';

export const KEYWORD_ORDERS = ['ll', 'logratio'] as const;

export interface KeywordOptions extends ItemOptions, Scope {
  /** The least number of tokens, in the whole corpus, of an item; 1 by default. */
  readonly min?: number;
  /** `ll` by default. */
  readonly measure?: (typeof KEYWORD_ORDERS)[number];
}

export interface Keyword {
  readonly item: string;
  /** In the chosen part. */
  readonly count: number;
  /** In the rest of the corpus. */
  readonly rest: number;
  readonly logLikelihood: number;
  readonly logRatio: number;
}

export interface Keywords {
  /** The sizes of the chosen part and of the rest. */
  readonly words: number;
  readonly restWords: number;
  /** From the most typical of the part to the most typical of the rest. */
  readonly rows: readonly Keyword[];
  readonly warnings: readonly string[];
}

export function keywords({ index }: Corpus, options: KeywordOptions): Keywords {
  const items = itemsOf(index.vocabulary, options);
  const text = new MainText(index, options);
  const chosen = countsByItem(items, text.typeCounts());
  // The rest of a witness's text is that witness's too, or it could have fewer tokens of a word than the part.
  const all = countsByItem(items, text.whole().typeCounts());
  const words = sumOf(chosen);
  const restWords = sumOf(all) - words;
  if (words === 0) throw new UsageError(text.warnings[0] ?? 'the chosen part has no word in the main reading');
  if (restWords === 0)
    throw new UsageError('no rest is left to compare with; choose some documents, years, fields or an element');
  const rows = items.names().flatMap((item, id): Keyword[] => {
    if (all[id] < (options.min || 1) || (options.by === 'lemma' && item === NO_LEMMA)) return [];
    const part = { count: chosen[id], size: words };
    const rest = { count: all[id] - chosen[id], size: restWords };
    const scores = { logLikelihood: logLikelihood(part, rest), logRatio: logRatio(part, rest) };
    return [{ item, count: part.count, rest: rest.count, ...scores }];
  });
  const score = options.measure === 'logratio' ? 'logRatio' : 'logLikelihood';
  return {
    words,
    restWords,
    rows: rows.sort((a, b) => b[score] - a[score] || b.count - a.count),
    warnings: text.warnings,
  };
}
