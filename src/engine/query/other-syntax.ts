/** Tells those whose wf query finds nothing, or is refused, what it would find in the syntax that it looks like. */
import { UsageError } from '../../base/errors.js';
import type { Hit, Search, SearchOptions } from '../search/types.js';
import { looksLike } from './looks-like.js';
import { QueryError } from './query-error.js';

type Searcher = (options: SearchOptions) => Search;

const NAMES = { plain: 'plain text', cql: 'CQL' } as const;

/** Every word looks like plain text, so that is said only where it would help. */
function hintOf(query: string, searchWith: Searcher, options: SearchOptions): string | undefined {
  const syntax = looksLike(query);
  if (!syntax) return undefined;
  const looks = `this looks like ${NAMES[syntax]}`;
  try {
    const search = searchWith({ ...options, syntax, offset: 0, max: 1, sentences: undefined, part: undefined });
    const count = search.count();
    const gives = `${looks}: with --syntax ${syntax} it gives ${count} ${count === 1 ? 'hit' : 'hits'}`;
    if (count > 0 || syntax === 'cql') return gives;
    return search.near?.().length ? `${gives}, and sentences that come near` : undefined;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return syntax === 'cql' ? `${looks}, which needs --syntax cql` : undefined;
  }
}

function isEmpty(search: Search): boolean {
  for (const _ of search.matches()) return false;
  return true;
}

interface Seen {
  hasHits: boolean | undefined;
}

function* noted(hits: Iterable<Hit>, seen: Seen, isFromStart: boolean): Generator<Hit> {
  for (const hit of hits) {
    seen.hasHits = true;
    yield hit;
  }
  if (isFromStart) seen.hasHits ??= false;
}

const FIND_WARNINGS = Symbol('warnings');
/** All searches share this getter. One of its own would cost a search for one word as much again. */
const WARNINGS = {
  enumerable: true,
  get(this: { [FIND_WARNINGS](): string[] }): string[] {
    return this[FIND_WARNINGS]();
  },
};

/**
 * Reading `warnings` after the hits or their count costs nothing if there were any; before them, it looks for a first.
 * A search of one share of the sentences gives no hint, since another share may have hits.
 */
export function withHint(query: string, searchWith: Searcher, options: SearchOptions): Search {
  if ((options.syntax ?? 'wf') !== 'wf') return searchWith(options);
  let search: Search;
  try {
    search = searchWith(options);
  } catch (error) {
    const hint = error instanceof QueryError && hintOf(query, searchWith, options);
    if (!hint) throw error;
    throw new QueryError(`${error.reason}; ${hint}`, { source: { text: query }, position: error.position });
  }
  if (options.sentences || options.part) return search;
  const seen: Seen = { hasHits: undefined };
  let hints: string[] | undefined;
  const { warnings, graphFiles, matches, positions, describe } = search;
  const hinting = {
    graphFiles,
    matches,
    positions,
    describe,
    count(): number {
      const count = search.count();
      seen.hasHits = count > 0;
      return count;
    },
    hits: () => noted(search.hits(), seen, !options.offset),
    [FIND_WARNINGS](): string[] {
      if (seen.hasHits || !looksLike(query)) return [...warnings];
      seen.hasHits ??= !isEmpty(options.offset ? searchWith({ ...options, offset: 0 }) : search);
      hints ??= seen.hasHits
        ? []
        : [hintOf(query, searchWith, options) ?? []].flat().map((hint) => `no hits, but ${hint}`);
      return [...warnings, ...hints];
    },
  };
  return Object.defineProperty(hinting, 'warnings', WARNINGS) as typeof hinting & Pick<Search, 'warnings'>;
}
