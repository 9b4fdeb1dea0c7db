/** Places the elements of sentences and words among a portion's own markup. */
import { isSpace } from '../../base/text/spaces.js';
import type { NumberedType } from '../../base/text/word-types.js';
import { type Element, withAttributes } from '../xml/events.js';
import { Leaves, NO_LEAF } from '../xml/leaves.js';
import { plainElement } from '../xml/token-attributes.js';
import { addedElement, isPlain, keptElement, partOf, sentenceAttributes, sentenceElement } from './elements.js';
import { enclose } from './enclose.js';
import { SENTENCES, TEXT, WORDS } from './nesting.js';
import { ECHO, IN_SENTENCE, type Mark, type Portion, type Range } from './portion.js';
import { Recorder, type Recording } from './recording.js';
import { type Draft, ownCitation } from './sentences.js';
import { CELLS, EXTENT, START, TYPE } from './word-store.js';

/** One element of a word, which is empty for a word without characters; or some bare words with no mark between them. */
interface Fragment extends Range {
  readonly draft: Draft;
  /** The words, by their places in the draft's row. */
  readonly from: number;
  readonly to: number;
  /** Which of its word's elements it is. */
  readonly index: number;
}

interface SentencePart extends Range {
  readonly element: Element;
  /** The sentence's index in the portion. */
  readonly sentence: number;
}

function fragmentsOf(portion: Portion, draft: Draft): Fragment[] {
  const { row } = draft;
  const fragments: Fragment[] = [];
  for (let from = 0, to = 1; from < row.length; from = to++) {
    if (row.isBare(from)) {
      const start = row.startAt(from);
      const mark = portion.markFrom(start);
      to = row.bareEnd(from, mark < portion.marks.length ? portion.marks[mark].at : portion.text.length);
      fragments.push({ start, end: row.endAt(to - 1), draft, from, to, index: 0 });
      continue;
    }
    const { spans, anchor } = row.wordAt(from);
    if (anchor !== undefined) fragments.push({ start: anchor, end: anchor, draft, from, to, index: 0 });
    for (const [index, { start, end }] of spans.entries()) fragments.push({ start, end, draft, from, to, index });
  }
  return draft.flow.hasBranches ? fragments.sort(byPosition) : fragments;
}

const byPosition = (a: Range, b: Range): number => a.start - b.start || a.end - b.end;

const hidden = (element: Element): Element => ({ ...element, isHidden: true });

class Placer {
  /** Up to where the recording reaches. */
  private position = 0;
  private looksSpaced = false;
  private nextMark = 0;
  private admits: number;
  private leaves: Leaves;

  constructor(
    private readonly portion: Portion,
    private readonly recording: Recorder,
  ) {
    this.admits = portion.admitsAtStart;
    this.leaves = Leaves.of(portion.words.types, '');
  }

  place(fragments: readonly Fragment[], parts: readonly SentencePart[]): void {
    let next = 0;
    const placeUpTo = (end: number): void => {
      for (; next < fragments.length && fragments[next].end <= end; next++) {
        const fragment = fragments[next];
        if (fragment.draft.row.isBare(fragment.from)) this.placeBareWords(fragment);
        else this.placeElement(fragment);
      }
      this.looksSpaced ||= this.hasSpaceBefore(end);
      this.copy(end);
    };
    for (const { start, end, element, sentence } of parts) {
      placeUpTo(start);
      this.recording.open(this.allows(SENTENCES, start) ? element : hidden(element), sentence);
      placeUpTo(end);
      this.recording.close();
    }
    placeUpTo(this.portion.text.length);
  }

  private leavesFor(prefix: string): Leaves {
    if (prefix !== this.leaves.prefix) {
      this.leaves = Leaves.of(this.leaves.types, prefix);
      this.recording.prefix(prefix);
    }
    return this.leaves;
  }

  private placeBareWords({ start: first, draft, from, to }: Fragment): void {
    const { row } = draft;
    const { cells } = row.store;
    const leaves = this.leavesFor(draft.flow.prefix);
    const isAllowed = this.allows(WORDS, first);
    for (let at = from; at < to; at++) {
      const cell = CELLS * (row.first + at);
      const start = cells[cell + START];
      const end = start + (cells[cell + EXTENT] >> 1);
      const looksSpaced = this.looksSpacedAt(start);
      const mayBeLeaf = isAllowed && (at === 0 || looksSpaced === ((cells[cell + EXTENT] & 1) === 1));
      const leaf = mayBeLeaf ? leaves.leafOf(cells[cell + TYPE]) : NO_LEAF;
      if (leaf === NO_LEAF) this.placeElement({ start, end, draft, from: at, to: at + 1, index: 0 });
      else {
        this.placeLeaf(leaf, start, end);
        at += this.placeNextLeaves(cell + CELLS, CELLS * (row.first + to));
      }
    }
  }

  /** Goes on while the words follow as they read, with one space between them or none. Gives their number. */
  private placeNextLeaves(from: number, to: number): number {
    const { leaves, recording } = this;
    const { text, words } = this.portion;
    const { cells } = words;
    const ids = recording.leaves;
    const before = ids.length;
    let { position } = this;
    for (let cell = from; cell < to; cell += CELLS) {
      const space = cells[cell + EXTENT] & 1;
      if (cells[cell + START] !== position + space || (space === 1 && text.charCodeAt(position) !== 32)) break;
      const leaf = leaves.leafOf(cells[cell + TYPE]);
      if (leaf === NO_LEAF) break;
      ids.push((leaf << 1) | space);
      position += space + (cells[cell + EXTENT] >> 1);
    }
    recording.words(ids.length - before, position - this.position);
    this.position = position;
    return ids.length - before;
  }

