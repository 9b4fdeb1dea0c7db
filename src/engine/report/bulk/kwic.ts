/** The lines of `KwicFormatter` without colours, copied from the index's bytes. */
import type { Hit, Search } from '../../search/types.js';
import { KwicFormatter, labelOf, type Widths, widthOf, widthsOf } from '../kwic.js';
import type { Place } from './places.js';
import type { Workbench } from './workbench.js';
import type { LineWriter } from './write.js';

const [LINE_END, SPACE, OPENING, CLOSING] = [10, 32, 0x5b, 0x5d];
const ELLIPSIS = [0xe2, 0x80, 0xa6];

/** Whether each character is one column wide, as `NARROW` in ../kwic.ts has it. */
function isNarrow(bytes: Uint8Array, continuing: readonly number[]): boolean {
  for (const at of continuing) {
    const [first, second, third] = [bytes[at - 1], bytes[at], bytes[at + 1]];
    if (first <= 0xcb) continue;
    const code = ((first & 0xf) << 12) | ((second & 0x3f) << 6) | (third & 0x3f);
    if (first !== 0xe2 || code < 0x2010 || code > 0x205e || (code > 0x2027 && code < 0x2030)) return false;
  }
  return true;
}

function charactersIn(continuing: readonly number[], from: number, to: number): number {
  let count = to - from;
  for (let at = 0; at < continuing.length && continuing[at] < to; at++) if (continuing[at] >= from) count--;
  return count;
}

/** The place so many characters after `from`. */
function after(continuing: readonly number[], from: number, count: number): number {
  let place = from + count;
  for (let at = 0; at < continuing.length && continuing[at] <= place; at++) if (continuing[at] > from) place++;
  return place;
}

interface Measured extends Widths {
  readonly place: Place;
  readonly text: string;
  /** Of all that precedes the match. */
  readonly before: number;
}

export class KwicWriter implements LineWriter {
  private readonly formatter: KwicFormatter;
  /** What holds for all places in one sentence. */
  private sentence = { from: -1, like: undefined as Hit | undefined, text: '', label: 0, fits: false };

  constructor(
    private readonly search: Search,
    private readonly bench: Workbench,
    width: number | undefined,
  ) {
    this.formatter = new KwicFormatter({ width });
  }

  start(): string {
    return '';
  }

  write(hits: readonly (Place | Hit)[]): number {
    const { bench, formatter } = this;
    this.sentence.from = -1;
    const lines = hits.map((hit) => ('like' in hit ? (this.measured(hit) ?? this.search.describe(hit.match)) : hit));
    formatter.widen(lines.map((line) => ('place' in line ? line : widthsOf(line))));
    const from = bench.end;
    for (const line of lines) {
      if ('place' in line) this.addLine(line);
      else bench.addText(formatter.line(line));
    }
    return from;
  }

  private measured(place: Place): Measured | undefined {
    const { bytes } = this.bench;
    const { from, start, end, like, citation, continuing } = place;
    if (this.sentence.from !== from || this.sentence.like !== like) {
      const text = labelOf(like, citation);
      this.sentence = { from, like, text, label: widthOf(text), fits: isNarrow(bytes, continuing) };
    }
    const { text, label, fits } = this.sentence;
    if (!fits) return undefined;
    const before = charactersIn(continuing, from, start);
    const left = before > 0 && bytes[start - 1] === SPACE ? before : before + 1;
    return { place, text, label, before, left, match: charactersIn(continuing, start, end) };
  }

  private addLine({ place: { from, start, end, to, continuing }, text, label, before, match }: Measured): void {
    const { bench, formatter } = this;
    const { labelRoom, leftRoom } = formatter;
    bench.addText(text);
    bench.addByte(SPACE, labelRoom - label + 2 + Math.max(0, leftRoom - before));
    if (before > leftRoom) this.addEllipsis();
    bench.addOwn(before > leftRoom ? after(continuing, from, before - leftRoom + 1) : from, start);
    bench.addByte(OPENING);
    bench.addOwn(start, end);
    bench.addByte(CLOSING);
    const kept = after(continuing, end, formatter.rightRoom(match) - 1);
    const isWhole = after(continuing, kept, 1) >= to;
    bench.addOwn(end, isWhole ? to : kept);
    if (!isWhole) this.addEllipsis();
    bench.addByte(LINE_END);
  }

  private addEllipsis(): void {
    for (const byte of ELLIPSIS) this.bench.addByte(byte);
  }
}
