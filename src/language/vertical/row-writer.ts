import { prefetched } from '../../base/prefetch.js';
import { NO_LEMMA } from '../../base/text/document.js';
import { printableRows } from '../../base/text/printable.js';
import { withRoom } from '../../base/with-room.js';
import type { Analysis } from '../tag/tagger.js';

const TAB = 9;
const LINE_END = 10;
const ENCODER = new TextEncoder();

/** Writes the rows of the vertical format as UTF-8. Joining them as strings would take a third as long as tagging. */
export class RowWriter {
  private bytes = new Uint8Array(1 << 16);
  private end = 0;

  /** A row for each form. */
  add(forms: readonly string[], analyses: readonly Analysis[]): void {
    let sum = 0;
    for (const { lemma } of analyses) sum += lemma === undefined ? 0 : lemma.length;
    prefetched(sum);
    for (let at = 0; at < forms.length; at++) {
      this.field(forms[at], TAB);
      this.field(analyses[at].tag, TAB);
      this.field(analyses[at].lemma ?? NO_LEMMA, LINE_END);
    }
  }

  addBlankLine(): void {
    this.field('', LINE_END);
  }

  /** What was added since the last call. It is written over by what is added next. */
  take(): Uint8Array {
    const taken = this.bytes.subarray(0, this.end);
    this.end = 0;
    return taken;
  }

  private field(text: string, separator: number): void {
    const { length } = text;
    if (this.end + 3 * length >= this.bytes.length) this.bytes = withRoom(this.bytes, this.end + 3 * length + 1);
    const { bytes } = this;
    let { end } = this;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code >= 32 && code < 0x7f) bytes[end++] = code;
      else if (code >= 0xa0 && code < 0x800) {
        bytes[end++] = 0xc0 | (code >> 6);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else {
        end += ENCODER.encodeInto(printableRows(text.slice(at)), bytes.subarray(end)).written;
        break;
      }
    }
    bytes[end] = separator;
    this.end = end + 1;
  }
}
