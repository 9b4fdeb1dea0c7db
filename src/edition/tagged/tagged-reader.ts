import type { Metadata, Reading, Sentence, Token } from '../../base/text/document.js';
import { collapseSpaces, holdsSpace } from '../../base/text/spaces.js';
import { FieldReader } from '../fields/field-reader.js';
import { rulesIn } from '../fields/rules.js';
import type { Stretch } from '../fields/stretch.js';
import type { Attributes, Element } from '../xml/events.js';
import type { LeafRun } from '../xml/leaves.js';
import { XML_FORMAT } from '../xml/marker.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import { continuesWord, tokenIn } from '../xml/token-attributes.js';
import { Citations } from './citations.js';
import { Nesting } from './nesting.js';
import { OpenWord, withHandsOf, withMentionsOf } from './open-word.js';
import { SentenceBuilder } from './sentence-builder.js';

const PARAGRAPHS: ReadonlySet<string> = new Set(
  'ab p lg sp head stage item cell opener closer dateline trailer titlePage castItem u'.split(' '),
);

/** What holds inside an element. */
interface Frame {
  readonly element: Element | undefined;
  readonly outer: Frame | undefined;
  readonly nesting: Nesting;
  readonly sentence: SentenceBuilder | undefined;
  readonly isInParagraph: boolean;
}

function readingOf(attributes: Attributes): Reading {
  const reading = attributes['wf:reading'];
  return reading === 'variant' || reading === 'deleted' || reading === 'original' ? reading : 'main';
}

/** What the parts of a sentence share. */
const sentenceKey = (attributes: Attributes): string => attributes['wf:of'] ?? attributes.n ?? '';

/** Reads tagged XML as the annotator writes it into sentences, in the order in which they start. */
export class TaggedReader implements TaggedSink {
  private frame: Frame = {
    element: undefined,
    outer: undefined,
    nesting: new Nesting([]),
    sentence: undefined,
    isInParagraph: false,
  };
  private fields = new FieldReader(undefined);
  private readonly citations = new Citations();
  private paragraph = 0;
  private readonly waiting: SentenceBuilder[] = [];
  private readonly inParts = new Map<string, SentenceBuilder>();
  private lacksWitnesses = false;

  private word: OpenWord | undefined;
  /** The elements that are open in `word`. */
  private readonly inWord: Element[] = [];
  private looksSpaced = false;
  /** Whether the word before has `join="right"`. */
  private clings = false;

  constructor(
    private readonly onSentence: (sentence: Sentence) => void,
    private readonly format: number = XML_FORMAT,
  ) {}

  /** Complete once the file has ended. */
  get metadata(): Metadata {
    return this.lacksWitnesses ? { ...this.fields.metadata, lacksWitnesses: true } : this.fields.metadata;
  }

  /** Whether the file or any part of it has a date. Known once it has ended, and also for XML without tags. */
  get isDated(): boolean {
    return this.fields.scope.stretch.holdsDate;
  }

  open(element: Element): void {
    const { local, attributes } = element;
    const { word, fields, frame } = this;
    if (this.format < 2 && (local === 'rdg' || local === 'lem') && attributes.wit) this.lacksWitnesses = true;
    if (word) {
      fields.enter(element, this.inWord.at(-1) ?? frame.element, true);
      this.inWord.push(element);
      word.enter(fields.scope.node);
    } else if ((local === 'w' || local === 'pc') && attributes['wf:reading'] !== 'none') {
      const isEntered = fields.concerns(element);
      if (isEntered) fields.enter(element, frame.element, false);
      const { enclosure, document } = fields.scope;
      const { last, turn } = document.pages;
      this.word = new OpenWord(element, last?.page, turn, frame.nesting, enclosure, isEntered);
    } else this.enter(element);
  }

  close(): void {
    if (!this.word) this.leave();
    else if (!this.inWord.pop()) this.endWord(this.word);
    else {
      this.fields.token('');
      this.fields.leave();
    }
  }

  text(text: string): void {
    const { word, fields } = this;
    if (word) word.add(text, fields.setting);
    else this.looksSpaced ||= holdsSpace(text);
    if (!word || this.inWord.length > 0) fields.scope.content?.push(text);
  }

  leaves({ types, ids, from, to }: LeafRun): void {
    const { fields } = this;
    const { scope } = fields;
    const { sentence, nesting } = this.frame;
    const { pages } = scope.document;
    this.looksSpaced ||= (ids[from] & 1) === 1;
    const run = {
      types,
      ids,
      from,
      to,
      spaceBefore: this.spaceBefore(undefined),
      witnesses: undefined,
      turn: pages.turn,
      page: pages.last?.page,
      within: nesting.names,
      enclosure: scope.enclosure,
      setting: fields.setting,
      anchor: scope.anchor,
    };
    sentence?.addRun(run);
    if (!scope.content) fields.passTokens(to - from);
    else {
      for (let at = from; at < to; at++) {
        if (ids[at] & 1) scope.content.push(' ');
        fields.token(types.at(ids[at] >> 1).form);
      }
    }
  }

