import { fragment } from 'xmlbuilder2';
import { printable } from '../../base/text/printable.js';
import type { Formatter, ReportedHit } from './formatter.js';

export type XmlElement = ReturnType<typeof fragment>;
type Attributes = Record<string, string | number | boolean | null | undefined>;

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** xmlbuilder2 leaves an `&` alone where it looks like the start of an entity, so each is escaped beforehand. */
export const xmlText = (text: string): string => printable(text).replaceAll('&', '&amp;');

/** Adds an element with those of the attributes that have a value. */
export function addElement(parent: XmlElement, name: string, attributes: Attributes = {}): XmlElement {
  const element = parent.ele(name);
  for (const [attribute, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined) element.att(attribute, xmlText(String(value)));
  }
  return element;
}

/** One line of XML: what `build` adds to an empty fragment. */
export function xmlLine(build: (root: XmlElement) => void): string {
  const root = fragment();
  build(root);
  return `${root.end()}\n`;
}

function addHit(root: XmlElement, { left, match, right, tokens, fields, period, ...attributes }: ReportedHit): void {
  const hit = addElement(root, 'hit', attributes);
  for (const [name, text] of Object.entries({ left, match, right })) hit.ele(name).txt(xmlText(text));
  const list = hit.ele('tokens');
  for (const { form, lemma, tag, highlight, norm, readings } of tokens) {
    const token = addElement(list, 'token', { form, lemma, tag, highlight, norm });
    for (const reading of readings ?? []) token.ele('reading').txt(xmlText(reading));
  }
  if (period) addElement(hit, 'period', { ...period });
  for (const [name, labels] of Object.entries(fields)) {
    for (const label of labels) addElement(hit, 'field', { name }).txt(xmlText(label));
  }
}

export function xmlFormatter(): Formatter {
  return {
    start: () => `${XML_DECLARATION}<hits>\n`,
    add: (hit) => xmlLine((root) => addHit(root, hit)),
    end: () => '</hits>\n',
  };
}
