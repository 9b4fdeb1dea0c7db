/** The one search that the command line, the socket server and the web page call. */
import type { CorpusIndex } from '../index/corpus-index.js';
import { type CompiledQuery, compileQuery } from '../query/compile.js';
import { Deadline } from '../query/deadline.js';
import { once } from '../query/type-set.js';
import { describeMatch } from './describe.js';
import { Machine } from './machine.js';
import { type Pace, Scan, USUAL_PACE } from './scan.js';
import { sentencesIn } from './scope.js';
import { Tracer } from './trace.js';
import type { Hit, Match, Search, SearchOptions } from './types.js';
import { Within } from './within.js';

/** Compiles `query` for `index`, or throws a QueryError. Nothing is searched until hits or their count are asked for. */
export function search(
  index: CorpusIndex,
  query: string,
  options: SearchOptions = {},
  pace: Pace = USUAL_PACE,
): Search {
  const deadline = new Deadline(options.deadline);
  return searchCompiled(index, compileQuery(query, index.vocabulary, options, deadline), options, deadline, pace);
}

/** Runs an automaton, whatever syntax it came from. */
export function searchCompiled(
  index: CorpusIndex,
  { automaton, warnings, graphFiles }: CompiledQuery,
  options: SearchOptions,
  deadline: Deadline,
  pace: Pace = USUAL_PACE,
): Search {
  const within = options.within ? new Within(index, options.within) : undefined;
  const machine = new Machine(index, automaton, within, deadline);
  const rules = { strategy: options.match ?? 'longest', mainOnly: options.readings === 'main' };
  const scan = new Scan(machine, sentencesIn(index, options), rules, pace);
  const tracer = once(() => new Tracer(machine));
  const describe = (match: Match): Hit => describeMatch(machine, match, tracer().trace(match), options);

  function* matches(): Generator<Match> {
    const { offset = 0, max } = options;
    let seen = 0;
    for (const match of scan.matches()) {
      if (++seen > offset) yield match;
      if (max && seen >= offset + max) return;
    }
  }

  return {
    warnings: [...warnings, ...(within?.warnings ?? [])],
    graphFiles,
    count: () => scan.count(),
    matches,
    *hits() {
      for (const match of matches()) {
        deadline.spend(1000);
        yield describe(match);
      }
    },
    positions(match) {
      const { paths, tokens } = tracer().trace(match);
      return tokens.map(({ token }) => paths.from + token);
    },
    describe,
  };
}
