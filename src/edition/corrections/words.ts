/** The tokens of a tagged document in the order in which they are written, with what it takes to find one again. */
import type { Token } from '../../base/text/document.js';
import type { Element } from '../xml/events.js';
import type { LeafRun } from '../xml/leaves.js';
import type { TaggedSink } from '../xml/tagged-sink.js';
import { continuesWord, tokenIn } from '../xml/token-attributes.js';

/** The positions of a sentence's first and last word. A note's words may lie between them. */
export interface Extent {
  first: number;
  last: number;
}

export interface Word extends Pick<Token, 'form' | 'lemma' | 'tag'> {
  /** In the document, from 0. */
  readonly position: number;
  readonly sentence: Extent;
  /** Some reading of its sentence goes without it. */
  readonly isOptional: boolean;
}

interface OpenSentence extends Extent {
  count: number;
  /** The index of the furthest word to which a step leads so far. */
  reach: number;
}

/** The last of the steps in `wf:first` or `wf:next`. */
const longest = (steps: string | undefined): number => Number(steps?.split(' ').at(-1) ?? 0);
const newSentence = (first?: string): OpenSentence => ({ first: -1, last: -1, count: 0, reach: longest(first) });

export class WordReader implements TaggedSink {
  private readonly sentences = [newSentence()];
  private readonly inParts = new Map<string, OpenSentence>();
  private position = 0;
  private element: Element | undefined;
  private depthInWord = 0;
  private wordText = '';

  constructor(private readonly onWord: (word: Word) => void) {}

  get isInWord(): boolean {
    return this.element !== undefined;
  }

  get sentence(): Extent {
    return this.sentences[this.sentences.length - 1];
  }

  open(element: Element): void {
    const { local, attributes } = element;
    if (this.element) this.depthInWord++;
    else if ((local === 'w' || local === 'pc') && attributes['wf:reading'] !== 'none') {
      this.element = element;
      this.wordText = '';
    } else if (local === 's') {
      const { n = '', part } = attributes;
      const begun = part === 'M' || part === 'F' ? this.inParts.get(n) : undefined;
      const sentence = begun ?? newSentence(attributes['wf:first']);
      if (part === 'I') this.inParts.set(n, sentence);
      this.sentences.push(sentence);
    }
  }

  close({ local }: Element): void {
    const { element } = this;
    if (this.depthInWord > 0) this.depthInWord--;
    else if (element) {
      const { attributes } = element;
      const token = tokenIn(element, this.wordText);
      this.element = undefined;
      if (token.form !== '' && !continuesWord(attributes)) {
        this.add(token, attributes['wf:reading'] !== undefined, attributes['wf:next']);
      }
    } else if (local === 's') this.sentences.pop();
  }

  text(text: string): void {
    if (this.element) this.wordText += text;
  }

  leaves({ types, ids, from, to }: LeafRun): void {
    for (let at = from; at < to; at++) this.add(types.at(ids[at] >> 1), false, undefined);
  }

  verbatim(): void {}

  private add(
    { form, lemma, tag }: Pick<Word, 'form' | 'lemma' | 'tag'>,
    isAside: boolean,
    next: string | undefined,
  ): void {
    const sentence = this.sentences[this.sentences.length - 1];
    const position = this.position++;
    const index = sentence.count++;
    const isOptional = isAside || sentence.reach > index;
    if (index === 0) sentence.first = position;
    sentence.last = position;
    if (next) sentence.reach = Math.max(sentence.reach, index + longest(next));
    this.onWord({ form, lemma, tag, position, sentence, isOptional });
  }
}
