/** Finds and traces the matches of a query with labels, among those of its automaton. */
import { UsageError } from '../../base/errors.js';
import type { Branches } from '../../base/text/document.js';
import type { MatchRules } from '../search/branch-matcher.js';
import type { Machine } from '../search/machine.js';
import { withOriginalHits } from '../search/originals.js';
import { SentencePaths } from '../search/paths.js';
import type { Refinement } from '../search/search.js';
import type { Trace } from '../search/trace.js';
import type { Match } from '../search/types.js';
import { narrowedWay, waysOf } from '../search/ways.js';
import type { Plan } from './plan.js';
import { type Ending, Run, type Thread } from './run.js';
import { Walk } from './walk.js';

interface LabelledTrace extends Trace {
  readonly tokens: readonly (Trace['tokens'][number] & Pick<Thread, 'labels'>)[];
}

/** The tokens that some match from one start leads through, and goes on from. */
function passedTokens(endings: readonly Ending[]): Set<number> {
  const threads = new Set<Thread>();
  const addBefore = ({ previous, others }: Thread): void => {
    if (previous) threads.add(previous);
    if (others) for (const other of others) threads.add(other);
  };
  for (const { finishes } of endings) for (const { thread } of finishes) addBefore(thread);
  const tokens = new Set<number>();
  for (const thread of threads) {
    addBefore(thread);
    tokens.add(thread.token);
  }
  return tokens;
}

export class LabelMatcher implements Refinement {
  private last: { sentence: number; paths: SentencePaths; ways: Branches[] } | undefined;
  private readonly walk: Walk;

  constructor(
    private readonly machine: Machine,
    private readonly plan: Plan,
    private readonly rules: MatchRules,
  ) {
    this.walk = new Walk(machine, plan);
  }

  *matches(candidates: Iterable<Match>): Generator<Match> {
    let sentence = -1;
    let starts: number[] = [];
    for (const candidate of candidates) {
      if (candidate.sentence !== sentence) {
        if (starts.length > 0) yield* this.matchesIn(sentence, starts);
        [sentence, starts] = [candidate.sentence, []];
      }
      if (candidate.first !== starts.at(-1)) starts.push(candidate.first);
    }
    if (starts.length > 0) yield* this.matchesIn(sentence, starts);
  }

  trace(match: Match): LabelledTrace {
    const { paths, ways } = this.waysThrough(match.sentence);
    const [first, last] = [match.first - paths.from, match.last - paths.from];
    const [best] = ways
      .flatMap((way) => new Run(this.machine, this.plan, paths, way).from(first, false, last))
      .flatMap((ending) => (ending.last === last ? ending.finishes : []))
      .sort((a, b) => a.cost - b.cost);
    if (!best) throw new UsageError('this is not a match of this query in this index');
    const tokens = [];
    for (let thread: Thread | undefined = best.thread; thread; thread = thread.previous) {
      tokens.push({ token: thread.token, labels: thread.labels, quiet: false });
    }
    return { paths, tokens: tokens.reverse(), opens: best.thread.opens, closes: best.closes };
  }

  private waysThrough(sentence: number): { paths: SentencePaths; ways: Branches[] } {
    if (this.last?.sentence === sentence) return this.last;
    const paths = new SentencePaths(this.machine.index, sentence);
    this.last = { sentence, paths, ways: waysOf(paths, this.rules) };
    return this.last;
  }

  private matchesIn(sentence: number, starts: readonly number[]): Match[] {
    const { index } = this.machine;
    const rank = index.varied.rank(sentence);
    const isVaried = rank < index.varied.length && index.varied.at(rank) === sentence;
    const walked = isVaried ? undefined : this.walk.hits(index.positionsOf(sentence), starts, this.rules.strategy);
    if (walked) return walked.map(([first, last]) => ({ sentence, first, last }));
    const { paths, ways } = this.waysThrough(sentence);
    const { from, length } = paths;
    const hitsOn = (some: readonly Branches[]): number[] =>
      [...new Set(some.flatMap((way) => this.hitsOn(paths, way, starts)))].sort((a, b) => a - b);
    let hits = hitsOn(ways);
    if (paths.hasOriginals && !this.rules.mainOnly && hits.length > 0) {
      const edited = ways.map((way) => narrowedWay(way, (token) => paths.readingOf(token) !== 'original'));
      hits = withOriginalHits(paths, hitsOn(edited), hits);
    }
    return hits.map((hit) => ({ sentence, first: from + Math.floor(hit / length), last: from + (hit % length) }));
  }

  /** Each as its first token times the sentence's length plus its last. */
  private hitsOn(paths: SentencePaths, way: Branches, starts: readonly number[]): number[] {
    const { strategy } = this.rules;
    const run = new Run(this.machine, this.plan, paths, way);
    /** For each earlier start with a longest hit, the tokens of its matches. */
    const earlier: Set<number>[] = [];
    return starts.flatMap((start) => {
      const first = start - paths.from;
      let endings = run.from(first, strategy === 'shortest');
      if (strategy === 'longest' && endings.length > 0) {
        endings = endings.filter(({ last }) => !earlier.some((tokens) => tokens.has(first) && tokens.has(last)));
        const passed = passedTokens(endings);
        endings = endings.filter(({ last }) => !passed.has(last));
        for (const { last } of endings) passed.add(last);
        if (endings.length > 0) earlier.push(passed);
      }
      return endings.map(({ last }) => first * paths.length + last);
    });
  }
}
