/** The text that a search may look at, and the ways through it from token to token. */

import { once } from '../../base/once.js';
import type { Branches } from '../../base/text/document.js';
import type { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { AFTER_GAP } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import type { Deadline } from '../query/deadline.js';
import { together } from '../remote/missing.js';
import { SentencePaths } from '../search/paths.js';
import { type SelectedText, selectionOf, tokensOf } from '../search/selection.js';
import type { SearchOptions } from '../search/types.js';
import type { ReadingRules } from '../search/ways.js';
import { plainColumns } from './columns.js';
import { branchesIn, type Lane, lanesOf } from './lanes.js';
import { isWord } from './letters.js';
import type { Sign } from './plain-query.js';
import { listsOf, mergedAll, POSTINGS_PER_SENTENCE, type Spans, seek } from './positions.js';
import { asidesIn, CELL_BITS } from './sections.js';

/** Forward or backward. */
export type Direction = 1 | -1;

export interface SentenceView extends Range {
  readonly sentence: number;
  /** Absent where the tokens simply follow each other. */
  readonly paths?: SentencePaths;
  lanes?: readonly Lane[];
  branches?: Map<Lane, Branches>;
}

/** A quotation may pass over so many sentences that are deleted or in a note. */
const MOST_SKIPPED = 30;
const MOST_VIEWS = 1000;

export class SearchedText {
  readonly selected: SelectedText;
  /** Counts the steps that were taken in sentences with variants. Until one is, all lanes are alike. */
  variedSteps = 0;
  private readonly rules: ReadingRules;
  private readonly cells: Record<'sentence' | 'longest' | 'loose', Column>;
  private readonly views = new Map<number, SentenceView>();
  private readonly words = new Map<number, boolean>();
  private last: SentenceView = { sentence: -1, from: 0, to: 0 };

  /** The positions of the sentences that are searched. */
  readonly spans: () => Spans = once(() => {
    const ranges = tokensOf(this.index, this.selected.sentences).ranges();
    return Uint32Array.from(ranges.flatMap(({ from, to }) => [from, to]));
  });

  constructor(
    readonly index: CorpusIndex,
    readonly options: SearchOptions,
    readonly deadline: Deadline,
  ) {
    this.selected = selectionOf(index, options);
    this.rules = { mainOnly: options.readings === 'main', witnesses: this.selected.witnesses?.chosen };
    const columns = plainColumns(index);
    this.cells = {
      sentence: columns('cells.sentence'),
      longest: columns('cells.longest'),
      loose: columns('cells.loose'),
    };
  }

  /** Reads at once what a search for these words will read one thing after the other. The rarest comes first. */
  prepare(signs: readonly Sign[], spans = this.spans()): void {
    const worthwhile = signs.filter(({ count }) => count <= POSTINGS_PER_SENTENCE * (signs[0].count - 1) + 1);
    const reads = [
      ...worthwhile.map(
        ({ types }) =>
          () =>
            listsOf(this.index, types, spans),
      ),
      ...Object.values(this.cells).map((column) => () => column.all()),
    ];
    together(reads, (read) => read());
  }

  /** For each of these types, those of its positions that may be matched. */
  listsOf(types: readonly number[], spans = this.spans()): Uint32Array[] {
    const { region } = this.selected;
    return listsOf(this.index, types, spans).map((list) => {
      this.deadline.spend(list.length + 10);
      return region ? list.filter((position) => region.has(position)) : list;
    });
  }

  /** The same in one list. */
  positionsOf(types: readonly number[], spans?: Spans): Uint32Array {
    return mergedAll(this.listsOf(types, spans));
  }

  /** The type of a token, or -1 if the filters leave it out. */
  typeAt(position: number): number {
    return this.selected.region?.has(position) === false ? -1 : this.index.tokens.at(position);
  }

  isWordAt(position: number): boolean {
    const type = this.index.tokens.at(position);
    let answer = this.words.get(type);
    if (answer === undefined) {
      answer = isWord(this.index.vocabulary.form(type));
      this.words.set(type, answer);
    }
    return answer;
  }

  /** Whether the tokens around `position` simply follow each other, with no variant, note or gap. */
  isFirmAt(position: number): boolean {
    return position >= 0 && position < this.index.tokenCount && this.cells.loose.at(position >>> CELL_BITS) === 0;
  }

  /** No token of the sentence at `position` is further from it. */
  readonly reachAt = (position: number): number => this.cells.longest.at(position >>> CELL_BITS) - 1;

  /** How far so many steps can lead from `position`, since a step may pass over other readings and over notes. */
  distanceOf(steps: number, position: number, direction: Direction): number {
    const { loose } = this.cells;
    let distance = steps;
    for (let cell = position >>> CELL_BITS; cell >= 0 && cell < loose.length; cell += direction) {
      distance += loose.at(cell);
      if ((position + direction * distance) >> CELL_BITS === cell) break;
    }
    return distance;
  }

  /** A sentence that starts at `position` or a little before it. */
  sentenceBefore(position: number): number {
    return this.cells.sentence.at(position >>> CELL_BITS);
  }

  sentenceAt(position: number): number {
    let [low, high] = [this.sentenceBefore(position), this.sentenceBefore(position + (1 << CELL_BITS))];
    const starts = this.index.sentenceStarts.range(low, high + 2);
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  isSearched(sentence: number): boolean {
    return seek(this.spans(), this.index.sentenceStarts.at(sentence) + 1, 0) % 2 === 1;
  }

  isVaried(sentence: number): boolean {
    const { varied, sentenceStarts } = this.index;
    if (this.cells.loose.at(sentenceStarts.at(sentence) >>> CELL_BITS) === 0) return false;
    const rank = varied.rank(sentence);
    return rank < varied.length && varied.at(rank) === sentence;
  }

  viewOf(sentence: number): SentenceView {
    let view = this.views.get(sentence);
    if (view) return view;
    const paths = this.isVaried(sentence) ? new SentencePaths(this.index, sentence) : undefined;
    const { from, to } = this.index.positionsOf(sentence);
    view = { sentence, from, to, paths };
    this.deadline.spend(paths ? 20 * (to - from) : 20);
    if (this.views.size >= MOST_VIEWS) this.views.clear();
    this.views.set(sentence, view);
    return view;
  }

  viewAt(position: number): SentenceView {
    if (position < this.last.from || position >= this.last.to) this.last = this.viewOf(this.sentenceAt(position));
    return this.last;
  }

  /** The main reading first. */
  lanesOf(view: SentenceView): readonly Lane[] {
    view.lanes ??= lanesOf(this.index, this.rules, view);
    return view.lanes;
  }

  /** Absent where the tokens simply follow each other. */
  branchesOf(view: SentenceView, lane: Lane): Branches | undefined {
    if (!view.paths) return undefined;
    this.variedSteps++;
    view.branches ??= new Map();
    if (!view.branches.has(lane)) view.branches.set(lane, branchesIn(view.paths, lane, this.rules));
    return view.branches.get(lane);
  }

  /** Whether some path of the lane has this token. */
  isOn(position: number, lane: Lane): boolean {
    const view = this.viewAt(position);
    return this.branchesOf(view, lane)?.next[position - view.from].length !== 0;
  }

  /** The tokens that are one step from `position`, but not across a gap. With `mayBreak`, also in other sentences. */
  neighboursOf(position: number, direction: Direction, lane: Lane, mayBreak: boolean): number[] {
    const view = this.viewAt(position);
    const steps = this.stepsFrom(view, position - view.from, direction, lane);
    const inside = steps.filter((step) => step >= view.from && step < view.to);
    if (mayBreak && inside.length < steps.length) {
      for (const sentence of this.sentencesBeside(view.sentence, direction, lane)) {
        const other = this.viewOf(sentence);
        const entries = this.stepsFrom(other, direction > 0 ? -1 : other.to - other.from, direction, lane);
        inside.push(...entries.filter((step) => step >= other.from && step < other.to));
      }
    }
    return inside.filter((step) => !this.isAfterGap(Math.max(step, position)));
  }

  private isAfterGap(position: number): boolean {
    return this.cells.loose.at(position >>> CELL_BITS) > 0 && (this.index.flags.at(position) & AFTER_GAP) !== 0;
  }

  /** The sentences that a reader may take for the next, or for the one before: a note or a deletion may be left out. */
  sentencesBeside(sentence: number, direction: Direction, lane: Lane): number[] {
    const { index } = this;
    const { firstSentence, sentenceCount } = index.documentOf(sentence);
    const depthOf = (of: number): number => {
      const { from } = this.viewOf(of);
      return this.cells.loose.at(from >>> CELL_BITS) === 0 ? 0 : asidesIn(index.elements.at(from));
    };
    const [beside, depth] = [[] as number[], depthOf(sentence)];
    for (let next = sentence + direction, skipped = 0; skipped <= MOST_SKIPPED; next += direction, skipped++) {
      if (next < firstSentence || next >= firstSentence + sentenceCount) break;
      const view = this.viewOf(next);
      if (this.isSearched(next)) beside.push(next);
      const first = this.branchesOf(view, lane)?.first;
      const isAbsent =
        first?.length === 0 || first?.includes(view.to - view.from) || view.paths?.main.first.length === 0;
      if (depthOf(next) <= depth && !isAbsent) break;
    }
    return beside;
  }

  /** Positions, of which one outside the sentence stands for its edge. So does a `token` outside it. */
  private stepsFrom(view: SentenceView, token: number, direction: Direction, lane: Lane): number[] {
    const [{ from }, branches] = [view, this.branchesOf(view, lane)];
    if (!branches) return [from + token + direction];
    const { first, next } = branches;
    if (direction > 0)
      return (token < 0 ? first : next[token]).filter((step) => step <= next.length).map((step) => from + step);
    const steps: number[] = [];
    for (let at = token - 1; at >= 0; at--) if (next[at].includes(token)) steps.push(from + at);
    this.deadline.spend(token);
    return first.includes(token) ? [...steps, from - 1] : steps;
  }
}
