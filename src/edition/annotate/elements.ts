/** The `w`, `pc` and `s` elements that the annotator writes. docs/formats.md describes their attributes. */
import type { WordType } from '../../base/text/word-types.js';
import { type Attributes, type Element, elementOf, withAttributes } from '../xml/events.js';
import {
  analysisAttributes,
  continuesWord,
  formOf,
  plainElement,
  tagOf,
  writtenLemmaOf,
} from '../xml/token-attributes.js';
import type { Draft } from './sentences.js';
import type { Word } from './word.js';

/** What only the stream of the output knows about a word. */
export interface Written {
  /** The characters inside its first element. */
  readonly text: string;
  /** Whether a reader would see a space before it; `undefined` where that does not matter. */
  readonly looksSpaced: boolean | undefined;
}

export function partOf(index: number, count: number): Attributes | undefined {
  return count < 2 ? undefined : { part: index === 0 ? 'I' : index === count - 1 ? 'F' : 'M' };
}

function isOnEveryPath({ reading, steps, witnesses, isAfterGap }: Word): boolean {
  return reading === 'main' && !steps && !witnesses && !isAfterGap;
}

/** Whether the word needs no attribute beyond its analysis. */
export function isPlain(word: Word, { text, looksSpaced }: Written): boolean {
  const isUsual = isOnEveryPath(word) && looksSpaced !== !word.spaceBefore;
  return isUsual && word.spans.length === 1 && text === word.form;
}

function withPosition(element: Element, word: Word, { looksSpaced }: Written): Element {
  const needsJoin = looksSpaced === !word.spaceBefore && element.attributes.join === undefined;
  if (!needsJoin && isOnEveryPath(word)) return element;
  return withAttributes(element, {
    ...(needsJoin && { join: word.spaceBefore ? 'no' : 'left' }),
    ...(word.reading !== 'main' && { 'wf:reading': word.reading }),
    ...(word.steps && { 'wf:next': word.steps.join(' ') }),
    ...(word.witnesses && { [word.witnesses.inverted ? 'wf:notWit' : 'wf:wit']: word.witnesses.ids.join(' ') }),
    ...(word.isAfterGap && { 'wf:gap': 'before' }),
  });
}

/** The first or only element of a word that we found. */
export function addedElement(word: Word, prefix: string, written: Written): Element {
  let element = plainElement(word.form, word.analysis as WordType, prefix);
  if (written.text !== word.form) element = withAttributes(element, { norm: word.form });
  if (word.spans.length > 1) element = withAttributes(element, { part: 'I' });
  if (word.spans.length === 0) element = { ...element, empty: true };
  return withPosition(element, word, written);
}

/** The source's own element, with what it lacks. */
export function keptElement(source: Element, word: Word, written: Written): Element {
  let element = source;
  const { attributes } = source;
  if (word.analysis && tagOf(attributes) === undefined) {
    const needsLemma = source.local === 'w' && writtenLemmaOf(attributes) === undefined;
    element = withAttributes(element, needsLemma ? analysisAttributes(word.analysis) : { pos: word.analysis.tag });
  }
  if (continuesWord(attributes) || formOf(attributes, written.text) !== word.form) {
    element = withAttributes(element, { 'wf:form': word.form });
  }
  return withPosition(element, word, written);
}

/** The recording fills in `n` where the edition gives none. */
export function sentenceAttributes({ first, language }: Draft, n = ''): Attributes {
  return { n, ...(first && { 'wf:first': first.join(' ') }), ...(language && { 'wf:lang': language }) };
}

const PLAIN_SENTENCE = elementOf('s', { n: '' });

/** One of the `count` elements of a sentence that we found. */
export function sentenceElement(draft: Draft, index: number, count: number): Element {
  if (count === 1 && !draft.first && !draft.language && draft.flow.prefix === '') return PLAIN_SENTENCE;
  const attributes = index === 0 ? sentenceAttributes(draft) : { n: '' };
  return elementOf(`${draft.flow.prefix}s`, { ...attributes, ...partOf(index, count) });
}
