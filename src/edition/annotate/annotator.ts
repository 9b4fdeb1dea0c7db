import type { WordTypes } from '../../base/text/word-types.js';
import type { Tagger } from '../../language/tag/tagger.js';
import type { Part } from '../normalize/resolver.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import type { Flow } from './flow.js';
import { FlowReader } from './flow-reader.js';
import { recordingFor } from './placing.js';
import type { PlannedSink } from './pointers/follower.js';
import type { Step } from './pointers/plan.js';
import type { Portion } from './portion.js';
import { PortionEnds } from './portion-ends.js';
import { portionKey } from './portion-key.js';
import { type Recording, RecordingPlayer, type RecordingStore } from './recording.js';
import { type Draft, ownCitation, sentencesOf } from './sentences.js';
import { tagSentences } from './tagging.js';
import { WordStore } from './word-store.js';

export interface AnnotatorOptions {
  /** For messages. */
  readonly file: string;
  /** What sentences are cited by where the edition gives them no name. */
  readonly stem: string;
  /** Called for each source that is not tagged already, even if all its recordings are in the store. */
  readonly tagger: () => Promise<Tagger>;
  readonly types: WordTypes;
  readonly recordings?: RecordingStore;
}

interface WaitingPortion {
  readonly portion: Portion;
  /** The number of sentences before it. */
  readonly earlier: number;
  readonly key: string | undefined;
  /** A portion has either a recording from the store, or drafts that are still to be tagged. */
  readonly recalled: Recording | undefined;
  readonly drafts: readonly Draft[];
}

/** The first portion waits for some text, since the header is to say whether the source brings its own tags. */
const FIRST_PORTION_LENGTH = 1_000_000;

/** The stage from normalized to tagged XML. It collects portions; `drain` tags them and sends them on. */
export class Annotator implements PlannedSink {
  private readonly words: WordStore;
  private readonly reader: FlowReader;
  private readonly ends = new PortionEnds();
  private waiting: WaitingPortion[] = [];
  private waitingLength = 0;
  private batchLength = 0;
  private sentenceCount = 0;
  private pendingText = '';
  private parent: Part | undefined;
  private isAtStartOfParent = false;
  /** The element in which the portion starts, and those that start in it. */
  private outer: Part | undefined;
  private opened: Part[] = [];

  constructor(
    private readonly sink: TaggedSink,
    private readonly options: AnnotatorOptions,
  ) {
    this.words = new WordStore(options.types);
    this.reader = new FlowReader(this.words);
  }

  open(part: Part): void {
    this.flushText(false);
    this.reader.open(part);
    this.opened.push(part);
    this.parent = part;
    this.isAtStartOfParent = true;
  }

  close(part: Part): void {
    this.flushText(true);
    const { reader } = this;
    reader.close(part);
    this.parent = part.parent;
    const mayEnd = part.role === 'block' || part.role === 'sentence' || reader.isSkipping;
    const isDue = mayEnd && reader.isIdle && this.ends.endsHere(reader.length, reader.isAwaitingPart);
    const hasBegun = this.sentenceCount > 0 || reader.hasText || reader.length > FIRST_PORTION_LENGTH;
    if (!part.parent || (isDue && hasBegun)) this.endPortion();
  }

  text(text: string): void {
    this.pendingText += text;
  }

  verbatim(markup: string): void {
    this.flushText(false);
    this.reader.verbatim(markup);
  }

  follow(step: Step): void {
    this.flushText(false);
    if (step.kind === 'open') this.opened.push(step.part);
    this.reader.follow(step);
  }

  /** `isLast` sends on what follows the root too. */
  async drain(isLast = false): Promise<void> {
    if (isLast) this.endPortion();
    else if (this.waitingLength <= this.batchLength) return;
    const { waiting } = this;
    this.waiting = [];
    this.waitingLength = 0;
    const { file, recordings } = this.options;
    const tagger = async (): Promise<Tagger> => {
      const opened = await this.options.tagger();
      this.batchLength = opened.batchLength ?? 0;
      return opened;
    };
    if (waiting.some(({ recalled }) => recalled?.sentenceCount)) await tagger();
    await tagSentences(
      waiting.flatMap(({ drafts }) => drafts),
      file,
      tagger,
    );
    for (const { portion, earlier, key, recalled, drafts } of waiting) {
      const recording = recalled ?? recordingFor(portion, drafts);
      new RecordingPlayer(portion, recording, this.sink).play((sentence) => this.citationOf(earlier + sentence));
      if (key) recordings?.keep(key, recording);
    }
    this.words.clear();
  }

  private citationOf(sentence: number): string {
    return `${this.options.stem}_${sentence + 1}`;
  }

  /** A pretty-printer indents inside a resolved choice, even in the middle of a word. */
  private flushText(isAtEndOfParent: boolean): void {
    const { pendingText: text, parent } = this;
    if (text !== '' && parent) {
      const isAtEdge = parent.role === 'resolved' && (this.isAtStartOfParent || isAtEndOfParent);
      this.ends.text(text);
      this.reader.text(text, parent, isAtEdge && /^\s*\n\s*$/.test(text));
    }
    this.pendingText = '';
    this.isAtStartOfParent = false;
  }

  private endPortion(): void {
    const { portion, flows } = this.reader.take();
    const { opened, sentenceCount: earlier } = this;
    const { recordings } = this.options;
    // Where the source has tokens of its own, reading them is most of the work.
    const key =
      recordings && !opened.some(({ role }) => role === 'token') ? portionKey(portion, this.outer, opened) : undefined;
    const recalled = key ? recordings?.recall(key) : undefined;
    const drafts = recalled ? [] : this.draftsOf(portion, [...flows]);
    this.waiting.push({ portion, earlier, key, recalled, drafts });
    this.waitingLength += portion.text.length;
    this.sentenceCount += recalled?.sentenceCount ?? drafts.length;
    this.outer = this.parent;
    this.opened = [];
  }

  private draftsOf(portion: Portion, flows: readonly Flow[]): Draft[] {
    const startOf = ({ flow, row }: Draft): number => flow.sentence?.at ?? row.start;
    const drafts = flows.flatMap((flow) => sentencesOf(portion, flow)).sort((a, b) => startOf(a) - startOf(b));
    drafts.forEach((draft, at) => {
      draft.citation = ownCitation(draft) ?? this.citationOf(this.sentenceCount + at);
    });
    return drafts;
  }
}
