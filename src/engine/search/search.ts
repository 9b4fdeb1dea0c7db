/** The one search that the command line, the socket server and the web page call. */

import { once } from '../../base/once.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { IndexedValue } from '../index/fields.js';
import type { Region } from '../index/region.js';
import type { Range } from '../index/string-table.js';
import { type CompiledQuery, compileQuery } from '../query/compile.js';
import { Deadline } from '../query/deadline.js';
import { describeMatch, witnessesHaving } from './describe.js';
import { Machine } from './machine.js';
import { mentionPattern } from './mentions.js';
import { type Pace, Scan, USUAL_PACE } from './scan.js';
import { type SelectedText, selectionOf, type TokenFilters } from './selection.js';
import { EVERYBODY, maskAt, NOBODY } from './testimony.js';
import { type Trace, Tracer } from './trace.js';
import type { Hit, Match, Search, SearchOptions } from './types.js';
import type { ReadingRules } from './ways.js';

/** Ranges of sentences that are fewer tokens apart are searched as one, since each has a cost of its own. */
const NEAR = 1 << 15;

function joined({ sentenceStarts }: CorpusIndex, selected: SelectedText): { sentences: Range[]; region?: Region } {
  const sentences: { from: number; to: number }[] = [];
  for (const { from, to } of selected.sentences) {
    const last = sentences.at(-1);
    if (last && sentenceStarts.at(from) - sentenceStarts.at(last.to) < NEAR) last.to = to;
    else sentences.push({ from, to });
  }
  return { sentences, region: sentences.length < selected.sentences.length ? selected.tokens : selected.region };
}

/** Whether none of these witnesses has a match. */
export function isLackedBy(trace: Trace, witnesses: readonly IndexedValue[]): boolean {
  const { index, from } = trace.paths;
  return ((witnessesHaving(trace) ?? EVERYBODY) & maskAt(index, from, witnesses)) === NOBODY;
}

/** Compiles `query` for `index`, or throws a QueryError. Nothing is searched until hits or their count are asked for. */
export function search(
  index: CorpusIndex,
  query: string,
  options: SearchOptions = {},
  pace: Pace = USUAL_PACE,
): Search {
  const deadline = new Deadline(options.deadline);
  const { wildcards, graphs, dictionary } = options;
  const settings = { wildcards, graphs, dictionary, mention: mentionPattern.bind(undefined, index) };
  const compiled = compileQuery(query, index.vocabulary, settings, deadline);
  return searchCompiled(index, compiled, options, deadline, pace);
}

/** For a query that asks more than its automaton knows. */
export interface Refinement {
  /** `candidates` are the automaton's shortest matches, so each of its starts is among them. */
  matches(candidates: Iterable<Match>): Iterable<Match>;
  trace(match: Match): Trace;
}

export interface RunnableQuery extends CompiledQuery {
  /** Each must hold beside those of the options. */
  readonly filters?: readonly TokenFilters[];
  refine?(machine: Machine, rules: ReadingRules): Refinement | undefined;
}

// V8 takes microseconds to make a generator function inside another, which is much of a search for one word.
function* pageOf(
  candidates: () => Iterable<Match>,
  isKept: (match: Match) => boolean,
  { offset = 0, max }: SearchOptions,
): Generator<Match> {
  let seen = 0;
  for (const match of candidates()) {
    if (!isKept(match)) continue;
    if (++seen > offset) yield match;
    if (max && seen >= offset + max) return;
  }
}

export function* hitsOf(matches: Iterable<Match>, describe: (match: Match) => Hit, deadline: Deadline): Generator<Hit> {
  for (const match of matches) {
    deadline.spend(1000);
    yield describe(match);
  }
}

/** Runs an automaton, whatever syntax it came from. */
export function searchCompiled(
  index: CorpusIndex,
  { automaton, warnings, graphFiles, filters, refine }: RunnableQuery,
  options: SearchOptions,
  deadline: Deadline,
  pace: Pace = USUAL_PACE,
): Search {
  const selected = selectionOf(index, options, filters);
  const { sentences, region } = joined(index, selected);
  const { chosen: witnesses, excluded = [] } = selected.witnesses ?? {};
  const machine = new Machine(index, automaton, region, deadline);
  const rules = { mainOnly: options.readings === 'main', witnesses };
  const refined = refine?.(machine, rules);
  const scan = new (index.remote?.Scan ?? Scan)(
    machine,
    sentences,
    { mainOnly: rules.mainOnly, witnesses, strategy: refined ? 'shortest' : (options.match ?? 'longest') },
    pace,
  );
  const own = new Tracer(machine, rules);
  const tracer = refined ?? own;
  const wanted = (options.offset ?? 0) + (options.max || Infinity);
  const candidates = (): Iterable<Match> => refined?.matches(scan.matches()) ?? scan.matches(wanted);
  const described = once(() => ({ ...options, witnesses }));
  const describe = (match: Match): Hit => describeMatch(match.sentence, tracer.trace(match), described());
  const isKept = (match: Match): boolean => excluded.length === 0 || isLackedBy(tracer.trace(match), excluded);

  const isAll = excluded.length === 0 && !refined;
  const matches = (): Generator<Match> =>
    isAll && !options.offset && !options.max ? scan.matches() : pageOf(candidates, isKept, options);

  return {
    warnings: [...warnings, ...selected.warnings],
    graphFiles,
    count() {
      if (isAll) return scan.count();
      let count = 0;
      for (const match of candidates()) if (isKept(match)) count++;
      return count;
    },
    matches,
    hits: () =>
      hitsOf(
        matches(),
        refined ? describe : (match) => describeMatch(match.sentence, own.traceFound(match), described()),
        deadline,
      ),
    positions(match) {
      const { paths, tokens } = tracer.trace(match);
      return tokens.map(({ token }) => paths.from + token);
    },
    describe,
  };
}
