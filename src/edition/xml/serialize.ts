/** Tags and text as XML. */
import type { Element } from './events.js';

const ESCAPES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};
const IN_TEXT = /[&<>\r]/g;
const IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

function escaped(text: string, special: RegExp): string {
  special.lastIndex = 0;
  return special.test(text) ? text.replace(special, (character) => ESCAPES[character]) : text;
}

export function inStartTag({ name, attributes }: Element): string {
  let tag = name;
  for (const key in attributes) tag += ` ${key}="${escaped(attributes[key], IN_ATTRIBUTE)}"`;
  return tag;
}

export function startTag(element: Element): string {
  return `<${inStartTag(element)}${element.empty ? '/>' : '>'}`;
}

export const textXml = (text: string): string => escaped(text, IN_TEXT);

export const elementXml = (element: Element, text: string): string =>
  `${startTag(element)}${textXml(text)}</${element.name}>`;
