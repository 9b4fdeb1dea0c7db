import { viewOf } from '../../base/bytes.js';
import { putUtf8 } from '../../base/text/utf8.js';
import { type Element, HIDDEN_END, HIDDEN_START } from './events.js';
import { LEAF_SLACK, type LeafRun } from './leaves.js';
import { inStartTag, startTag, textXml } from './serialize.js';
import type { TaggedSink } from './tagged-sink.js';

const BUFFER_BYTES = 1 << 16;
/** Below this length a loop is faster than a call into Node. */
const SHORT = 40;
/** So many characters are encoded together. */
const MOST_PENDING = 2000;

/** Writes a stream as UTF-8 XML, adding no white space inside the root, so that mixed content stays as it is. */
export class XmlWriter implements TaggedSink {
  private readonly buffer = Buffer.allocUnsafeSlow(BUFFER_BYTES);
  private readonly view = new DataView(this.buffer.buffer);
  private length = 0;
  private depth = 0;
  /** It comes after the buffer. */
  private pending = '';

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
    this.append(text === ' ' ? text : textXml(text));
  }

  leaves(run: LeafRun): void {
    this.encodePending();
    const room = run.leaves.lengthOf(run) + LEAF_SLACK;
    if (this.length + room > BUFFER_BYTES) this.writeBuffer();
    if (room <= BUFFER_BYTES) this.length = run.leaves.copy(run, this.view, this.length);
    else {
      const bytes = Buffer.allocUnsafe(room);
      this.write(bytes.subarray(0, run.leaves.copy(run, viewOf(bytes), 0)));
    }
  }

  verbatim(markup: string): void {
    this.append(this.depth === 0 ? `${markup}\n` : markup);
  }

  flush(): void {
    this.encodePending();
    this.writeBuffer();
  }

  private writeBuffer(): void {
    this.write(this.buffer.subarray(0, this.length));
    this.length = 0;
  }

  private append(xml: string): void {
    this.pending += xml;
    if (this.pending.length > MOST_PENDING) this.encodePending();
  }

  private encodePending(): void {
    const { buffer, pending: xml } = this;
    this.pending = '';
    if (this.length + 3 * xml.length > BUFFER_BYTES) this.writeBuffer();
    if (xml.length <= SHORT) this.length = putUtf8(xml, 0, xml.length, buffer, this.length);
    else if (3 * xml.length > BUFFER_BYTES) this.write(Buffer.from(xml));
    else this.length += buffer.write(xml, this.length);
  }
}