  private isAfterOneSpace(start: number): boolean {
    return start === this.position + 1 && this.portion.text.charCodeAt(this.position) === 32;
  }

  private looksSpacedAt(start: number): boolean {
    return this.looksSpaced || this.isAfterOneSpace(start) || this.hasSpaceBefore(start);
  }

  private placeLeaf(leaf: number, start: number, end: number): void {
    const isSpaced = this.isAfterOneSpace(start);
    if (!isSpaced && start > this.position) this.copy(start);
    this.recording.leaves.push((leaf << 1) | Number(isSpaced));
    this.recording.words(1, end - this.position);
    this.position = end;
    this.looksSpaced = false;
  }

  private placeElement({ start, end, draft, from, index }: Fragment): void {
    const { portion, recording } = this;
    const { text } = portion;
    const word = draft.row.wordAt(from);
    const analysis = word.analysis as NumberedType;
    const isVerbatim = end - start === word.form.length && text.startsWith(word.form, start);
    const inside = isVerbatim ? word.form : text.slice(start, end).replaceAll('\0', '').replaceAll(ECHO, '');
    const written = { text: inside, looksSpaced: from === 0 ? undefined : this.looksSpacedAt(start) };
    const { prefix } = draft.flow;
    const isAllowed = this.allows(WORDS, start);
    const mayBeLeaf = isVerbatim && isAllowed && !word.kept && isPlain(word, written);
    const leaf = mayBeLeaf ? this.leavesFor(prefix).leafOf(analysis.id) : NO_LEAF;
    if (leaf !== NO_LEAF) {
      this.placeLeaf(leaf, start, end);
      return;
    }
    this.looksSpaced = false;
    this.copy(start);
    if (word.kept) {
      const element = keptElement(word.kept.content as Element, word, written);
      if (element !== word.kept.content) recording.amend(portion.markFrom(word.kept.at), element);
      this.copy(end);
      return;
    }
    const part = index > 0 && partOf(index, word.spans.length);
    const element = part
      ? withAttributes(plainElement(word.form, analysis, prefix), part)
      : addedElement(word, prefix, written);
    const holdsTooMuch = element.local === 'pc' && !isVerbatim && this.holdsPhrase(start, end);
    recording.open(isAllowed && !holdsTooMuch ? element : hidden(element));
    this.copy(end);
    recording.close();
  }

  /** Whether TEI allows an element at `position`, which never goes back. Where it allows not even the text, all is. */
  private allows(element: number, position: number): boolean {
    const { marks, text } = this.portion;
    while (this.nextMark < marks.length && marks[this.nextMark].at < position)
      this.admits = marks[this.nextMark++].admits;
    if (this.admits & element) return true;
    return !(this.admits & TEXT) && !`\0${ECHO}`.includes(text[position]) && !isSpace(text.charCodeAt(position));
  }

  /** A `pc` may hold little but characters. */
  private holdsPhrase(start: number, end: number): boolean {
    const { portion } = this;
    const inside = portion.marks.slice(portion.markFrom(start), portion.markFrom(end));
    return inside.some(({ content }) => typeof content !== 'string' && content.local !== 'c' && content.local !== 'g');
  }

  private hasSpaceBefore(end: number): boolean {
    for (let at = this.position; at < end; at++) if (isSpace(this.portion.text.charCodeAt(at))) return true;
    return false;
  }

  private copy(end: number): void {
    this.recording.copy(end - this.position);
    this.position = Math.max(this.position, end);
  }
}

/** Gives the source's own `s` what it lacks. `marks` are the start tags of its parts. */
function amendSentence(
  recording: Recorder,
  portion: Portion,
  marks: readonly Mark[],
  draft: Draft,
  number: number,
): void {
  const citation = ownCitation(draft);
  marks.forEach((mark, index) => {
    const own = index === 0 ? sentenceAttributes(draft, citation) : { 'wf:of': citation ?? '' };
    const element = withAttributes(mark.content as Element, { ...own, ...partOf(index, marks.length) });
    recording.amend(portion.markFrom(mark.at), element, citation === undefined ? number : undefined);
  });
}

/** The drafts are tagged, and in the order in which they start. */
export function recordingFor(portion: Portion, drafts: readonly Draft[]): Recording {
  const recording = new Recorder(drafts.length);
  const fragments: Fragment[] = [];
  const parts: SentencePart[] = [];
  let isInOrder = true;
  drafts.forEach((draft, number) => {
    const own = fragmentsOf(portion, draft);
    isInOrder &&= fragments.length === 0 || fragments[fragments.length - 1].end <= own[0].start;
    for (const fragment of own) fragments.push(fragment);
    const mark = draft.flow.sentence;
    if (mark) amendSentence(recording, portion, [mark, ...draft.flow.laterParts], draft, number);
    else {
      enclose(portion, own, IN_SENTENCE).forEach(({ start, end }, index, { length }) => {
        parts.push({ start, end, element: sentenceElement(draft, index, length), sentence: number });
      });
    }
  });
  if (!isInOrder) fragments.sort(byPosition);
  new Placer(portion, recording).place(fragments, parts.sort(byPosition));
  return recording;
}
