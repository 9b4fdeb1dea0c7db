/** One array in which sentences are put together from the index's bytes, and lines from the sentences. */
import { decoded, viewOf } from '../../../base/bytes.js';
import { host } from '../../../base/host.js';
import { withRoom } from '../../../base/with-room.js';
import type { PackedStrings } from '../../index/byte-strings.js';

/** Bytes of the workbench, `to` excluded. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Below this length a loop copies faster than a call. */
const SHORT = 64;
/** So many bytes past the end may be written, as that loop copies four at a time. */
const SLACK = 4;

/** All is in one array because `copyWithin` needs no view of what it copies. */
export class Workbench {
  bytes = new Uint8Array(1 << 18);
  view = viewOf(this.bytes);
  end = 0;

  reserve(length: number): void {
    if (this.end + length + SLACK <= this.bytes.length) return;
    this.bytes = withRoom(this.bytes, this.end + length + SLACK);
    this.view = viewOf(this.bytes);
  }

  addByte(byte: number, times = 1): void {
    this.reserve(times);
    for (let left = times; left > 0; left--) this.bytes[this.end++] = byte;
  }

  addOwn(from: number, to: number): void {
    this.reserve(to - from);
    const { bytes, view, end } = this;
    if (to - from >= SHORT) bytes.copyWithin(end, from, to);
    else for (let at = 0; at < to - from; at += 4) view.setInt32(end + at, view.getInt32(from + at, true), true);
    this.end += to - from;
  }

  addString({ bytes: source, starts }: PackedStrings, id: number): void {
    const to = starts[id + 1] - 1;
    this.reserve(to - starts[id]);
    const { bytes } = this;
    let { end } = this;
    for (let at = starts[id]; at < to; at++) bytes[end++] = source[at];
    this.end = end;
  }

  addText(text: string): Span {
    const from = this.end;
    this.reserve(3 * text.length);
    let at = 0;
    for (; at < text.length && text.charCodeAt(at) < 0x80; at++) this.bytes[this.end++] = text.charCodeAt(at);
    if (at < text.length) {
      const rest = host.encode(text.slice(at));
      this.bytes.set(rest, this.end);
      this.end += rest.length;
    }
    return { from, to: this.end };
  }

  /** Takes back what was added from `from` on, and gives it as text. */
  takeBack(from: number): string {
    const text = decoded(this.bytes.subarray(from, this.end));
    this.end = from;
    return text;
  }
}
