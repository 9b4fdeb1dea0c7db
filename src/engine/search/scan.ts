/** Goes through the corpus stretch by stretch: narrows each to its candidates, then runs the automaton on those. */
import { IntegerList } from '../../base/integer-list.js';
import type { Range } from '../index/string-table.js';
import type { TypeSet } from '../query/type-set.js';
import { type MatchRules, matchBranches, matchTokens } from './branch-matcher.js';
import { CandidateFinder, type Candidates, type Narrowing } from './candidates.js';
import { type Outline, outlineOf } from './landmarks.js';
import type { Machine } from './machine.js';
import { PlainMatcher } from './plain-matcher.js';
import { tokensOf } from './selection.js';
import { tally } from './tally/tally.js';
import type { Match } from './types.js';

/** How the work is divided. The hits are the same whatever it is. */
export interface Pace extends Narrowing {
  /** Tokens in the first stretch. Each is up to four times the one before, so that a few hits cost little. */
  readonly first: number;
  readonly largest: number;
  /** How much work listing the types of a test may take, for each token that is searched. */
  readonly budget: number;
  /** Positions, two for each hit, that are found before any is given out. */
  readonly batch: number;
}

export const USUAL_PACE: Pace = {
  first: 1 << 12,
  largest: 1 << 21,
  budget: 40,
  rare: 1 / 4096,
  dense: 1 / 200,
  tally: 1,
  batch: 128,
};

interface Stretch {
  readonly sentences: Range;
  readonly range: Range;
  /** The work that listing the types of one test may take. */
  readonly budget: number;
}

export type Matcher = Pick<PlainMatcher, 'run'>;

/** For starts that are all hits. */
const sureMatcher = (length: number): Matcher => ({
  run(starts, from, to, found, enough) {
    let start = starts.next(from, to);
    for (; start < to && found.length < enough; start = starts.next(start + 1, to)) {
      found.pushPair(start, start + length - 1);
    }
    return start;
  },
});

/** A stretch is at most this many times as long as the hits so far suggest that it must be. */
const MARGIN = 1.5;

/** The tokens of so many types are counted from their postings, and those of more from bits. */
const FEW_TYPES = 64;

export class Scan {
  private readonly outline: Outline;
  /** The test of a query for one token, if its type is all that matters. */
  protected readonly single: TypeSet | undefined;

  constructor(
    protected readonly machine: Machine,
    private readonly sentences: readonly Range[],
    protected readonly rules: MatchRules,
    private readonly pace: Pace,
  ) {
    this.outline = outlineOf(machine.automaton);
    const { leading, complete, opensSentence } = this.outline;
    const only = complete && leading.length === 1 && !opensSentence && machine.automaton.tests[leading[0].labels[0]];
    this.single = only && !only.contextual ? only : undefined;
  }

  count(): number {
    return this.countByTypes() ?? this.countInText();
  }

  /** No more than the `wanted` hits are sought ahead, since each may meet words that must be looked up. */
  *matches(wanted = Infinity): Generator<Match> {
    const { index } = this.machine;
    const { sentenceStarts } = index;
    const plain = new PlainMatcher(this.machine, this.rules.strategy);
    let [sentence, end, found] = [-1, 0, 0];
    const lacking = (): number => (found < wanted ? (wanted - found) / found : Infinity);
    for (const [range, candidates] of this.candidates(lacking)) {
      for (const { values, length } of this.batches(range, candidates, plain, wanted)) {
        for (let at = 0; at < length; at += 2) {
          const first = values[at];
          for (let tries = 0; first >= end; tries++) {
            sentence = tries < 4 ? sentence + 1 : index.sentenceAt(first);
            end = sentenceStarts.at(sentence + 1);
          }
          found++;
          yield { sentence, first, last: values[at + 1] };
        }
      }
    }
  }

