/** `count⇥item` lines, copied as bytes: making a million strings would take longer than the counting. */
import { type PackedStrings, packStrings } from '../index/byte-strings.js';
import { printable } from '../report/printable.js';
import type { Items } from './items.js';
import type { Ranking } from './ranking.js';

const [TAB, LINE_END, SPACE] = [9, 10, 32];
const BLOCK_BYTES = 1 << 16;

function printableNames(items: Items): PackedStrings {
  const { bytes, starts } = items.packed();
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
  // The bytes of visible ASCII and of the letters from À to ߿ need no second look.
  const doubtful = text.match(/[^\n -~\x80-\xbf\xc3-\xdf][\x80-\xbf]*/g) ?? [];
  const signs = Buffer.from([...new Set(doubtful)].join(''), 'latin1').toString();
  return printable(signs) === signs ? { bytes, starts } : packStrings(items.names().map(printable));
}

class ListWriter {
  rank = 0;

  constructor(
    private readonly ranking: Ranking,
    private readonly names: PackedStrings,
  ) {}

  /** As many lines before rank `last` as fit into `room` bytes. */
  lines(last: number, room: number): Uint8Array {
    const { order, counts, items, startOf } = this.ranking;
    const { bytes, starts } = this.names;
    const block = Buffer.allocUnsafe(room);
    let end = 0;
    let digits = '';
    for (let count = 0; this.rank < last; this.rank++) {
      const entry = order[this.rank];
      if (counts[entry] !== count) {
        count = counts[entry];
        digits = String(count);
      }
      // Writes past the end of a typed array are dropped, and the line is then not kept.
      let at = end;
      for (let digit = 0; digit < digits.length; digit++) block[at++] = digits.charCodeAt(digit);
      for (let first = startOf(entry), stop = startOf(entry + 1), place = first; place < stop; place++) {
        block[at++] = place === first ? TAB : SPACE;
        for (let from = starts[items[place]], to = starts[items[place] + 1] - 1; from < to; )
          block[at++] = bytes[from++];
      }
      block[at++] = LINE_END;
      if (at > room) break;
      end = at;
    }
    return block.subarray(0, end);
  }
}

/** `max` is 0 for all lines. */
export function* plainList(ranking: Ranking, items: Items, max: number): Generator<Uint8Array> {
  const writer = new ListWriter(ranking, printableNames(items));
  const last = Math.min(ranking.order.length, max || Infinity);
  for (let room = BLOCK_BYTES; writer.rank < last; ) {
    const block = writer.lines(last, room);
    if (block.length === 0) room *= 2;
    else yield block;
  }
}