  verbatim(markup: string): void {
    const rules = this.frame.outer || this.paragraph > 0 ? undefined : rulesIn(markup);
    if (rules) this.fields = new FieldReader(rules);
  }

  private enter(element: Element): void {
    const { local, attributes } = element;
    const outer = this.frame;
    const startsParagraph = !outer.isInParagraph && (PARAGRAPHS.has(local) || local === 's');
    if (startsParagraph && !(local === 's' && this.inParts.has(sentenceKey(attributes)))) this.paragraph++;
    const sentence = local === 's' ? this.sentenceFor(attributes) : undefined;
    this.fields.enter(
      element,
      outer.element?.local === 's' ? outer.outer?.element : outer.element,
      false,
      sentence?.language,
    );
    this.frame = {
      element,
      outer,
      nesting: outer.nesting.with(local),
      sentence: sentence ?? outer.sentence,
      isInParagraph: outer.isInParagraph || startsParagraph,
    };
  }

  private sentenceFor(attributes: Attributes): SentenceBuilder {
    const { n = '', part } = attributes;
    const begun = part === 'M' || part === 'F' ? this.inParts.get(sentenceKey(attributes)) : undefined;
    if (begun) return begun;
    const sentence = new SentenceBuilder(
      collapseSpaces(n),
      this.paragraph,
      attributes['wf:lang'],
      attributes['wf:first'],
    );
    this.waiting.push(sentence);
    if (part !== 'I') return sentence;
    // One of the same name that was never continued must not hold up all that follow.
    const abandoned = this.inParts.get(sentenceKey(attributes));
    if (abandoned) abandoned.isComplete = true;
    this.inParts.set(sentenceKey(attributes), sentence);
    return sentence;
  }

  private leave(): void {
    const { sentence, element, outer } = this.frame;
    this.frame = outer as Frame;
    this.fields.leave();
    if (element?.local === 's' && sentence) {
      const key = sentenceKey(element.attributes);
      if (element.attributes.part === 'F') this.inParts.delete(key);
      sentence.isComplete = this.inParts.get(key) !== sentence;
    }
    const isAtEnd = this.frame.outer === undefined;
    if (isAtEnd || (this.waiting[0]?.isComplete && !this.fields.awaitsText)) this.sendComplete(isAtEnd);
  }

  private sendComplete(isAtEnd: boolean): void {
    const open = isAtEnd ? -1 : this.waiting.findIndex(({ isComplete }) => !isComplete);
    for (const sentence of this.waiting.splice(0, open < 0 ? this.waiting.length : open)) {
      const first = sentence.parts[0];
      if (first) this.onSentence(sentence.finish(this.citations.next(sentence.name, first.setting as Stretch)));
    }
  }

  /** Ends the gap before a word with this `join`, and says whether it was a space. */
  private spaceBefore(join: string | undefined): boolean {
    const isSpaced = join === 'no' || (this.looksSpaced && !this.clings && join !== 'left' && join !== 'both');
    this.looksSpaced = false;
    this.clings = join === 'right' || join === 'both';
    return isSpaced;
  }

  private endWord(word: OpenWord): void {
    const { element, page, turn, nesting, enclosure } = word;
    const { attributes } = element;
    const { fields } = this;
    const { sentence } = this.frame;
    const spaceBefore = this.spaceBefore(attributes.join);
    const { form, norm, lemma, tag, guessed } = tokenIn(element, word.text);
    const reading = readingOf(attributes);
    const isToken = form !== '' && !continuesWord(attributes);
    const { anchor, document } = fields.scope;
    const setting = word.setting ?? fields.setting;
    this.word = undefined;
    // A name that is only a part of a word is worded as that part.
    fields.token(reading !== 'main' ? '' : attributes.part ? word.text : form);
    if (word.isEntered) fields.leave();
    if (isToken) {
      const token: Token = {
        form,
        norm,
        lemma,
        tag,
        guessed,
        spaceBefore,
        reading,
        afterGap: attributes['wf:gap'] === 'before',
        witnesses: document.witnesses.ofToken(attributes),
        turn,
        page,
        within: nesting.names,
        enclosure,
        setting,
        anchor,
      };
      sentence?.add(token, attributes['wf:next']);
    } else if (form !== '' && sentence) {
      const tokens = sentence.spelledOut();
      const at = tokens.findLastIndex((token) => token.reading === reading);
      if (at < 0) return;
      const first = tokens[at];
      tokens[at] = {
        ...first,
        enclosure: withMentionsOf(enclosure, first.enclosure, tokens[at - 1]?.enclosure),
        setting: withHandsOf(first.setting as Stretch, setting),
      };
    }
  }
}
