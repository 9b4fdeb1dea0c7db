/** The scan of an index that arrives in pieces. Text is dear there, so it finds what it can without reading any. */
import type { IntegerList } from '../../base/integer-list.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import type { MatchRules } from '../search/branch-matcher.js';
import type { Candidates } from '../search/candidates.js';
import type { Machine } from '../search/machine.js';
import { type Occurrences, occurrencesOf } from '../search/occurrences.js';
import { PlainMatcher } from '../search/plain-matcher.js';
import type { Filter } from '../search/planner.js';
import { type Matcher, type Pace, Scan } from '../search/scan.js';
import { MOST_TESTS, TestBits } from '../search/test-bits.js';
import type { Match } from '../search/types.js';
import { MISSING, together } from './missing.js';
import { areExcerptsCheaper, EXCERPT_TOKENS, priceOf, priceOfText, touch } from './prices.js';

/** Each stretch may take a round trip, so they start large. No hit is looked for before it is asked for. */
export const REMOTE_PACE: Pace = {
  first: 1 << 17,
  largest: 1 << 22,
  budget: 40,
  rare: -1,
  dense: Infinity,
  tally: 0,
  batch: 2,
};
/** As many as a page shows. */
export const USUAL_HITS = 25;

function touchSentences({ index }: Machine, { from, to }: Range): void {
  index.sentenceBits.range(from >>> 5, (to >>> 5) + 1);
}

/** The filters that cost less than the text that they rule out. */
function chosenFilters(machine: Machine, filters: readonly Filter[], range: Range): Filter[] {
  const { index } = machine;
  let starts = range.to - range.from;
  const chosen = filters.filter(({ sources, share }) => {
    const price = sources.reduce((sum, source) => sum + priceOf(index, source, range), 0);
    // A start that is a hit needs its text anyway.
    const pays = price <= priceOfText(starts, range);
    if (pays) starts *= share;
    return pays;
  });
  const touches = chosen.flatMap(({ sources }) => sources.map((source) => () => touch(index, source, range)));
  if (chosen.length > 1) touches.push(() => touchSentences(machine, range));
  together(touches, (read) => read());
  return chosen;
}

/** Whoever asks for a hit's sentence without its text goes on to all the others. */
function sentenceAt(index: CorpusIndex, position: number): number {
  const { sentenceStarts, remote } = index;
  if (!sentenceStarts.inMemory && !remote?.holds(() => index.sentenceAt(position))) sentenceStarts.all();
  return index.sentenceAt(position);
}

export class RemoteScan extends Scan {
  private given = 0;
  private isCounting = false;

  constructor(machine: Machine, sentences: readonly Range[], rules: MatchRules) {
    super(machine, sentences, rules, {
      ...REMOTE_PACE,
      choose: (filters, range) => chosenFilters(machine, filters, range),
    });
  }

  override count(): number {
    const { single, machine } = this;
    if (single?.cost === 0) together(single.list(), (type) => machine.index.vocabulary.count(type));
    this.isCounting = true;
    try {
      return super.count();
    } finally {
      this.isCounting = false;
    }
  }

  /** A match's sentence is looked up only when it is asked for, by when its text has usually brought it. */
  override *matches(): Generator<Match> {
    const { index } = this.machine;
    const plain = new PlainMatcher(this.machine, this.rules.strategy);
    this.given = 0;
    for (const [range, candidates] of this.candidates()) {
      for (const { values, length } of this.batches(range, candidates, plain)) {
        for (let at = 0; at < length; at += 2) {
          const [first, last] = [values[at], values[at + 1]];
          let sentence: number | undefined;
          this.given++;
          yield {
            get sentence() {
              sentence ??= sentenceAt(index, first);
              return sentence;
            },
            first,
            last,
          };
        }
      }
    }
  }

  protected override *batches(range: Range, candidates: Candidates, plain?: Matcher): Generator<IntegerList> {
    const runsAutomaton = plain !== undefined && !candidates.sureLength;
    const textless = runsAutomaton ? this.textlessMatcher(range, candidates) : undefined;
    try {
      yield* super.batches(range, candidates, textless ?? plain);
    } catch (error) {
      if (error === MISSING) this.readAhead(range, candidates, runsAutomaton && !textless);
      throw error;
    }
  }

  private textlessMatcher(range: Range, { starts }: Candidates): Matcher | undefined {
    const { machine } = this;
    const { index, automaton } = machine;
    const ofText = priceOfText(starts.count(), range);
    if (ofText === 0 || automaton.tests.length > MOST_TESTS || automaton.tests.some((test) => test.contextual)) return;
    const sources = together(automaton.tests, (test) => occurrencesOf(index, test, REMOTE_PACE.budget * range.to));
    if (!sources.every((source): source is Occurrences => source !== undefined)) return;
    if (sources.reduce((sum, source) => sum + priceOf(index, source, range), 0) > ofText) return;
    together([...sources, undefined], (source) =>
      source ? touch(index, source, range) : touchSentences(machine, range),
    );
    return new PlainMatcher(machine, this.rules.strategy, new TestBits(machine.alphabet(), sources, range));
  }

  /** The text of one candidate is missing, and that of the next ones will be: as many again as were looked at. */
  private readAhead(range: Range, { starts, varied }: Candidates, readsStarts: boolean): void {
    const { tokens, flags, remote } = this.machine.index;
    const places = varied.map(({ from }) => from);
    for (let at = starts.next(range.from, range.to); readsStarts && at < range.to; ) {
      places.push(at);
      at = starts.next(at + EXCERPT_TOKENS / 8, range.to);
    }
    places.sort((a, b) => a - b);
    const seen = places.findIndex((place) => !remote?.holds(() => tokens.at(place)));
    if (seen < 0) return;
    const next = places.slice(seen, this.isCounting ? Infinity : seen + Math.max(USUAL_HITS - this.given, seen, 1));
    const ahead = { from: next[0], to: next[next.length - 1] + 1 };
    const excerpts = new Set(next.map((place) => Math.floor(place / EXCERPT_TOKENS)));
    if (excerpts.size < 4 * USUAL_HITS || areExcerptsCheaper(excerpts.size, ahead))
      together(next, (at) => tokens.at(at));
    else together(varied.length > 0 ? [tokens, flags] : [tokens], (column) => column.range(ahead.from, ahead.to));
  }
}
