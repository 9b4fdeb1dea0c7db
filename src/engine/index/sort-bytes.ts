/** Sorts strings by their bytes. They lie all over the memory, so each is read four bytes at a time, and seldom again. */
import { viewOf } from '../../base/bytes.js';
import type { PackedStrings } from '../../base/text/packed-strings.js';

/** A range of fewer is sorted by insertion. */
const FEW = 48;

/** Each loop has a method of its own, as V8 compiles a function before its second loop has run. */
class RadixSort {
  /** 1 at each place in `order` whose key is not that of the place before. */
  readonly isNew: Uint8Array;
  private readonly view: DataView;
  /** For each place, the four bytes of its key that it is being sorted by. Those after the key's end are zeros. */
  private readonly words: Int32Array;
  private readonly spareWords: Int32Array;
  private readonly spareOrder: Uint32Array;
  private readonly ends = new Uint32Array(256);
  /** Ranges of `order` that are still to be sorted: start, end, and the number of bytes that their keys share. */
  private readonly pending: number[];

  constructor(
    private readonly order: Uint32Array,
    private readonly keys: PackedStrings,
  ) {
    const { length } = order;
    this.view = viewOf(keys.bytes);
    this.isNew = new Uint8Array(length).fill(1, 0, 1);
    this.words = new Int32Array(length);
    this.spareWords = new Int32Array(length);
    this.spareOrder = new Uint32Array(length);
    this.pending = [0, length, 0];
  }

  run(): void {
    while (this.pending.length > 0) this.step();
  }

  private step(): void {
    const { pending } = this;
    const depth = pending.pop() as number;
    const to = pending.pop() as number;
    const from = pending.pop() as number;
    if (depth % 4 === 0) this.read(from, to, depth);
    if (to - from < FEW) {
      this.insert(from, to);
      this.divideByWords(from, to, (depth | 3) + 1);
    } else {
      const shift = 24 - 8 * (depth % 4);
      this.count(from, to, shift);
      this.divide(from, depth + 1);
      this.distribute(from, to, shift);
    }
  }

  private read(from: number, to: number, depth: number): void {
    const { order, words, view } = this;
    const { starts } = this.keys;
    const last = view.byteLength - 4;
    for (let at = from; at < to; at++) {
      const start = starts[order[at]] + depth;
      const word = start <= last ? view.getInt32(start) : view.getInt32(last) << (8 * (start - last));
      const zeros = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
      words[at] = zeros === 0 ? word : word & ~(-1 >>> Math.clz32(zeros));
    }
  }

  private insert(from: number, to: number): void {
    const { order, words } = this;
    for (let next = from + 1; next < to; next++) {
      const id = order[next];
      const word = words[next];
      let at = next;
      for (; at > from && words[at - 1] >>> 0 > word >>> 0; at--) {
        order[at] = order[at - 1];
        words[at] = words[at - 1];
      }
      order[at] = id;
      words[at] = word;
    }
  }

  private divideByWords(from: number, to: number, depth: number): void {
    const { words } = this;
    for (let start = from, end = from + 1; start < to; start = end++) {
      while (end < to && words[end] === words[start]) end++;
      this.addRange(start, end, depth, words[start] & 0xff);
    }
  }

  /** Its keys share so many bytes, of which this is the last. */
  private addRange(from: number, to: number, depth: number, byte: number): void {
    this.isNew[from] = 1;
    if (byte > 0 && to - from > 1) this.pending.push(from, to, depth);
  }

  private count(from: number, to: number, shift: number): void {
    const { order, words, spareOrder, spareWords, ends } = this;
    ends.fill(0);
    for (let at = from; at < to; at++) {
      spareOrder[at] = order[at];
      spareWords[at] = words[at];
      ends[(words[at] >> shift) & 0xff]++;
    }
  }

  private divide(from: number, depth: number): void {
    const { ends } = this;
    for (let byte = 0, start = from; byte < 256; byte++) {
      const count = ends[byte];
      if (count > 0) this.addRange(start, start + count, depth, byte);
      ends[byte] = start;
      start += count;
    }
  }

  private distribute(from: number, to: number, shift: number): void {
    const { order, words, spareOrder, spareWords, ends } = this;
    for (let at = from; at < to; at++) {
      const place = ends[(spareWords[at] >> shift) & 0xff]++;
      order[place] = spareOrder[at];
      words[place] = spareWords[at];
    }
  }
}

/**
 * Sorts the ids in `order` by the zero-terminated keys at `starts[id]`. Equal ones keep their order. Gives 1 for each
 * place whose key is another than the one before it. `bytes` must be at least four.
 */
export function sortByBytes(order: Uint32Array, keys: PackedStrings): Uint8Array {
  const sort = new RadixSort(order, keys);
  sort.run();
  return sort.isNew;
}
