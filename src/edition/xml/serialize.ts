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

export const attributeXml = (value: string): string => escaped(value, IN_ATTRIBUTE);

export const textXml = (text: string): string => escaped(text, IN_TEXT);

export function elementXml({ name, attributes }: Element, text: string): string {
  let tag = name;
  for (const key in attributes) tag += ` ${key}="${attributeXml(attributes[key])}"`;
  return `<${tag}>${textXml(text)}</${name}>`;
}
