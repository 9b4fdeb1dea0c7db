import { holdsSpace } from '../text/spaces.js';
import { type Element, elementOf, type TaggedSink, withAttributes } from '../xml/events.js';
import { addedElement, isPlain, keptElement, leafOf, partOf, plainElement, sentenceAttributes } from './elements.js';
import { enclose } from './enclose.js';
import { IN_SENTENCE, type Passage, type Range } from './passage.js';
import type { Draft } from './sentences.js';
import type { Word } from './words.js';

/** One element of a word. A word without characters has an empty range. */
interface Fragment extends Range {
  readonly word: Word;
  readonly index: number;
  readonly draft: Draft;
}

interface SentencePart extends Range {
  readonly element: Element;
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

/** Sends a passage on with its sentences and words marked up. Every character and mark goes out once, in order. */
class PassageWriter {
  private position = 0;
  private nextMark = 0;
  private looksSpaced = false;

  constructor(
    private readonly passage: Passage,
    private readonly sink: TaggedSink,
  ) {}

  write(fragments: readonly Fragment[], parts: readonly SentencePart[]): void {
    let next = 0;
    const writeUpTo = (end: number): void => {
      for (; next < fragments.length && fragments[next].end <= end; next++) this.writeFragment(fragments[next]);
      this.copyBetweenWords(end);
    };
    for (const { start, end, element } of parts) {
      writeUpTo(start);
      this.sink.open(element);
      writeUpTo(end);
      this.sink.close(element);
    }
    writeUpTo(this.passage.text.length);
  }

  private writeFragment({ start, end, word, index, draft }: Fragment): void {
    this.copyBetweenWords(start);
    const { text, marks } = this.passage;
    const hasMarks = this.nextMark < marks.length && marks[this.nextMark].at < end;
    const isVerbatim = end - start === word.form.length && text.startsWith(word.form, start);
    const inside = isVerbatim ? word.form : text.slice(start, end).replaceAll('\0', '');
    const written = { text: inside, looksSpaced: word === draft.words[0] ? undefined : this.looksSpaced };
    this.looksSpaced = false;
    if (word.kept) {
      word.kept.content = keptElement(word.kept.content as Element, word, written);
      this.copy(end);
      return;
    }
    const { prefix } = draft.flow;
    if (!hasMarks && isPlain(word, written)) {
      this.sink.leaf(leafOf(word, prefix));
      this.position = end;
      return;
    }
    const part = index > 0 && partOf(index, word.spans.length);
    const element = part ? withAttributes(plainElement(word, prefix), part) : addedElement(word, prefix, written);
    this.sink.open(element);
    if (hasMarks) this.copy(end);
    else if (end > start) this.sink.text(inside);
    this.position = end;
    this.sink.close(element);
  }

  private copyBetweenWords(end: number): void {
    if (end === this.position + 1 && this.passage.text.charCodeAt(this.position) === 32) {
      this.sink.text(' ');
      this.position = end;
      this.looksSpaced = true;
    } else if (end > this.position && this.copy(end)) this.looksSpaced = true;
  }

  /** Says whether there was white space. */
  private copy(end: number): boolean {
    const { text, marks } = this.passage;
    let isSpaced = false;
    while (this.position < end) {
      const mark = this.nextMark < marks.length ? marks[this.nextMark] : undefined;
      if (mark?.at === this.position) {
        if (typeof mark.content === 'string') this.sink.verbatim(mark.content);
        else if (mark.kind === 'open') this.sink.open(mark.content);
        else this.sink.close(mark.content);
        this.nextMark++;
        this.position++;
      } else {
        const run = text.slice(this.position, mark ? Math.min(mark.at, end) : end);
        isSpaced ||= holdsSpace(run);
        this.sink.text(run);
        this.position += run.length;
      }
    }
    return isSpaced;
  }
}

export function writePassage(passage: Passage, drafts: readonly Draft[], sink: TaggedSink): void {
  const fragments: Fragment[] = [];
  const parts: SentencePart[] = [];
  let isInOrder = true;
  for (const draft of drafts) {
    const own = fragmentsOf(draft);
    isInOrder &&= fragments.length === 0 || fragments[fragments.length - 1].end <= own[0].start;
    for (const fragment of own) fragments.push(fragment);
    const { sentence, prefix } = draft.flow;
    if (sentence) sentence.content = withAttributes(sentence.content as Element, sentenceAttributes(draft));
    else {
      enclose(passage, own, IN_SENTENCE).forEach(({ start, end }, index, { length }) => {
        const attributes = index === 0 ? sentenceAttributes(draft) : { n: draft.citation };
        parts.push({ start, end, element: elementOf(`${prefix}s`, { ...attributes, ...partOf(index, length) }) });
      });
    }
  }
  if (!isInOrder) fragments.sort(byPosition);
  new PassageWriter(passage, sink).write(fragments, parts.sort(byPosition));
}
