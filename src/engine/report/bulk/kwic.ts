/** The lines of `KwicFormatter` without colours, copied from the index's bytes. */
import type { Hit, Search } from '../../search/types.js';
import { KwicFormatter, labelOf, type Widths, widthOf, widthsOf } from '../kwic.js';
import type { Place } from './places.js';
import type { Workbench } from './workbench.js';
import type { LineWriter } from './write.js';

const [LINE_END, SPACE, OPENING, CLOSING] = [10, 32, 0x5b, 0x5d];
const ELLIPSIS = [0xe2, 0x80, 0xa6];

const continues = (byte: number): boolean => (byte & 0xc0) === 0x80;

/** The characters in some bytes; not a number if one of them may be other than one column wide. */
function narrowWidth(bytes: Uint8Array, from: number, to: number): number {
  let width = to - from;
  for (let at = from; at < to; at++) {
    if (bytes[at] < 0x80) continue;
    if (continues(bytes[at])) width--;
    else if (
      bytes[at] > 0xcb &&
      !(bytes[at] === 0xe2 && bytes[at + 1] === 0x80 && bytes[at + 2] >= 0x90 && bytes[at + 2] <= 0xa7)
    ) {
      return Number.NaN;
    }
  }
  return width;
}

/** The place so many characters after `from`, or `to` if that comes first. */
function after(bytes: Uint8Array, from: number, to: number, count: number): number {
  let at = from;
  for (let left = count; left > 0 && at < to; left--)
    do at++;
    while (at < to && continues(bytes[at]));
  return at;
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
  private sentence = { from: -1, like: undefined as Hit | undefined, text: '', label: 0, isNarrow: false };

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
    const { from, start, end, to, like, citation } = place;
    if (this.sentence.from !== from || this.sentence.like !== like) {
      const text = labelOf(like, citation);
      this.sentence = { from, like, text, label: widthOf(text), isNarrow: narrowWidth(bytes, from, to) >= 0 };
    }
    const { text, label, isNarrow } = this.sentence;
    if (!isNarrow) return undefined;
    const before = narrowWidth(bytes, from, start);
    const left = before > 0 && bytes[start - 1] === SPACE ? before : before + 1;
    return { place, text, label, before, left, match: narrowWidth(bytes, start, end) };
  }

  private addLine({ place: { from, start, end, to }, text, label, before, match }: Measured): void {
    const { bench, formatter } = this;
    const { labelRoom, leftRoom } = formatter;
    bench.addText(text);
    bench.addByte(SPACE, labelRoom - label + 2 + Math.max(0, leftRoom - before));
    let shown = from;
    if (before > leftRoom) {
      shown = start;
      for (let left = leftRoom - 1; left > 0; left--)
        do shown--;
        while (continues(bench.bytes[shown]));
      this.addEllipsis();
    }
    bench.addOwn(shown, start);
    bench.addByte(OPENING);
    bench.addOwn(start, end);
    bench.addByte(CLOSING);
    const kept = after(bench.bytes, end, to, formatter.rightRoom(match) - 1);
    const isWhole = after(bench.bytes, kept, to, 1) === to;
    bench.addOwn(end, isWhole ? to : kept);
    if (!isWhole) this.addEllipsis();
    bench.addByte(LINE_END);
  }

  private addEllipsis(): void {
    for (const byte of ELLIPSIS) this.bench.addByte(byte);
  }
}
