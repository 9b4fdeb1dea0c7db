import type { Part, PartSink } from '../normalize/resolver.js';
import type { Tagger } from '../tag/tagger.js';
import type { Element, TaggedSink } from '../xml/events.js';
import { FlowReader } from './flow-reader.js';
import type { Passage } from './passage.js';
import { writePassage } from './passage-writer.js';
import { type Draft, sentencesOf } from './sentences.js';
import { tagSentences } from './tagging.js';

export interface AnnotatorOptions {
  /** For messages. */
  readonly file: string;
  /** What sentences are cited by where the edition gives them no name. */
  readonly stem: string;
  /** Not called for a source that is tagged already. */
  readonly tagger: () => Promise<Tagger>;
}

/** A passage ends at the first block after this many characters. */
const PASSAGE_LENGTH = 2000;
/** The first one waits for some text, since the header is to say whether the source brings its own tags. */
const FIRST_PASSAGE_LENGTH = 1_000_000;

/** The stage from normalized to tagged XML. It collects passages; `drain` tags them and sends them on. */
export class Annotator implements PartSink {
  private readonly reader = new FlowReader();
  private waiting: { passage: Passage; drafts: Draft[] }[] = [];
  private waitingLength = 0;
  private batchLength = 0;
  private sentenceCount = 0;
  private pendingText = '';
  private parent: Part | undefined;
  private isAtStartOfParent = false;

  constructor(
    private readonly sink: TaggedSink,
    private readonly options: AnnotatorOptions,
  ) {}

  open(part: Part): void {
    this.flushText(false);
    this.reader.open(part);
    this.parent = part;
    this.isAtStartOfParent = true;
  }

  close(part: Part): void {
    this.flushText(true);
    const { reader } = this;
    reader.close(part);
    this.parent = part.parent;
    const mayEnd = part.role === 'block' || part.role === 'sentence' || reader.isSkipping;
    const length = this.sentenceCount > 0 || reader.hasText ? PASSAGE_LENGTH : FIRST_PASSAGE_LENGTH;
    if (!part.parent || (mayEnd && reader.length > length && reader.isIdle)) this.endPassage();
  }

  text(text: string): void {
    this.pendingText += text;
  }

  verbatim(markup: string): void {
    this.flushText(false);
    this.reader.verbatim(markup);
  }

  /** `isLast` sends on what follows the root too. */
  async drain(isLast = false): Promise<void> {
    if (isLast) this.endPassage();
    else if (this.waitingLength <= this.batchLength) return;
    const { waiting } = this;
    this.waiting = [];
    this.waitingLength = 0;
    const drafts = waiting.flatMap((entry) => entry.drafts);
    await tagSentences(drafts, this.options.file, async () => {
      const tagger = await this.options.tagger();
      this.batchLength = tagger.batchLength ?? 0;
      return tagger;
    });
    for (const entry of waiting) writePassage(entry.passage, entry.drafts, this.sink);
  }

  /** A pretty-printer indents inside a resolved choice, even in the middle of a word. */
  private flushText(isAtEndOfParent: boolean): void {
    const { pendingText: text, parent } = this;
    if (text !== '' && parent) {
      const isAtEdge = parent.role === 'resolved' && (this.isAtStartOfParent || isAtEndOfParent);
      this.reader.text(text, parent, isAtEdge && /^\s*\n\s*$/.test(text));
    }
    this.pendingText = '';
    this.isAtStartOfParent = false;
  }

  private endPassage(): void {
    const { passage, flows } = this.reader.take();
    const startOf = ({ flow, words: [word] }: Draft): number => flow.sentence?.at ?? word.anchor ?? word.spans[0].start;
    const drafts = flows.flatMap((flow) => sentencesOf(passage, flow)).sort((a, b) => startOf(a) - startOf(b));
    for (const draft of drafts) {
      const own = (draft.flow.sentence?.content as Element | undefined)?.attributes;
      this.sentenceCount++;
      draft.citation = own?.n ?? own?.['xml:id'] ?? `${this.options.stem}_${this.sentenceCount}`;
    }
    this.waiting.push({ passage, drafts });
    this.waitingLength += passage.text.length;
  }
}
