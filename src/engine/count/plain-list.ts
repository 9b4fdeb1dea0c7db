/** `count⇥item` lines, copied as bytes: making a million strings would take longer than the counting. */

import { concatenated, viewOf } from '../../base/bytes.js';
import type { PackedStrings } from '../../base/text/packed-strings.js';
import { printable } from '../../base/text/printable.js';
import { isPrintable, packStrings } from '../index/byte-strings.js';
import type { Items } from './items.js';
import type { Ranking } from './ranking.js';

const [LINE_END, SPACE] = [10, 32];
const MOST_DIGITS = 10;
/** Bytes are copied so many at a time, which is most words in one go. What overshoots is written over. */
const STRIDE = 12;
const BLOCK_BYTES = 1 << 16;

function printableNames(items: Items): PackedStrings {
  const packed = items.packed();
  return isPrintable(packed) ? packed : packStrings(items.names().map(printable));
}

class ListWriter {
  rank = 0;
  private readonly names: DataView;
  private readonly starts: Uint32Array;

  constructor(
    private readonly ranking: Ranking,
    { bytes, starts }: PackedStrings,
  ) {
    this.names = viewOf(concatenated([bytes], STRIDE));
    this.starts = starts;
  }

  /** As many lines before rank `last` as fit into the block. */
  lines(last: number, block: Uint8Array): Uint8Array {
    const { names, starts } = this;
    const { order, counts, items, startOf } = this.ranking;
    const room = block.length - MOST_DIGITS - STRIDE;
    const view = viewOf(block);
    let end = 0;
    let digits = '';
    for (let count = 0; this.rank < last; this.rank++) {
      const entry = order[this.rank];
      if (counts[entry] !== count) {
        count = counts[entry];
        digits = `${count}\t`;
      }
      let at = end;
      for (let digit = 0; digit < digits.length; digit++) block[at++] = digits.charCodeAt(digit);
      for (let place = startOf(entry), stop = startOf(entry + 1); place < stop; place++) {
        const from = starts[items[place]];
        const length = starts[items[place] + 1] - from;
        if (at + length > room) return block.subarray(0, end);
        for (let done = 0; done < length; done += STRIDE) {
          view.setInt32(at + done, names.getInt32(from + done, true), true);
          view.setInt32(at + done + 4, names.getInt32(from + done + 4, true), true);
          view.setInt32(at + done + 8, names.getInt32(from + done + 8, true), true);
        }
        at += length;
        block[at - 1] = place + 1 < stop ? SPACE : LINE_END;
      }
      end = at;
    }
    return block.subarray(0, end);
  }
}

/** `max` is 0 for all lines. Each block is valid until the next is asked for. */
export function* plainList(ranking: Ranking, items: Items, max: number): Generator<Uint8Array> {
  const writer = new ListWriter(ranking, printableNames(items));
  const last = Math.min(ranking.order.length, max || Infinity);
  for (let block = new Uint8Array(BLOCK_BYTES); writer.rank < last; ) {
    const lines = writer.lines(last, block);
    if (lines.length === 0) block = new Uint8Array(2 * block.length);
    else yield lines;
  }
}
