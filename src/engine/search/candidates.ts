/** Narrows a stretch of the corpus to the places where a match may start, without reading its tokens. */
import type { Range } from '../index/string-table.js';
import { Bits, bitAt } from './bits.js';
import type { Outline } from './landmarks.js';
import type { Machine } from './machine.js';
import { markIn, type Occurrences } from './occurrences.js';
import { COST_OF_START, type Filter, type Plan, Planner } from './planner.js';
import { ListedStarts, type Starts } from './starts.js';
import { MOST_TESTS, TestBits } from './test-bits.js';

export interface VariedSentence extends Range {
  readonly sentence: number;
}

export interface Candidates {
  /** In sentences without variants. Valid until the next stretch is narrowed. */
  readonly starts: Starts;
  /** If every start is sure to be a match, the length of these. */
  readonly sureLength: number | undefined;
  /** Where there are so many starts that these are quicker to read than their tokens. */
  readonly bits?: TestBits;
  /** The sentences with variants that may hold a match. */
  readonly varied: readonly VariedSentence[];
}

export interface Narrowing {
  /** The starts are listed, not marked, where a landmark has at most this share of the tokens. */
  readonly rare: number;
  /** The automaton may read bits in the place of tokens where at least this share of the tokens are starts. */
  readonly dense: number;
  /** Hits are tallied from bits if these cost less than this share of the work that the starts would take. */
  readonly tally: number;
  /** The filters that are worth applying to a stretch, where that is not a matter of the processor's time. */
  readonly choose?: (filters: readonly Filter[], range: Range) => readonly Filter[];
}

/** In steps of the automaton. */
const COST_OF_VARIED = 200;
/** For each position, the work of one pass over the bits. */
const COST_OF_PASS = 1 / 320;

/** For each position, the work of reading a few tags' bits. */
const COST_OF_ROWS = 1 / 40;

/** For each position, the work that a filter on the end of its sentence may take. */
const WORTH_OF_ENDING = 1 / 20;

const isRare = ({ share, nearest, farthest }: Filter, rare: number): boolean => share <= rare && nearest === farthest;

/** The starts that the rarest landmark allows, if it is at a fixed place and so rare that no other is needed. */
function listedStarts({ filters: [rarest] }: Plan, { from, to }: Range, rare: number): Starts | undefined {
  if (!rarest || !isRare(rarest, rare)) return undefined;
  const found: number[] = [];
  const addPositions = (positions: Uint32Array, start: number, end: number, shift: number): void => {
    for (let at = start; at < end; at++) found.push(positions[at] - shift);
  };
  const { nearest } = rarest;
  for (const source of rarest.sources) {
    if (!('addTo' in source)) return undefined;
    source.addTo({ addPositions }, { from: from + nearest, to: Math.max(to, from + nearest) }, nearest);
  }
  return new ListedStarts(new Uint32Array(found).sort());
}

const costOfAll = (sources: readonly Occurrences[], length: number): number =>
  sources.reduce((sum, source) => sum + source.cost(length), 0);

const costOf = ({ sources }: Filter, length: number): number => costOfAll(sources, length) + length * COST_OF_PASS;

export class CandidateFinder {
  private readonly planner: Planner;
  private readonly starts = new Bits();
  /** No landmark has been applied yet: every position is a start, though no bit is set. */
  private untouched = true;
  private varied: readonly VariedSentence[] = [];
  private readonly marks = new Bits();
  private readonly spare = new Bits();
  /** The tokens of the machine's region. */
  private readonly inside = new Bits();

  constructor(
    private readonly machine: Machine,
    private readonly outline: Outline,
    private readonly pace: Narrowing,
  ) {
    this.planner = new Planner(machine, outline);
  }

