/** How `w` and `pc` carry a token, for the stage that writes them and the one that reads them. */

import { NO_LEMMA } from '../../base/text/document.js';
import { fold } from '../../base/text/fold.js';
import { collapseSpaces } from '../../base/text/spaces.js';
import type { WordType } from '../../base/text/word-types.js';
import { type Attributes, type Element, elementOf } from './events.js';

export const WF_NAMESPACE = 'urn:wf-corpus:1';

type Analysis = Omit<WordType, 'form'>;

const WORD_CLASS = /^(?:noun|name|verb|aux|adj|adv|art|det|pron|prep|conj|num|interj|particle|punct)/;

/** `type` may also say something else, such as `hyphenated`. It is a tag beside a lemma, or if it looks like one. */
export function tagOf(attributes: Attributes): string | undefined {
  const tag = attributes.pos || attributes.t;
  const { type } = attributes;
  if (tag || !type) return tag || undefined;
  return writtenLemmaOf(attributes) !== undefined || !/\p{Ll}{4}/u.test(type) || WORD_CLASS.test(type)
    ? type
    : undefined;
}

/** As written, which may be `UNKNOWN`. */
export function writtenLemmaOf(attributes: Attributes): string | undefined {
  return attributes.lemma || attributes.l || undefined;
}

export function formOf(attributes: Attributes, text: string): string {
  return collapseSpaces(fold(attributes['wf:form'] ?? attributes.norm ?? text));
}

/** Whether the element holds a later part of a word, and so is no token of its own. */
export function continuesWord(attributes: Attributes): boolean {
  const { part } = attributes;
  return (part === 'M' || part === 'F') && attributes['wf:form'] === undefined;
}

function lemmaOf({ local, attributes }: Element, form: string): string | undefined {
  const lemma = writtenLemmaOf(attributes);
  if (lemma === undefined) return local === 'pc' ? form : undefined;
  return lemma === NO_LEMMA || lemma === '<unknown>' ? undefined : collapseSpaces(fold(lemma)) || undefined;
}

export function tokenIn(element: Element, text: string): WordType {
  const { attributes } = element;
  const form = formOf(attributes, text);
  const tag = collapseSpaces(tagOf(attributes) ?? (attributes.type || 'XY'));
  const written = attributes['wf:norm'];
  const norm = written && collapseSpaces(fold(written));
  return {
    form,
    norm: norm && norm !== form ? norm : undefined,
    lemma: lemmaOf(element, form),
    tag,
    guessed: attributes.cert === 'low',
  };
}

function isPunctuation(form: string, tag: string): boolean {
  return (tag[0] === '$' || tag === 'PUNCT' || tag === 'SENT') && !/[\p{L}\p{N}]/u.test(form);
}

export function analysisAttributes({ lemma, tag, guessed, norm }: Analysis): Attributes {
  const attributes: Attributes =
    guessed && lemma ? { lemma, pos: tag, cert: 'low' } : { lemma: lemma || NO_LEMMA, pos: tag };
  return norm ? { ...attributes, 'wf:norm': norm } : attributes;
}

/** The element with a word's analysis and nothing else. */
export function plainElement(form: string, analysis: Analysis, prefix: string): Element {
  return isPunctuation(form, analysis.tag)
    ? elementOf(`${prefix}pc`, { pos: analysis.tag })
    : elementOf(`${prefix}w`, analysisAttributes(analysis));
}
