/**
 * A recording says how a portion goes out with its sentences and words marked up. It holds none of the portion's own
 * text or markup and no sentence's number, so it fits the same portion at another place in a later version.
 */
import { type Element, elementOf, prefixOf, withAttributes } from '../xml/events.js';
import { Leaves } from '../xml/leaves.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import { ECHO, type Portion } from './portion.js';

export interface Recording {
  /** Each is an action in its low bits, and above them an operand. */
  readonly steps: ArrayLike<number>;
  /** In the order in which the steps use them. The leaves are as the ids of a `TypeRun`. */
  readonly leaves: readonly number[];
  readonly elements: readonly Element[];
  readonly sentenceCount: number;
}

/** Keeps recordings by the keys of their portions, from one version of a document to the next. */
export interface RecordingStore {
  recall(key: string): Recording | undefined;
  keep(key: string, recording: Recording): void;
}

const ACTION_BITS = 3;
/** So many leaves. The next step is just a number: that of the characters whose place they take. */
const WORDS = 0;
/** The leaves from here on have the prefix of the next element. */
const PREFIX = 1;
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
  readonly leaves: number[] = [];
  readonly elements: Element[] = [];
  private isInWords = false;

  constructor(readonly sentenceCount: number) {}

  /** The last `count` of `leaves` take the place of so many characters. */
  words(count: number, length: number): void {
    const { steps } = this;
    if (!this.isInWords) steps.push(WORDS, 0);
    this.isInWords = true;
    steps[steps.length - 2] += count << ACTION_BITS;
    steps[steps.length - 1] += length;
  }

  prefix(prefix: string): void {
    this.elements.push(elementOf(`${prefix}w`));
    this.add(PREFIX, 0);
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
    this.isInWords = false;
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
  private leaves: Leaves;

  constructor(
    private readonly portion: Portion,
    private readonly recording: Recording,
    private readonly sink: TaggedSink,
  ) {
    this.leaves = Leaves.of(portion.words.types, '');
  }

  play(citationOf: (sentence: number) => string): void {
    const { steps } = this.recording;
    for (let at = 0; at < steps.length; at++) {
      const action = steps[at] & ((1 << ACTION_BITS) - 1);
      const operand = steps[at] >>> ACTION_BITS;
      if (action === WORDS) this.words(operand, steps[++at]);
      else if (action === COPY) this.copy(this.position + operand);
      else if (action === CITE) this.citation = citationOf(operand);
      else if (action === AMEND) this.portion.marks[operand].content = this.element();
      else if (action === PREFIX) this.leaves = Leaves.of(this.leaves.types, prefixOf(this.element()));
      else if (action === CLOSE) this.sink.close(this.opened.pop() as Element);
      else {
        const element = this.element();
        this.opened.push(element);
        this.sink.open(element);
      }
    }
  }

  private words(count: number, span: number): void {
    const { leaves, nextLeaf: from } = this;
    this.sink.leaves({ leaves, types: leaves.types, ids: this.recording.leaves, from, to: from + count });
    this.nextLeaf += count;
    this.position += span;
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
