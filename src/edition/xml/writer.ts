import { bufferOf } from '../../base/files/buffer-of.js';
import { putUtf8 } from '../../base/text/utf8.js';
import { type Element, HIDDEN_END, HIDDEN_START } from './events.js';
import type { Bytes, LeafRun } from './leaves.js';
import { attributeXml, textXml } from './serialize.js';
import type { TaggedSink } from './tagged-sink.js';

const BUFFER_BYTES = 1 << 17;
/** Below this length a loop is faster than a call into Node. */
const SHORT = 64;

/** Whether it is a printable character of ASCII that is written as it is in any place. */
const isPlain = (code: number): boolean =>
  code >= 32 && code < 128 && code !== 34 && code !== 38 && code !== 60 && code !== 62;

/** Writes a stream as UTF-8 XML, adding no white space inside the root, so that mixed content stays as it is. */
export class XmlWriter implements TaggedSink, Bytes {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  readonly view = new DataView(this.buffer.buffer);
  length = 0;
  private depth = 0;

  /** `write` must be done with the bytes when it returns. */
  constructor(private readonly write: (bytes: Buffer) => void) {
    this.append('<?xml version="1.0" encoding="UTF-8"?>\n');
  }

  open({ name, attributes, empty, isHidden }: Element): void {
    this.append(isHidden ? `<?${HIDDEN_START} ` : '<');
    this.append(name);
    for (const key in attributes) {
      this.append(' ');
      this.append(key);
      this.append('="');
      this.appendEscaped(attributes[key], attributeXml);
      this.append('"');
    }
    this.append(isHidden ? '?>' : empty ? '/>' : '>');
    this.depth++;
  }

  close({ name, empty, isHidden }: Element): void {
    if (isHidden) this.append(`<?${HIDDEN_END}?>`);
    else if (!empty) {
      this.append('</');
      this.append(name);
      this.append('>');
    }
    if (--this.depth === 0) this.append('\n');
  }

  text(text: string): void {
    this.appendEscaped(text, textXml);
  }

  leaves(run: LeafRun): void {
    const { leaves, ids, to } = run;
    for (let at = leaves.copy(run, run.from, this); at < to; at = leaves.copy(run, at + 1, this)) {
      if (ids[at] & 1) this.append(' ');
      this.flush();
      this.write(bufferOf(leaves.xmlAt(ids[at] >> 1)));
    }
  }

  verbatim(markup: string): void {
    this.append(this.depth === 0 ? `${markup}\n` : markup);
  }

  flush(): void {
    this.write(this.buffer.subarray(0, this.length));
    this.length = 0;
  }

  private appendEscaped(text: string, escaped: (text: string) => string): void {
    const { buffer, length } = this;
    let at = 0;
    if (text.length <= SHORT && length + SHORT <= BUFFER_BYTES) {
      for (; at < text.length && isPlain(text.charCodeAt(at)); at++) buffer[length + at] = text.charCodeAt(at);
    }
    if (at === text.length) this.length += at;
    else this.append(escaped(text));
  }

  private append(xml: string): void {
    const { buffer } = this;
    if (this.length + 3 * xml.length > BUFFER_BYTES) this.flush();
    if (xml.length <= SHORT) this.length = putUtf8(xml, 0, xml.length, buffer, this.length);
    else if (3 * xml.length > BUFFER_BYTES) this.write(Buffer.from(xml));
    else this.length += buffer.write(xml, this.length);
  }
}
