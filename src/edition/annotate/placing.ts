/** Places the elements of sentences and words among a portion's own markup. */
import { holdsSpace, isSpace } from '../../base/text/spaces.js';
import { type Element, withAttributes } from '../xml/events.js';
import {
  addedElement,
  isPlain,
  keptElement,
  leafOf,
  partOf,
  plainElement,
  sentenceAttributes,
  sentenceElement,
} from './elements.js';
import { enclose } from './enclose.js';
import { SENTENCES, TEXT, WORDS } from './nesting.js';
import { ECHO, IN_SENTENCE, type Mark, type Portion, type Range } from './portion.js';
import { Recorder, type Recording } from './recording.js';
import { type Draft, ownCitation } from './sentences.js';
import type { Word } from './words.js';

/** One element of a word. A word without characters has an empty range. */
interface Fragment extends Range {
  readonly word: Word;
  readonly index: number;
  readonly draft: Draft;
}

interface SentencePart extends Range {
  readonly element: Element;
  /** The sentence's index in the portion. */
  readonly sentence: number;
}

function fragmentsOf(draft: Draft): Fragment[] {
  const fragments: Fragment[] = [];
  for (const word of draft.words) {
    const { spans, anchor } = word;
    if (anchor !== undefined) fragments.push({ start: anchor, end: anchor, word, index: 0, draft });
    for (let index = 0; index < spans.length; index++) {
      fragments.push({ start: spans[index].start, end: spans[index].end, word, index, draft });
    }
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

  constructor(
    private readonly portion: Portion,
    private readonly recording: Recorder,
  ) {
    this.admits = portion.admitsAtStart;
  }

  place(fragments: readonly Fragment[], parts: readonly SentencePart[]): void {
    let next = 0;
    const placeUpTo = (end: number): void => {
      for (; next < fragments.length && fragments[next].end <= end; next++) this.placeFragment(fragments[next]);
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

  private placeFragment({ start, end, word, index, draft }: Fragment): void {
    const { portion, recording } = this;
    const { text } = portion;
    const isAfterSpace = start === this.position + 1 && text.charCodeAt(this.position) === 32;
    const looksSpaced = this.looksSpaced || isAfterSpace || this.hasSpaceBefore(start);
    const isVerbatim = end - start === word.form.length && text.startsWith(word.form, start);
    const inside = isVerbatim ? word.form : text.slice(start, end).replaceAll('\0', '').replaceAll(ECHO, '');
    const written = { text: inside, looksSpaced: word === draft.words[0] ? undefined : looksSpaced };
    const { prefix } = draft.flow;
    const isAllowed = this.allows(WORDS, start);
    const leaf = isVerbatim && isAllowed && !word.kept && isPlain(word, written) ? leafOf(word, prefix) : undefined;
    this.looksSpaced = false;
    if (leaf) {
      if (!isAfterSpace) this.copy(start);
      recording.word(leaf, isAfterSpace);
      this.position = end;
      return;
    }
    this.copy(start);
    if (word.kept) {
      const element = keptElement(word.kept.content as Element, word, written);
      if (element !== word.kept.content) recording.amend(portion.markFrom(word.kept.at), element);
      this.copy(end);
      return;
    }
    const part = index > 0 && partOf(index, word.spans.length);
    const element = part ? withAttributes(plainElement(word, prefix), part) : addedElement(word, prefix, written);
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
    return end > this.position && holdsSpace(this.portion.text.slice(this.position, end));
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
    const own = fragmentsOf(draft);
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