  /** The hits of a query for one token are the tokens of its types. */
  private countByTypes(): number | undefined {
    const { index, region, deadline } = this.machine;
    const { single, sentences } = this;
    const { mainOnly, witnesses } = this.rules;
    if (!single || witnesses || (index.facts.hasOriginals && !mainOnly)) return undefined;
    deadline.check();
    const { vocabulary, sentenceCount, varied } = index;
    const sumOver = (countOf: (type: number) => number): number =>
      single.list().reduce((sum, type) => sum + countOf(type), 0);
    if (!region && sentences[0]?.from === 0 && sentences[0].to === sentenceCount) {
      return sumOver((type) => (mainOnly ? vocabulary.typeMainCounts.at(type) : vocabulary.count(type)));
    }
    if (single.cost > 0 || single.list().length > FEW_TYPES || (mainOnly && varied.length > 0)) return undefined;
    const tokens = region ? region.and(tokensOf(index, sentences)) : tokensOf(index, sentences);
    const { postingStarts } = vocabulary;
    return sumOver((type) =>
      tokens.countAmong(index.column('postings'), postingStarts.at(type), postingStarts.at(type + 1)),
    );
  }

  private countInText(): number {
    const { machine, rules } = this;
    const plain = new PlainMatcher(machine, rules.strategy);
    const finder = new CandidateFinder(machine, this.outline, this.pace);
    let [count, mayTally] = [0, true];
    for (const { sentences, range, budget } of this.stretches(true)) {
      const sources = mayTally ? finder.sourcesToTally(sentences, range, budget) : undefined;
      const tallied: number | undefined = sources && tally(machine, rules.strategy, sources, range);
      if (sources && tallied === undefined) mayTally = false;
      count += tallied ?? this.countAmong(finder.narrow(sentences, range, budget), range, plain);
    }
    return count;
  }

  private countAmong(candidates: Candidates | undefined, range: Range, plain: Matcher): number {
    if (!candidates) return 0;
    const { starts, sureLength } = candidates;
    let count = sureLength ? starts.count() : 0;
    for (const batch of this.batches(range, candidates, sureLength ? undefined : plain)) count += batch.length / 2;
    return count;
  }

  /** Without `plain`, only the sentences with variants are searched. A batch is valid until the next is asked for. */
  protected *batches(
    range: Range,
    { starts, varied, sureLength, bits }: Candidates,
    plain?: Matcher,
    wanted = Infinity,
  ): Generator<IntegerList> {
    const automaton = bits ? new PlainMatcher(this.machine, this.rules.strategy, bits) : plain;
    const matcher = plain && sureLength ? sureMatcher(sureLength) : automaton;
    const batch = Math.min(this.pace.batch, 2 * wanted);
    const found = new IntegerList();
    let from = range.from;
    for (const next of [...varied, undefined]) {
      const to = next?.from ?? range.to;
      do {
        if (found.length >= batch) {
          yield found;
          found.length = 0;
        }
        from = matcher ? matcher.run(starts, from, to, found, batch) : to;
      } while (from < to);
      if (!next || (this.single && matchTokens(this.machine, this.single, next, this.rules, found))) continue;
      matchBranches(this.machine, next.sentence, this.rules, found);
    }
    yield found;
  }

  /** `lacking` gives the number of hits that are still wanted for each that was found. */
  protected *candidates(lacking?: () => number): Generator<[Range, Candidates]> {
    const finder = new CandidateFinder(this.machine, this.outline, this.pace);
    for (const { sentences, range, budget } of this.stretches(false, lacking)) {
      const candidates = finder.narrow(sentences, range, budget);
      if (candidates) yield [range, candidates];
    }
  }

  private *stretches(toTheEnd: boolean, lacking = (): number => Infinity): Generator<Stretch> {
    const { index, deadline } = this.machine;
    const { pace } = this;
    const startOf = (sentence: number): number => index.sentenceStarts.at(sentence);
    const total = toTheEnd ? this.sentences.reduce((sum, { from, to }) => sum + startOf(to) - startOf(from), 0) : 0;
    let searched = 0;
    for (const sentences of this.sentences) {
      for (let from = sentences.from; from < sentences.to; ) {
        deadline.check();
        const growth = Math.min(3, MARGIN * lacking());
        const size = Math.min(pace.largest, toTheEnd ? Infinity : pace.first + growth * searched);
        const to = index.sentenceStarts.rank(startOf(from) + size, from + 1, sentences.to);
        const range = { from: startOf(from), to: startOf(to) };
        searched += range.to - range.from;
        yield { sentences: { from, to }, range, budget: pace.budget * Math.max(total, searched) };
        from = to;
      }
    }
  }
}
