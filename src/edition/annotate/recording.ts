/**
 * A recording says how a portion goes out with its sentences and words marked up. It holds none of the portion's own
 * text or markup and no sentence's number, so it fits the same portion at another place in a later version.
 */
import { type Element, type TaggedSink, withAttributes } from '../xml/events.js';
import type { Leaf } from '../xml/leaf.js';
import { ECHO, type Portion } from './portion.js';

export interface Recording {
  /** Each is an action in its low bits, and above them an operand. */
  readonly steps: ArrayLike<number>;
  /** In the order in which the steps use them. */
  readonly leaves: readonly Leaf[];
  readonly elements: readonly Element[];
  readonly sentenceCount: number;
}

/** Keeps recordings by the keys of their portions, from one version of a document to the next. */
export interface RecordingStore {
  recall(key: string): Recording | undefined;
  keep(key: string, recording: Recording): void;
}

const ACTION_BITS = 3;
/** So many plain words, each in place of its characters. The second kind has a space before each. */
const WORDS = 0;
const SPACED_WORDS = 1;
/** So many characters and marks as they are. */
const COPY = 2;
/** These take an element. It goes out, or replaces that of the mark with this index. */
const OPEN = 3;
const AMEND = 4;
const CLOSE = 5;
/** The next element is named after the sentence with this index in the portion. */
const CITE = 6;

export class Recorder implements Recording {
  readonly steps: number[] = [];
  readonly leaves: Leaf[] = [];
  readonly elements: Element[] = [];

  constructor(readonly sentenceCount: number) {}

  word(leaf: Leaf, isSpaced: boolean): void {
    const { steps } = this;
    const action = isSpaced ? SPACED_WORDS : WORDS;
    const last = steps.length - 1;
    this.leaves.push(leaf);
    if (last >= 0 && steps[last] % (1 << ACTION_BITS) === action) steps[last] += 1 << ACTION_BITS;
    else this.add(action, 1);
  }

  copy(length: number): void {
    if (length > 0) this.add(COPY, length);
  }

  /** `sentence` is given for an element whose `n` is to be that sentence's citation. */
  open(element: Element, sentence?: number): void {
    this.addElement(element, sentence);
    this.add(OPEN, 0);
  }

  amend(mark: number, element: Element, sentence?: number): void {
    this.addElement(element, sentence);
    this.add(AMEND, mark);
  }

  close(): void {
    this.add(CLOSE, 0);
  }

  private addElement(element: Element, sentence: number | undefined): void {
    this.elements.push(element);
    if (sentence !== undefined) this.add(CITE, sentence);
  }

  private add(action: number, operand: number): void {
    this.steps.push((operand << ACTION_BITS) | action);
  }
}

/** Sends a portion on as its recording says. Every character and mark goes out once, in order. */
export class RecordingPlayer {
  private position = 0;
  private nextMark = 0;
  private nextLeaf = 0;
  private nextElement = 0;
  private citation: string | undefined;
  private readonly opened: Element[] = [];

  constructor(
    private readonly portion: Portion,
    private readonly recording: Recording,
    private readonly sink: TaggedSink,
  ) {}

  play(citationOf: (sentence: number) => string): void {
    const { steps } = this.recording;
    for (let at = 0; at < steps.length; at++) {
      const action = steps[at] & ((1 << ACTION_BITS) - 1);
      const operand = steps[at] >>> ACTION_BITS;
      if (action === WORDS || action === SPACED_WORDS) this.words(operand, action === SPACED_WORDS);
      else if (action === COPY) this.copy(this.position + operand);
      else if (action === CITE) this.citation = citationOf(operand);
      else if (action === AMEND) this.portion.marks[operand].content = this.element();
      else if (action === CLOSE) this.sink.close(this.opened.pop() as Element);
      else {
        const element = this.element();
        this.opened.push(element);
        this.sink.open(element);
      }
    }
  }

  private words(count: number, isSpaced: boolean): void {
    const { leaves } = this.recording;
    for (const end = this.nextLeaf + count; this.nextLeaf < end; this.nextLeaf++) {
      const leaf = leaves[this.nextLeaf];
      this.sink.leaf(leaf, isSpaced);
      this.position += leaf.span + (isSpaced ? 1 : 0);
    }
  }

  private element(): Element {
    const { citation } = this;
    const element = this.recording.elements[this.nextElement++];
    this.citation = undefined;
    return citation === undefined
      ? element
      : withAttributes(element, { ['wf:of' in element.attributes ? 'wf:of' : 'n']: citation });
  }

  private copy(end: number): void {
    const { text, marks } = this.portion;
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
        this.sink.text(this.portion.hasEchoes ? run.replaceAll(ECHO, '') : run);
        this.position += run.length;
      }
    }
  }
}
