import { type Element, HIDDEN_END, HIDDEN_START, type TaggedSink } from './events.js';
import { copyXml, LEAF_SLACK, type Leaf, type PooledXml } from './leaf.js';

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
const BUFFER_BYTES = 1 << 16;
/** Below this length a loop is faster than a call into Node. */
const SHORT = 100;

function escaped(text: string, special: RegExp): string {
  special.lastIndex = 0;
  return special.test(text) ? text.replace(special, (character) => ESCAPES[character]) : text;
}

function inStartTag({ name, attributes }: Element): string {
  let tag = name;
  for (const key in attributes) tag += ` ${key}="${escaped(attributes[key], IN_ATTRIBUTE)}"`;
  return tag;
}

function startTag(element: Element): string {
  return `<${inStartTag(element)}${element.empty ? '/>' : '>'}`;
}

let pool = { bytes: Buffer.alloc(0), view: new DataView(new ArrayBuffer(0)), end: 0 };

/** Leaves keep their XML side by side in a few buffers, where the common words stay in the processor's cache. */
export function pooledXml(element: Element, text: string): PooledXml {
  const xml = `${startTag(element)}${escaped(text, IN_TEXT)}</${element.name}>`;
  const room = 3 * xml.length + LEAF_SLACK;
  if (pool.end + room > pool.bytes.length) {
    const bytes = Buffer.alloc(Math.max(room, BUFFER_BYTES));
    pool = { bytes, view: new DataView(bytes.buffer), end: 0 };
  }
  const start = pool.end;
  pool.end += pool.bytes.write(xml, start);
  return { pool: pool.view, start, length: pool.end - start };
}

/** Writes a stream as UTF-8 XML, adding no white space inside the root, so that mixed content stays as it is. */
export class XmlWriter implements TaggedSink {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  private readonly view = new DataView(this.buffer.buffer);
  private length = 0;
  private depth = 0;

  /** `write` must be done with the bytes when it returns. */
  constructor(private readonly write: (bytes: Buffer) => void) {
    this.append('<?xml version="1.0" encoding="UTF-8"?>\n');
  }

  open(element: Element): void {
    this.append(element.isHidden ? `<?${HIDDEN_START} ${inStartTag(element)}?>` : startTag(element));
    this.depth++;
  }

  close(element: Element): void {
    if (element.isHidden) this.append(`<?${HIDDEN_END}?>`);
    else if (!element.empty) this.append(`</${element.name}>`);
    if (--this.depth === 0) this.append('\n');
  }

  text(text: string): void {
    this.append(text === ' ' ? text : escaped(text, IN_TEXT));
  }

  leaf(leaf: Leaf, isSpaced: boolean): void {
    const room = leaf.length + LEAF_SLACK + 1;
    if (this.length + room > BUFFER_BYTES) this.flush();
    if (isSpaced) this.buffer[this.length++] = 32;
    if (room <= BUFFER_BYTES) this.length = copyXml(leaf, this.view, this.length);
    else {
      this.flush();
      this.write(Buffer.from(leaf.pool.buffer, leaf.pool.byteOffset + leaf.start, leaf.length));
    }
  }

  verbatim(markup: string): void {
    this.append(this.depth === 0 ? `${markup}\n` : markup);
  }

  flush(): void {
    this.write(this.buffer.subarray(0, this.length));
    this.length = 0;
  }

  private append(xml: string): void {
    const { buffer } = this;
    if (this.length + 3 * xml.length > BUFFER_BYTES) this.flush();
    if (xml.length > SHORT) {
      if (3 * xml.length > BUFFER_BYTES) this.write(Buffer.from(xml));
      else this.length += buffer.write(xml, this.length);
      return;
    }
    let end = this.length;
    for (let at = 0; at < xml.length; at++) {
      const code = xml.charCodeAt(at);
      if (code < 0x80) buffer[end++] = code;
      else if (code < 0x800) {
        buffer[end++] = 0xc0 | (code >> 6);
        buffer[end++] = 0x80 | (code & 0x3f);
      } else {
        end += buffer.write(xml.slice(at), end);
        break;
      }
    }
    this.length = end;
  }
}
