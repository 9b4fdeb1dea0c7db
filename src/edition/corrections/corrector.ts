/** The stage that puts the table's tags and lemmas into a tagged document, whoever tagged it. */
import type { Element, XmlSink } from '../xml/events.js';
import type { LeafRun } from '../xml/leaves.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import { continuesWord, plainElement } from '../xml/token-attributes.js';
import { fitsContext, REACH } from './context.js';
import { type Correction, hasContext, placeOf } from './table.js';
import { type Extent, type Word, WordReader } from './words.js';

/** How many words each place fits, by `placeOf`. Those that fit none are absent. */
export type Fits = Record<string, number>;

/** A word's start tag, or the word as a leaf, which goes out once it is known what it is to say. */
interface Start {
  word?: Word;
  send(corrections: readonly Correction[]): void;
}

/** The narrower line wins, and among equals the later. */
export function inOrderOfForce<T extends Correction>(corrections: readonly T[]): T[] {
  const force = (correction: T): number => (hasContext(correction) ? 2 : 0) + (correction.document ? 1 : 0);
  return corrections.toSorted((a, b) => force(a) - force(b));
}

function corrected(element: Element, corrections: readonly Correction[]): Element {
  if (corrections.length === 0) return element;
  const attributes = { ...element.attributes };
  for (const { tag, lemma } of corrections) {
    if (tag) attributes.pos = tag;
    if (lemma) attributes.lemma = lemma;
    if (lemma && attributes.cert === 'low') delete attributes.cert;
  }
  return { ...element, attributes };
}

/** Sends a leaf as an element of its own, since all other tokens of the word share the leaf. */
function sendCorrected({ leaves, types, ids, from }: LeafRun, corrections: readonly Correction[], sink: XmlSink): void {
  const type = types.at(ids[from] >> 1);
  const element = corrected(plainElement(type.form, type, leaves.prefix), corrections);
  if (ids[from] & 1) sink.text(' ');
  sink.open(element);
  sink.text(type.form);
  sink.close(element);
}

/** Holds the stream back from each word that a line may fit, until the words after it are known. */
export class Corrector implements TaggedSink {
  readonly fits: Fits = {};
  private readonly byForm = new Map<string, Correction[]>();
  private readonly reader = new WordReader((word) => this.add(word));
  private readonly ofFirstPart = new WeakMap<Extent, readonly Correction[]>();
  /** The latest words. */
  private words: Word[] = [];
  private held: (Start | (() => void))[] = [];
  private sent = 0;
  private start: Start | undefined;
  private depth = 0;

  constructor(
    corrections: readonly Correction[],
    private readonly sink: TaggedSink,
  ) {
    for (const correction of inOrderOfForce(corrections)) {
      const others = this.byForm.get(correction.form);
      if (others) others.push(correction);
      else this.byForm.set(correction.form, [correction]);
    }
  }

  open(element: Element): void {
    const { reader, sink } = this;
    const wasInWord = reader.isInWord;
    this.depth++;
    reader.open(element);
    if (reader.isInWord && !wasInWord) {
      const { sentence } = reader;
      this.hold((corrections) => sink.open(this.correctedPart(element, sentence, corrections)));
    } else this.pass(() => sink.open(element));
  }

  close(element: Element): void {
    this.depth--;
    this.reader.close(element);
    this.pass(() => this.sink.close(element));
    this.release();
  }

  text(text: string): void {
    this.reader.text(text);
    this.pass(() => this.sink.text(text));
  }

  leaves(run: LeafRun): void {
    const { sink } = this;
    const { leaves, types, ids } = run;
    const isListed = (at: number): boolean => this.byForm.has(types.at(ids[at] >> 1).form);
    for (let from = run.from, to = from + 1; from < run.to; from = to++) {
      const mayBeCorrected = isListed(from);
      // Few enough that the words before a held one are still at hand.
      while (!mayBeCorrected && to < run.to && to - from < REACH / 2 && !isListed(to)) to++;
      const part = { leaves, types, ids, from, to };
      if (!mayBeCorrected) this.pass(() => sink.leaves(part));
      else this.hold((found) => (found.length === 0 ? sink.leaves(part) : sendCorrected(part, found, sink)));
      this.reader.leaves(part);
      this.release();
    }
  }

  verbatim(markup: string): void {
    this.pass(() => this.sink.verbatim(markup));
  }

  /** The later parts of a word that markup cuts repeat the analysis of its first. */
  private correctedPart(element: Element, sentence: Extent, corrections: readonly Correction[]): Element {
    const { attributes } = element;
    if (attributes.part === 'I') this.ofFirstPart.set(sentence, corrections);
    const isRepeated = continuesWord(attributes) && attributes.pos !== undefined;
    return corrected(element, isRepeated ? (this.ofFirstPart.get(sentence) ?? []) : corrections);
  }

  private hold(send: Start['send']): void {
    this.start = { send };
    this.held.push(this.start);
  }

  private pass(event: () => void): void {
    if (this.held.length === 0) event();
    else this.held.push(event);
  }

  private add(word: Word): void {
    if (this.words.push(word) > 8 * REACH) this.words = this.words.slice(-3 * REACH);
    if (this.start && this.byForm.has(word.form)) this.start.word = word;
    this.start = undefined;
  }

  private release(): void {
    if (this.reader.isInWord) return;
    this.start = undefined;
    const { held, words } = this;
    for (; this.sent < held.length; this.sent++) {
      const event = held[this.sent];
      if (typeof event === 'function') event();
      else if (!event.word) event.send([]);
      else {
        const at = event.word.position - words[0].position;
        if (this.depth > 0 && at + REACH >= words.length) break;
        event.send(this.fitting(at));
      }
    }
    if (this.sent > 0 && 2 * this.sent >= held.length) [this.held, this.sent] = [held.slice(this.sent), 0];
  }

  private fitting(at: number): Correction[] {
    const { words, fits } = this;
    const found = (this.byForm.get(words[at].form) ?? []).filter((correction) => fitsContext(words, at, correction));
    for (const place of new Set(found.map(placeOf))) fits[place] = (fits[place] ?? 0) + 1;
    return found;
  }
}
