/** How `w` and `pc` carry a token, for the stage that writes them and the one that reads them. */
import { fold } from '../text/fold.js';
import { collapseSpaces } from '../text/spaces.js';
import type { Attributes } from './events.js';

export const WF_NAMESPACE = 'urn:wf-corpus:1';
export const NO_LEMMA = 'UNKNOWN';

export function tagOf(attributes: Attributes): string | undefined {
  return attributes.pos || attributes.t || attributes.type || undefined;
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