  /** `budget` is the work that listing the types of one test may take. Nothing if there can be no match. */
  narrow(sentences: Range, range: Range, budget: number): Candidates | undefined {
    const { starts, outline, inside } = this;
    const { automaton, region, deadline } = this.machine;
    const plan = this.planner.plan(budget);
    const length = range.to - range.from;
    const allVaried = this.variedIn(sentences);
    const listed = allVaried.length === 0 ? listedStarts(plan, range, this.pace.rare) : undefined;
    if (listed) return { starts: listed, sureLength: undefined, varied: allVaried };
    const canBeSure = outline.complete && !automaton.tests.some((test) => test.contextual);
    let [expected, applied] = [length, 0];
    this.varied = allVaried;
    this.untouched = true;
    starts.reset(range);
    this.keepBeforeEnding(plan, range);
    if (region) {
      inside.reset(range);
      region.each((from, to) => inside.fill(from, to, true), range);
      this.keepVaried(inside);
    }
    for (const filter of this.pace.choose?.(plan.filters, range) ?? plan.filters) {
      const cost = costOf(filter, length);
      const falseStarts = (expected * COST_OF_START + this.varied.length * COST_OF_VARIED) * (1 - filter.share);
      const spared = falseStarts + (canBeSure ? expected * outline.leading.length : 0);
      if (cost > spared && !this.pace.choose) continue;
      deadline.spend(cost);
      this.apply(filter, range);
      if (this.varied.length === 0 && starts.next(range.from, range.to) === range.to) return undefined;
      expected *= filter.share;
      applied++;
    }
    const sureLength = canBeSure && applied === outline.leading.length ? applied : undefined;
    if (this.untouched) starts.fill(range.from, range.to, true);
    this.keepSentenceBounds(range, sureLength ?? 1);
    if (region) for (let offset = 0; offset < (sureLength ?? 1); offset++) starts.keepWhere(inside, offset, false);
    for (const { from, to } of allVaried) starts.fill(from, to, false);
    return { starts, sureLength, bits: sureLength ? undefined : this.testBits(range), varied: this.varied };
  }

  /** The tokens of each test, if there are no variants, and marking all costs no more than the likely starts would. */
  sourcesToTally(sentences: Range, { from, to }: Range, budget: number): readonly Occurrences[] | undefined {
    const [rarest] = this.planner.plan(budget).filters;
    const { varied } = this.machine.index;
    if (!rarest || isRare(rarest, this.pace.rare) || varied.rank(sentences.from) < varied.rank(sentences.to)) return;
    const sources = this.sourcesOfAll();
    const worth = (to - from) * (COST_OF_ROWS + rarest.share * COST_OF_START) * this.pace.tally;
    return sources && costOfAll(sources, to - from) < worth ? sources : undefined;
  }

  /** Those of each test, if bits can stand for the tokens. */
  private sourcesOfAll(): readonly Occurrences[] | undefined {
    const { tests } = this.machine.automaton;
    return tests.length > MOST_TESTS || tests.some((test) => test.contextual) ? undefined : this.planner.sources();
  }

  private testBits(range: Range): TestBits | undefined {
    const sources = this.sourcesOfAll();
    if (!sources) return undefined;
    const length = range.to - range.from;
    const fewest = this.pace.dense * Math.max(length, costOfAll(sources, length) / COST_OF_ROWS);
    const isDense = fewest <= length && this.starts.count() >= fewest;
    return isDense ? new TestBits(this.machine.alphabet(), sources, range) : undefined;
  }

  private apply({ sources, nearest, farthest }: Filter, range: Range): void {
    const [only] = sources;
    const isDirect = sources.length === 1 && nearest === farthest && this.varied.length === 0;
    const rows = isDirect && 'rows' in only ? only.rows(range) : [];
    if (isDirect && 'addTo' in only && this.untouched) {
      only.addTo(this.starts, { from: range.from + nearest, to: Math.max(range.to, range.from + nearest) }, nearest);
      this.untouched = false;
    } else if (rows.length === 1 && 'rows' in only) this.keep(range, rows[0], nearest, only.inverted);
    else {
      const marks = this.marksOf(sources, range);
      this.keepVaried(marks);
      if (nearest === farthest) this.keep(range, marks, nearest, false);
      else this.keep(range, this.spread(marks, range, nearest, farthest), 0, false);
    }
  }

