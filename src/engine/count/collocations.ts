/** The words that gather around a query's hits, in the main reading. */

import { NO_LEMMA } from '../../base/text/document.js';
import type { Corpus } from '../corpus.js';
import type { Selection } from './frequencies.js';
import { hitTokens } from './hit-tokens.js';
import { countsByItem, type ItemOptions, itemsOf, LEFT_OUT, sumOf } from './items.js';
import { MainText } from './main-text.js';
import { logDice, logLikelihood } from './measures.js';
import { type Span, windowOf } from './window.js';

export const COLLOCATION_ORDERS = ['logdice', 'll', 'count'] as const;

export interface CollocationOptions extends ItemOptions, Span, Omit<Selection, 'readings'> {
  /** The least `count` of a collocate; 1 by default. */
  readonly min?: number;
  /** `logdice` by default. */
  readonly measure?: (typeof COLLOCATION_ORDERS)[number];
}

export interface Collocate {
  readonly item: string;
  /** In the windows. A token counts once, however many hits it is near. */
  readonly count: number;
  /** In all of the text that was searched. */
  readonly frequency: number;
  readonly logDice: number;
  readonly logLikelihood: number;
}

export interface Collocations {
  readonly hits: number;
  readonly rows: readonly Collocate[];
  readonly warnings: readonly string[];
}

const SCORES = { logdice: 'logDice', ll: 'logLikelihood', count: 'count' } as const;
const [NEAR, IN_HIT] = [1, 2];

export function collocations(corpus: Corpus, query: string, options: CollocationOptions = {}): Collocations {
  const { index } = corpus;
  const { search, highlighted } = hitTokens(corpus, query, { ...options, readings: 'main' });
  const text = new MainText(index, options);
  const items = itemsOf(index.vocabulary, options);
  const around = windowOf(text, items, options);
  const marks = new Uint8Array(index.tokenCount);
  let hits = 0;
  for (const match of search.matches()) {
    const positions = highlighted(match);
    for (const position of positions) marks[position] = IN_HIT;
    for (const position of around(match, positions)) marks[position] ||= NEAR;
    hits++;
  }
  const [near, inHits] = [new Uint32Array(items.size), new Uint32Array(items.size)];
  for (let at = 0; at < marks.length; at++) {
    const item = marks[at] === 0 ? LEFT_OUT : items.ofType[index.tokens.at(at)];
    if (item !== LEFT_OUT) (marks[at] === NEAR ? near : inHits)[item]++;
  }
  const all = countsByItem(items, text.typeCounts());
  const nearSize = sumOf(near);
  const farSize = sumOf(all) - sumOf(inHits) - nearSize;
  const rows = items.names().flatMap((item, id): Collocate[] => {
    const [count, frequency] = [near[id], all[id]];
    if (count < (options.min || 1) || (options.by === 'lemma' && item === NO_LEMMA)) return [];
    const far = { count: frequency - inHits[id] - count, size: farSize };
    const scores = {
      logDice: logDice(count, hits, frequency),
      logLikelihood: logLikelihood({ count, size: nearSize }, far),
    };
    return [{ item, count, frequency, ...scores }];
  });
  const score = SCORES[options.measure ?? 'logdice'];
  rows.sort((a, b) => b[score] - a[score] || b.count - a.count);
  return { hits, rows, warnings: [...new Set([...search.warnings, ...text.warnings])] };
}
