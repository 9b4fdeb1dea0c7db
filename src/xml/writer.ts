import type { Element, XmlSink } from './events.js';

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
const BUFFERED_CHARACTERS = 1 << 16;

function escaped(text: string, special: RegExp): string {
  special.lastIndex = 0;
  return special.test(text) ? text.replace(special, (character) => ESCAPES[character]) : text;
}

/** Writes a stream as UTF-8 XML, adding no white space inside the root, so that mixed content stays as it is. */
export class XmlWriter implements XmlSink {
  private pending = '<?xml version="1.0" encoding="UTF-8"?>\n';
  private depth = 0;

  constructor(private readonly write: (xml: string) => void) {}

  open(element: Element): void {
    let tag = `<${element.name}`;
    for (const name in element.attributes) tag += ` ${name}="${escaped(element.attributes[name], IN_ATTRIBUTE)}"`;
    this.pending += tag + (element.empty ? '/>' : '>');
    this.depth++;
  }

  close(element: Element): void {
    if (!element.empty) this.pending += `</${element.name}>`;
    if (--this.depth === 0) this.pending += '\n';
    if (this.pending.length > BUFFERED_CHARACTERS) this.flush();
  }

  text(text: string): void {
    this.pending += escaped(text, IN_TEXT);
  }

  verbatim(markup: string): void {
    this.pending += this.depth === 0 ? `${markup}\n` : markup;
  }

  flush(): void {
    this.write(this.pending);
    this.pending = '';
  }
}
