/** Places the elements of sentences and words among a passage's own markup. */
import { holdsSpace } from '../text/spaces.js';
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
import { IN_SENTENCE, type Passage, type Range } from './passage.js';
import { type Script, ScriptWriter } from './script.js';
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
  /** The sentence's index in the passage. */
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

class Placer {
  /** Up to where the script reaches. */
  private position = 0;
  private looksSpaced = false;

  constructor(
    private readonly passage: Passage,
    private readonly script: ScriptWriter,
  ) {}

  place(fragments: readonly Fragment[], parts: readonly SentencePart[]): void {
    let next = 0;
    const placeUpTo = (end: number): void => {
      for (; next < fragments.length && fragments[next].end <= end; next++) this.placeFragment(fragments[next]);
      this.looksSpaced ||= this.hasSpaceBefore(end);
      this.copy(end);
    };
    for (const { start, end, element, sentence } of parts) {
      placeUpTo(start);
      this.script.open(element, sentence);
      placeUpTo(end);
      this.script.close();
    }
    placeUpTo(this.passage.text.length);
  }

  private placeFragment({ start, end, word, index, draft }: Fragment): void {
    const { passage, script } = this;
    const { text } = passage;
    const isAfterSpace = start === this.position + 1 && text.charCodeAt(this.position) === 32;
    const looksSpaced = this.looksSpaced || isAfterSpace || this.hasSpaceBefore(start);
    const isVerbatim = end - start === word.form.length && text.startsWith(word.form, start);
    const inside = isVerbatim ? word.form : text.slice(start, end).replaceAll('\0', '');
    const written = { text: inside, looksSpaced: word === draft.words[0] ? undefined : looksSpaced };
    const { prefix } = draft.flow;
    const leaf = isVerbatim && !word.kept && isPlain(word, written) ? leafOf(word, prefix) : undefined;
    this.looksSpaced = false;
    if (leaf) {
      if (!isAfterSpace) this.copy(start);
      script.word(leaf, isAfterSpace);
      this.position = end;
      return;
    }
    this.copy(start);
    if (word.kept) {
      const element = keptElement(word.kept.content as Element, word, written);
      if (element !== word.kept.content) script.amend(passage.markFrom(word.kept.at), element);
      this.copy(end);
      return;
    }
    const part = index > 0 && partOf(index, word.spans.length);
    script.open(part ? withAttributes(plainElement(word, prefix), part) : addedElement(word, prefix, written));
    this.copy(end);
    script.close();
  }

  private hasSpaceBefore(end: number): boolean {
    return end > this.position && holdsSpace(this.passage.text.slice(this.position, end));
  }

  private copy(end: number): void {
    this.script.copy(end - this.position);
    this.position = Math.max(this.position, end);
  }
}

/** The drafts are tagged, and in the order in which they start. */
export function scriptFor(passage: Passage, drafts: readonly Draft[]): Script {
  const script = new ScriptWriter(drafts.length);
  const fragments: Fragment[] = [];
  const parts: SentencePart[] = [];
  let isInOrder = true;
  drafts.forEach((draft, number) => {
    const own = fragmentsOf(draft);
    isInOrder &&= fragments.length === 0 || fragments[fragments.length - 1].end <= own[0].start;
    for (const fragment of own) fragments.push(fragment);
    const mark = draft.flow.sentence;
    if (mark) {
      const citation = ownCitation(draft);
      const element = withAttributes(mark.content as Element, sentenceAttributes(draft, citation));
      script.amend(passage.markFrom(mark.at), element, citation === undefined ? number : undefined);
    } else {
      enclose(passage, own, IN_SENTENCE).forEach(({ start, end }, index, { length }) => {
        parts.push({ start, end, element: sentenceElement(draft, index, length), sentence: number });
      });
    }
  });
  if (!isInOrder) fragments.sort(byPosition);
  new Placer(passage, script).place(fragments, parts.sort(byPosition));
  return script;
}
