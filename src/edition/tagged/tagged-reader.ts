import type { Metadata, Page, Reading, Sentence, Token } from '../../base/text/document.js';
import { collapseSpaces, holdsSpace } from '../../base/text/spaces.js';
import type { Attributes, Element, TaggedSink } from '../xml/events.js';
import type { Leaf } from '../xml/leaf.js';
import { continuesWord, tokenIn } from '../xml/token-attributes.js';
import { dateInAnalysis } from './dates.js';
import { MetadataReader } from './metadata.js';
import { PageReader } from './pages.js';
import { SentenceBuilder } from './sentence-builder.js';

const PARAGRAPHS: ReadonlySet<string> = new Set(
  'ab p lg sp head stage item cell opener closer dateline trailer titlePage castItem u'.split(' '),
);

/** The names of the open elements. One object for each distinct set, so that tokens share them. */
class Nesting {
  private readonly inner = new Map<string, Nesting>();

  constructor(readonly names: readonly string[]) {}

  with(name: string): Nesting {
    let nesting = this.inner.get(name);
    if (!nesting) {
      nesting = name === 's' || this.names.includes(name) ? this : new Nesting([...this.names, name]);
      this.inner.set(name, nesting);
    }
    return nesting;
  }
}

/** What holds inside an element. */
interface Frame {
  readonly nesting: Nesting;
  readonly sentence: SentenceBuilder | undefined;
  readonly date: string | undefined;
  readonly isInParagraph: boolean;
}

function readingOf(attributes: Attributes): Reading {
  const reading = attributes['wf:reading'];
  return reading === 'variant' || reading === 'deleted' ? reading : 'main';
}

/** Reads tagged XML as the annotator writes it into sentences, in the order in which they start. */
export class TaggedReader implements TaggedSink {
  private readonly elements: Element[] = [];
  private readonly frames: Frame[] = [];
  private frame: Frame = { nesting: new Nesting([]), sentence: undefined, date: undefined, isInParagraph: false };
  private readonly header = new MetadataReader();
  /** Of the current document in a `teiCorpus`. */
  private memberHeader: MetadataReader | undefined;
  private readonly pages = new PageReader();
  private paragraph = 0;
  private readonly waiting: SentenceBuilder[] = [];
  private readonly inParts = new Map<string, SentenceBuilder>();

  private word: Element | undefined;
  private depthInWord = 0;
  private wordText = '';
  private wordPage: Page | undefined;
  private wordNesting = this.frame.nesting;
  private looksSpaced = false;
  /** Whether the word before has `join="right"`. */
  private clings = false;

  constructor(private readonly onSentence: (sentence: Sentence) => void) {}

  get metadata(): Metadata {
    return this.header.metadata;
  }

  open(element: Element): void {
    const { local, attributes } = element;
    if (this.word) {
      this.depthInWord++;
      this.wordNesting = this.wordNesting.with(local);
      this.pages.open(element, undefined);
    } else if ((local === 'w' || local === 'pc') && attributes['wf:reading'] !== 'none') {
      this.word = element;
      this.wordText = '';
      this.wordPage = this.pages.page;
      this.wordNesting = this.frame.nesting;
    } else this.enter(element);
  }

  close(): void {
    if (this.depthInWord > 0) this.depthInWord--;
    else if (this.word) this.endWord(this.word);
    else this.leave();
  }

  text(text: string): void {
    if (this.word) this.wordText += text;
    else this.looksSpaced ||= holdsSpace(text);
    (this.memberHeader ?? this.header).text(text);
  }

  leaf(leaf: Leaf, isSpaced: boolean): void {
    if (isSpaced) this.text(' ');
    const { form, lemma, tag, guessed } = leaf;
    const { sentence, nesting } = this.frame;
    const spaceBefore = this.spaceBefore(undefined);
    const token: Token = {
      form,
      lemma,
      tag,
      guessed,
      spaceBefore,
      reading: 'main',
      page: this.pages.page,
      within: nesting.names,
      note: leaf,
    };
    sentence?.add(token, undefined);
    (this.memberHeader ?? this.header).text(form);
  }

  verbatim(): void {}

  private enter(element: Element): void {
    const { local, attributes } = element;
    const outer = this.frame;
    if (local.startsWith('TEI') && this.elements.length > 0 && outer.nesting.names[0].startsWith('teiCorpus')) {
      this.memberHeader = new MetadataReader();
    }
    if (local === 'TEI' || local === 'TEI.2') this.pages.page = undefined;
    (this.memberHeader ?? this.header).open(element, this.elements);
    this.pages.open(element, this.elements.at(-1));
    const startsParagraph = !outer.isInParagraph && (PARAGRAPHS.has(local) || local === 's');
    if (startsParagraph && !(local === 's' && this.inParts.has(attributes.n))) this.paragraph++;
    const date = (attributes.ana && dateInAnalysis(attributes.ana)) || outer.date;
    this.frames.push(outer);
    this.elements.push(element);
    this.frame = {
      nesting: outer.nesting.with(local),
      sentence: local === 's' ? this.sentenceFor(attributes, date) : outer.sentence,
      date,
      isInParagraph: outer.isInParagraph || startsParagraph,
    };
  }

  private sentenceFor(attributes: Attributes, ownDate: string | undefined): SentenceBuilder {
    const { n = '', part } = attributes;
    const begun = part === 'M' || part === 'F' ? this.inParts.get(n) : undefined;
    if (begun) return begun;
    const date = ownDate ?? this.memberHeader?.metadata.date;
    const place = { citation: collapseSpaces(n), paragraph: this.paragraph, date };
    const sentence = new SentenceBuilder(place, attributes['wf:first']);
    this.waiting.push(sentence);
    if (part === 'I') this.inParts.set(n, sentence);
    return sentence;
  }

  private leave(): void {
    const element = this.elements.pop() as Element;
    const { sentence } = this.frame;
    this.frame = this.frames.pop() as Frame;
    (this.memberHeader ?? this.header).close(element);
    if (element.local === 's' && sentence) {
      const { n = '', part } = element.attributes;
      if (part === 'F') this.inParts.delete(n);
      sentence.isComplete = this.inParts.get(n) !== sentence;
    }
    if (this.waiting[0]?.isComplete || this.elements.length === 0) this.sendComplete();
  }

  private sendComplete(): void {
    const open = this.elements.length === 0 ? -1 : this.waiting.findIndex(({ isComplete }) => !isComplete);
    for (const sentence of this.waiting.splice(0, open < 0 ? this.waiting.length : open)) {
      if (sentence.tokens.length > 0) this.onSentence(sentence.finish());
    }
  }

  /** Ends the gap before a word with this `join`, and says whether it was a space. */
  private spaceBefore(join: string | undefined): boolean {
    const isSpaced = join === 'no' || (this.looksSpaced && !this.clings && join !== 'left' && join !== 'both');
    this.looksSpaced = false;
    this.clings = join === 'right' || join === 'both';
    return isSpaced;
  }

  private endWord(element: Element): void {
    const { attributes } = element;
    const spaceBefore = this.spaceBefore(attributes.join);
    this.word = undefined;
    const { form, lemma, tag, guessed } = tokenIn(element, this.wordText);
    if (form === '' || continuesWord(attributes)) return;
    const [reading, page, within] = [readingOf(attributes), this.wordPage, this.wordNesting.names];
    this.frame.sentence?.add(
      { form, lemma, tag, guessed, spaceBefore, reading, page, within, note: undefined },
      attributes['wf:next'],
    );
  }
}