  private marksOf(sources: readonly Occurrences[], range: Range): Bits {
    const marks = this.marks.reset(range);
    for (const [at, source] of sources.entries()) {
      if ('addTo' in source) source.addTo(marks, range, 0);
      else if (at === 0 && !source.inverted) markIn(marks, source, range);
      else marks.addAll(markIn(this.spare.reset(range), source, range), source.inverted);
    }
    return marks;
  }

  private keep({ from, to }: Range, marks: Bits, offset: number, inverted: boolean): void {
    const { starts, untouched } = this;
    this.untouched = false;
    if (untouched && offset === 0 && !inverted) {
      starts.copy(marks);
      starts.fill(from & ~31, from, false);
      starts.fill(to, (to + 31) & ~31, false);
      return;
    }
    if (untouched) starts.fill(from, to, true);
    starts.keepWhere(marks, offset, inverted);
  }

  /** Distances say nothing among variants, but a sentence without a mark has no match. */
  private keepVaried(marks: Bits): void {
    this.varied = this.varied.filter(({ from, to }) => marks.next(from, to) < to);
  }

  /** Keeps the sentences that end as a query with `<EOS>` does. It must be the first narrowing. */
  private keepBeforeEnding({ ending, endingLength }: Plan, range: Range): void {
    const { starts } = this;
    const length = range.to - range.from;
    const paying = ending.filter((filter) => costOf(filter, length) < length * (1 - filter.share) * WORTH_OF_ENDING);
    if (paying.length === 0) return;
    for (const filter of paying) this.apply(filter, range);
    // The sentence that follows the stretch has no bit within it, so the last ending is kept apart.
    const last = range.to - endingLength;
    const keepsLast = last >= range.from && starts.next(last, last + 1) === last;
    starts.keepWhere(Bits.of(this.machine.index.sentenceBits, range), endingLength, false);
    if (keepsLast) starts.fill(last, last + 1, true);
    const spread = this.spread(starts, range, 0, Infinity);
    starts.addAll(spread, false);
  }

  /** The positions that have a mark so far after them in their sentence. */
  private spread(marks: Bits, range: Range, nearest: number, farthest: number): Bits {
    const spread = this.spare.reset(range);
    const sentenceBits = this.machine.index.sentenceBits;
    let done = range.from;
    for (let mark = marks.next(range.from, range.to); mark < range.to; mark = marks.next(mark + 1, range.to)) {
      const limit = Math.max(done, mark - farthest);
      let from = mark;
      while (from > limit && !bitAt(sentenceBits.range(from >>> 5, (from >>> 5) + 1), from)) from--;
      spread.fill(from, mark - nearest + 1, true);
      done = Math.max(done, mark - nearest + 1);
    }
    return spread;
  }

  /** Keeps the starts that `<BOS>` allows, and from which a sentence goes on for `length` tokens. */
  private keepSentenceBounds(range: Range, length: number): void {
    if (length === 1 && !this.outline.opensSentence) return;
    const openings = Bits.of(this.machine.index.sentenceBits, range);
    if (this.outline.opensSentence) this.starts.keepWhere(openings, 0, false);
    for (let offset = 1; offset < length; offset++) this.starts.keepWhere(openings, offset, true);
  }

  private variedIn({ from, to }: Range): VariedSentence[] {
    const { varied, sentenceStarts } = this.machine.index;
    const [first, end] = [varied.rank(from), varied.rank(to)];
    const numbers = varied.range(first, end);
    const sentences: VariedSentence[] = [];
    for (let at = first; at < end; at++) {
      const sentence = numbers[at];
      const starts = sentenceStarts.range(sentence, sentence + 2);
      sentences.push({ sentence, from: starts[sentence], to: starts[sentence + 1] });
    }
    return sentences;
  }
}
