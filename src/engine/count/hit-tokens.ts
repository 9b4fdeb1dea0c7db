import { UsageError } from '../../base/errors.js';
import { once } from '../../base/once.js';
import type { Corpus } from '../corpus.js';
import { cqlSearch } from '../cql/search.js';
import { compileQuery } from '../query/compile.js';
import { Deadline } from '../query/deadline.js';
import { mentionPattern } from '../search/mentions.js';
import type { Match, Search, SearchOptions } from '../search/types.js';

export interface HitTokens {
  readonly search: Search;
  /** The positions of a match's highlighted tokens. What `!` hides, or a particle verb encloses, is not counted. */
  highlighted(match: Match): number[];
}

export interface SlotOption {
  /** A label of a query in CQL. Only its tokens are counted. */
  readonly slot?: string;
}

/** A search for counting. Tracing a match costs a hundred times as much as finding it, so it is done only if needed. */
export function hitTokens(corpus: Corpus, query: string, options: SearchOptions & SlotOption): HitTokens {
  const { index, dictionary } = corpus;
  if (options.slot !== undefined) {
    if (options.syntax !== 'cql') throw new UsageError('a slot is a label of a query in CQL, and needs --syntax cql');
    const search = cqlSearch(index, query, options);
    return { search, highlighted: search.slot(options.slot) };
  }
  const search = corpus.search(query, options);
  const hidesTokens = once(() => {
    if (options.syntax === 'cql') return false;
    const settings = { dictionary, ...options, mention: mentionPattern.bind(undefined, index) };
    const { automaton } = compileQuery(query, index.vocabulary, settings, new Deadline());
    return automaton.edges.some((edges) => edges.some(({ quiet }) => quiet));
  });
  const varied = once(() => new Set(index.varied.all()));
  const highlighted = (match: Match): number[] => {
    const { sentence, first, last } = match;
    if (first === last) return [first];
    if (search.highlighted) return search.highlighted(match);
    if (hidesTokens() || (last > first + 1 && varied().has(sentence))) {
      const { tokens } = search.describe(match);
      const shown = tokens.some(({ highlight }) => highlight) ? tokens.filter(({ highlight }) => highlight) : tokens;
      return shown.map((token) => first + token.index - tokens[0].index);
    }
    const positions: number[] = [];
    for (let at = first; at <= last; at++) positions.push(at);
    return positions;
  };
  return { search, highlighted };
}
