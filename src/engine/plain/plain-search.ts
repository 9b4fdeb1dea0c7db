/** The search for what a reader types or pastes. Nothing typed is an error. */

import { once } from '../../base/once.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import { buildAutomaton } from '../query/automaton.js';
import { Deadline } from '../query/deadline.js';
import { token } from '../query/syntax.js';
import { listed } from '../query/type-set.js';
import { together } from '../remote/missing.js';
import { hitsOf, isLackedBy, searchCompiled } from '../search/search.js';
import type { Hit, Match, Search, SearchedWord, SearchOptions } from '../search/types.js';
import { AllWords } from './all-words.js';
import { describePlain, tracesOf } from './describe.js';
import { occurrences, rankedSentences, wholeSentences } from './exact-matches.js';
import { LineReader } from './line-reader.js';
import { MOST_NEAR, Near } from './near.js';
import { mayBeCitation, placesOf } from './places.js';
import { lineOf, type PlainMatch } from './plain-match.js';
import { type PlainQuery, resolveTyped, type Word } from './plain-query.js';
import { SearchedText } from './searched-text.js';
import { readTyped } from './typed-text.js';

function formsOf({ vocabulary }: CorpusIndex, { text, isPrefix, renderings }: Word): SearchedWord {
  const counts = new Map<string, number>();
  const commonest = (types: Iterable<number>): [string, number][] =>
    together(types, (type): [string, number] => [vocabulary.form(type), vocabulary.count(type)]).sort(
      (a, b) => b[1] - a[1],
    );
  const single = new Set(renderings.flatMap(({ steps }) => (steps.length === 1 ? [...steps[0]] : [])));
  for (const [form, count] of commonest(single)) counts.set(form, (counts.get(form) ?? 0) + count);
  const forms = [...counts].sort((a, b) => b[1] - a[1]).map(([form]) => form);
  const split = renderings.filter(({ steps }) => steps.length > 1);
  const spelled = split.map(({ steps }) => steps.map((step) => commonest(step)[0][0]).join(' '));
  return { typed: isPrefix ? `${text}*` : text, forms: [...new Set([...forms, ...spelled])] };
}

/** One word that is one token is searched as any query for one token is. */
function searchToken(index: CorpusIndex, word: Word, options: SearchOptions, deadline: Deadline): Search {
  const automaton = buildAutomaton(token(listed(word.all.types)), () => {
    throw new Error('one token is never too large');
  });
  const search = searchCompiled(index, { automaton, warnings: [], graphFiles: [] }, options, deadline);
  const same = new Set(word.same.types);
  const describe = (match: Match): Hit => ({
    ...search.describe(match),
    fit: same.has(index.tokens.at(match.first)) ? 'wording' : 'words',
  });
  return {
    ...search,
    hits: () => hitsOf(search.matches(), describe, deadline),
    describe,
  };
}

interface Plan {
  exact(): Iterable<PlainMatch>;
  /** As many matches, but quicker to find. */
  readonly counted?: () => Iterable<PlainMatch>;
  /** Near matches are listed if there are fewer exact ones than this. */
  readonly few: number;
}

function searchBy(text: SearchedText, query: PlainQuery, reader: LineReader, plan: Plan): Search {
  const { offset = 0, max } = text.options;
  const end = max ? offset + max : Infinity;
  const excluded = text.selected.witnesses?.excluded ?? [];
  const isKept = (match: PlainMatch): boolean =>
    excluded.length === 0 || [...tracesOf(text, match).values()].some((trace) => isLackedBy(trace, excluded));
  /** Known once a pass has come to the end. */
  let all: PlainMatch[] | undefined;

  function* exact(from: number, to: number): Generator<PlainMatch> {
    const found: PlainMatch[] = [];
    for (const match of all ?? plan.exact()) {
      if (!all && !isKept(match)) continue;
      if (found.push(match) > from) yield match;
      if (found.length >= to) return;
    }
    all = found;
  }

  const nearOnes = once((): { matches: PlainMatch[]; after: number } => {
    const hits = plan.few > 0 ? [...exact(0, plan.few)] : [];
    return {
      matches: hits.length < plan.few ? new Near(text, query, reader).matches(hits).filter(isKept) : [],
      after: hits.length,
    };
  });

  function near(): PlainMatch[] {
    if (end <= (all?.length ?? 0)) return [];
    const { matches, after } = nearOnes();
    return matches.slice(Math.max(0, offset - after), Math.max(0, end - after));
  }

  function markedIn(match: PlainMatch): Set<number> {
    const line = lineOf(match);
    if (match.isCited) return new Set(line);
    return new Set(reader.occurrencesIn(line).flatMap(({ first, last }) => line.slice(first, last + 1)));
  }

  const describe = (match: Match): Hit => describePlain(text, match as PlainMatch, markedIn(match as PlainMatch));
  return {
    warnings: text.selected.warnings,
    graphFiles: [],
    count() {
      if (!all && plan.counted && excluded.length === 0) {
        let count = 0;
        for (const _ of plan.counted()) count++;
        return count;
      }
      if (!all) for (const _ of exact(Infinity, Infinity));
      return all?.length ?? 0;
    },
    matches: () => exact(offset, end),
    counted: excluded.length === 0 ? plan.counted : undefined,
    near,
    *hits() {
      let seen = offset;
      for (const match of exact(offset, end)) {
        text.deadline.spend(1000);
        seen++;
        yield describe(match);
      }
      if (seen < end) yield* together(near(), describe);
    },
    positions: (match) => [...lineOf(match as PlainMatch)],
    highlighted: (match) => [...markedIn(match as PlainMatch)].sort((a, b) => a - b),
    describe,
  };
}

function planOf(text: SearchedText, query: PlainQuery, reader: LineReader, places: readonly Range[]): Plan {
  const { words, phrases, isQuotation } = query;
  function* cited(): Generator<PlainMatch> {
    yield* wholeSentences(text, places, reader);
    // A siglum may stand in the text too, and a word may be some element's id.
    if (words.length > 0) yield* occurrences(text, query);
  }
  if (places.length > 0 || words.length === 0) return { exact: cited, few: 0 };
  const isOnePhrase = words.length === 1 || phrases.some(({ from, to }) => to - from === words.length);
  if (isOnePhrase) return { exact: () => occurrences(text, query), few: Number(isQuotation) };
  // A wording that stays in its sentence has all the words too.
  const staysInside = words.every((_, at) => at === 0 || !query.mayBreakBefore(at));
  const counted = staysInside ? () => new AllWords(text, query, reader).matches(new Set()) : undefined;
  return { exact: () => rankedSentences(text, query, reader), counted, few: words.length > 2 ? MOST_NEAR : 0 };
}

export function plainSearch(index: CorpusIndex, input: string, options: SearchOptions = {}): Search {
  const deadline = new Deadline(options.deadline);
  const typed = readTyped(input);
  const places = mayBeCitation(input) ? placesOf(index, input) : [];
  const query = resolveTyped(index, typed, deadline);
  const { words } = query;
  const searchWords = (): Search => {
    const text = new SearchedText(index, options, deadline);
    const reader = new LineReader(text, query);
    return searchBy(text, query, reader, planOf(text, query, reader, places));
  };
  const isToken = words.length === 1 && words[0].isSimple && places.length === 0;
  const search = isToken ? searchToken(index, words[0], options, deadline) : searchWords();
  return {
    ...search,
    warnings: [...typed.warnings, ...search.warnings],
    words: () => together(places.length > 0 ? [] : words, (word) => formsOf(index, word)),
  };
}
