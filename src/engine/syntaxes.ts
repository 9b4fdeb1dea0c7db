/** The ways in which a query can be written, and what reads each. */
import { UsageError } from '../base/errors.js';
import { checkCql, cqlSearch } from './cql/search.js';
import type { CorpusIndex } from './index/corpus-index.js';
import { plainSearch } from './plain/plain-search.js';
import { checkQuery as checkWf } from './query/compile.js';
import { withHint } from './query/other-syntax.js';
import { search } from './search/search.js';
import { type Search, type SearchOptions, SYNTAXES, type Syntax } from './search/types.js';

interface Language {
  check(query: string, options: SearchOptions): void;
  search(index: CorpusIndex, query: string, options: SearchOptions): Search;
}

const LANGUAGES: Readonly<Record<Syntax, Language>> = {
  wf: { check: checkWf, search },
  plain: { check: () => undefined, search: plainSearch },
  cql: { check: checkCql, search: cqlSearch },
};

function languageOf({ syntax = 'wf' }: SearchOptions): Language {
  if (SYNTAXES.includes(syntax)) return LANGUAGES[syntax];
  throw new UsageError(`there is no syntax ${syntax}; expected one of ${SYNTAXES.join(', ')}`);
}

/** Throws the QueryError that a search would, as far as that can be known without an index. */
export function checkQuery(query: string, options: SearchOptions = {}): void {
  languageOf(options).check(query, options);
}

/** Reads `query` in the syntax that the options name. */
export function searchAs(index: CorpusIndex, query: string, options: SearchOptions): Search {
  return withHint(query, (own) => languageOf(own).search(index, query, own), options);
}
