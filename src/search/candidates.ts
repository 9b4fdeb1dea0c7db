/** Narrows a stretch of the corpus to the places where a match may start, without reading its tokens. */
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import type { Automaton } from '../query/automaton.js';
import type { Deadline } from '../query/deadline.js';
import type { TypeSet } from '../query/type-set.js';
import { Bits, bitAt } from './bits.js';
import { bottleneckOf, type Landmark, type Outline, outlineOf } from './landmarks.js';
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
const USUAL_SENTENCE = 20;

export class CandidateFinder {
  private readonly outline: Outline;
  private readonly known: (Occurrences | undefined)[] = [];
  private filters: Filter[] | undefined;
  private readonly starts = new Bits();
  private readonly marks = new Bits();
  private readonly spare = new Bits();

  constructor(
    private readonly index: CorpusIndex,
    private readonly automaton: Automaton<TypeSet>,
    private readonly within: Within | undefined,
    private readonly deadline: Deadline,
  ) {
    this.outline = outlineOf(automaton);
  }

  /** `budget` is the work that listing the types of one test may take. Nothing if there can be no match. */
  narrow(sentences: Range, range: Range, budget: number): Candidates | undefined {
    const { starts, marks, spare, outline, within } = this;
    const length = range.to - range.from;
    const allVaried = this.variedIn(sentences);
    let varied = allVaried;
    let [expected, applied] = [length, 0];
    const keep = (offset: number, passing = marks): boolean => {
      varied = varied.filter(({ from, to }) => marks.next(from, to) < to);
      return starts.keepWhere(passing, offset) || varied.length > 0;
    };
    starts.reset(range).fill(range.from, range.to, true);
    if (within) {
      within.addTo(marks.reset(range), range);
      if (!keep(0)) return undefined;
    }
    const canBeSure = outline.complete && !within && !this.automaton.tests.some((test) => test.contextual);
    for (const { sources, nearest, farthest, share } of this.plan(budget)) {
      const cost = sources.reduce((sum, source) => sum + source.cost(length), 0);
      const spared = canBeSure ? expected * outline.leading.length : expected * (1 - share);
      if (cost > spared * COST_OF_START + varied.length * USUAL_SENTENCE * (1 - share)) continue;
      this.deadline.spend(cost + length / 32);
      marks.reset(range);
      for (const source of sources) source.addTo(marks, range, spare);
      const left = nearest === farthest ? keep(nearest) : keep(0, this.spread(range, nearest, farthest));
      if (!left) return undefined;
      expected *= share;
      applied++;
    }
    const sure = canBeSure && applied === outline.leading.length;
    this.keepSentenceBounds(range, sure ? outline.leading.length : 1);
    for (const { from, to } of allVaried) starts.fill(from, to, false);
    return { starts, sureLength: sure ? outline.leading.length : undefined, varied };
  }

  /** The landmarks whose tokens can be found, rarest first. */
  private plan(budget: number): Filter[] {
    const { index, automaton, known, outline } = this;
    for (const [label, test] of automaton.tests.entries()) {
      if (known[label]) continue;
      known[label] = occurrencesOf(index, test, budget);
      if (known[label]) this.filters = undefined;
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
    const { starts, marks } = this;
    if (length === 1 && !this.outline.opensSentence) return;
    marks.reset(range).addAll(this.index.column('sentenceBits').range(marks.base, marks.base + marks.length));
    if (this.outline.opensSentence) starts.keepWhere(marks, 0);
    if (length === 1) return;
    marks.invert();
    for (let offset = 1; offset < length; offset++) starts.keepWhere(marks, offset);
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
