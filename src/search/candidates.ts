/** Narrows a stretch of the corpus to the places where a match may start, without reading its tokens. */
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import type { Automaton } from '../query/automaton.js';
import type { Deadline } from '../query/deadline.js';
import type { TypeSet } from '../query/type-set.js';
import { Bits, bitAt } from './bits.js';
import { bottleneckOf, type Landmark, type Outline } from './landmarks.js';
import { type Occurrences, occurrencesOf } from './occurrences.js';
import type { Within } from './within.js';

export interface VariedSentence extends Range {
  readonly sentence: number;
}

export interface Candidates {
  /** In sentences without variants. Valid until the next stretch is narrowed. */
  readonly starts: Bits;
  /** If every start is sure to be a match, the length of these. */
  readonly sureLength: number | undefined;
  /** The sentences with variants that may hold a match. */
  readonly varied: readonly VariedSentence[];
}

interface Filter extends Landmark {
  readonly sources: readonly Occurrences[];
  /** The share of all positions that is expected to pass. */
  readonly share: number;
}

/** The work of the automaton at a false start, in steps. */
const COST_OF_START = 3;
const COST_OF_VARIED = 200;
/** For each position, the work of one pass over the bits. */
const COST_OF_PASS = 1 / 320;
const USUAL_SENTENCE = 20;

export class CandidateFinder {
  private readonly known: (Occurrences | undefined)[] = [];
  private readonly cheapestFirst: readonly number[];
  private filters: Filter[] | undefined;
  private readonly starts = new Bits();
  /** No landmark has been applied yet: every position is a start, though no bit is set. */
  private untouched = true;
  private varied: readonly VariedSentence[] = [];
  private readonly marks = new Bits();
  private readonly spare = new Bits();

  constructor(
    private readonly index: CorpusIndex,
    private readonly automaton: Automaton<TypeSet>,
    private readonly outline: Outline,
    private readonly within: Within | undefined,
    private readonly deadline: Deadline,
  ) {
    const { tests } = automaton;
    this.cheapestFirst = [...tests.keys()].sort((a, b) => tests[a].cost - tests[b].cost);
  }

  /** `budget` is the work that listing the types of one test may take. Nothing if there can be no match. */
  narrow(sentences: Range, range: Range, budget: number): Candidates | undefined {
    const { starts, outline, within } = this;
    const length = range.to - range.from;
    const allVaried = this.variedIn(sentences);
    const canBeSure = outline.complete && !within && !this.automaton.tests.some((test) => test.contextual);
    let [expected, applied] = [length, 0];
    this.varied = allVaried;
    this.untouched = true;
    starts.reset(range);
    if (within) {
      within.addTo(this.marks.reset(range), range);
      this.keepVaried(this.marks);
      if (!this.keep(range, this.marks, 0, false) && this.varied.length === 0) return undefined;
    }
    for (const filter of this.plan(budget)) {
      const cost = filter.sources.reduce((sum, source) => sum + source.cost(length), 0);
      const falseStarts = (expected * COST_OF_START + this.varied.length * COST_OF_VARIED) * (1 - filter.share);
      const spared = falseStarts + (canBeSure ? expected * outline.leading.length : 0);
      if (cost + length * COST_OF_PASS > spared) continue;
      this.deadline.spend(cost + length * COST_OF_PASS);
      if (!this.apply(filter, range) && this.varied.length === 0) return undefined;
      expected *= filter.share;
      applied++;
    }
    const sureLength = canBeSure && applied === outline.leading.length ? applied : undefined;
    if (this.untouched) starts.fill(range.from, range.to, true);
    this.keepSentenceBounds(range, sureLength ?? 1);
    for (const { from, to } of allVaried) starts.fill(from, to, false);
    return { starts, sureLength, varied: this.varied };
  }

  /** False if no start is left. */
  private apply({ sources, nearest, farthest }: Filter, range: Range): boolean {
    const [only] = sources;
    if (sources.length === 1 && nearest === farthest && this.varied.length === 0) {
      if ('addTo' in only && this.untouched) {
        only.addTo(this.starts, { from: range.from + nearest, to: Math.max(range.to, range.from + nearest) }, nearest);
        this.untouched = false;
        return this.starts.next(range.from, range.to) < range.to;
      }
      const rows = 'rows' in only ? only.rows(range) : [];
      if ('rows' in only && rows.length === 1) return this.keep(range, rows[0], nearest, only.inverted);
    }
    const marks = this.marks.reset(range);
    for (const source of sources) {
      if ('addTo' in source) source.addTo(marks, range, 0);
      else {
        const target = source.inverted ? this.spare.reset(range) : marks;
        for (const row of source.rows(range)) target.addAll(row, false);
        if (source.inverted) marks.addAll(target, true);
      }
    }
    this.keepVaried(marks);
    if (nearest === farthest) return this.keep(range, marks, nearest, false);
    return this.keep(range, this.spread(range, nearest, farthest), 0, false);
  }

  private keep(range: Range, marks: Bits, offset: number, inverted: boolean): boolean {
    if (this.untouched) this.starts.fill(range.from, range.to, true);
    this.untouched = false;
    return this.starts.keepWhere(marks, offset, inverted);
  }

  /** Distances say nothing among variants, but a sentence without a mark has no match. */
  private keepVaried(marks: Bits): void {
    this.varied = this.varied.filter(({ from, to }) => marks.next(from, to) < to);
  }

  /** The landmarks whose tokens can be found, rarest first. */
  private plan(budget: number): Filter[] {
    const { index, automaton, known, outline } = this;
    // Once a rare test is known, little work is left that listing another could save.
    let left = 1;
    for (const label of this.cheapestFirst) {
      const found = known[label] ?? occurrencesOf(index, automaton.tests[label], budget * left);
      if (found !== known[label]) this.filters = undefined;
      known[label] = found;
      if (found && outline.leading.some(({ labels }) => labels.length === 1 && labels[0] === label)) {
        left = Math.min(left, (COST_OF_START * found.count) / index.tokenCount);
      }
    }
    if (this.filters) return this.filters;
    const landmarks = [...outline.leading];
    if (!outline.complete) {
      const counts = automaton.tests.map((_, label) => known[label]?.count ?? Infinity);
      const rarest = bottleneckOf(automaton, counts);
      if (rarest.nearest !== rarest.farthest || rarest.nearest >= landmarks.length) landmarks.push(rarest);
    }
    const filters = landmarks.flatMap((landmark) => {
      const sources = landmark.labels.flatMap((label) => known[label] ?? []);
      const width = Math.min(landmark.farthest - landmark.nearest + 1, USUAL_SENTENCE);
      const share = Math.min(1, (width * sources.reduce((sum, { count }) => sum + count, 0)) / index.tokenCount);
      return sources.length === landmark.labels.length ? [{ ...landmark, sources, share }] : [];
    });
    this.filters = filters.sort((a, b) => a.share - b.share);
    return this.filters;
  }

  /** The positions that have a mark so far after them in their sentence. */
  private spread(range: Range, nearest: number, farthest: number): Bits {
    const { marks } = this;
    const spread = this.spare.reset(range);
    const sentenceBits = this.index.column('sentenceBits');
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
    const openings = Bits.of(this.index.column('sentenceBits'), range);
    if (this.outline.opensSentence) this.starts.keepWhere(openings, 0, false);
    for (let offset = 1; offset < length; offset++) this.starts.keepWhere(openings, offset, true);
  }

  private variedIn({ from, to }: Range): VariedSentence[] {
    const { varied, sentenceStarts } = this.index;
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
