import type { PackedStrings } from '../../base/text/packed-strings.js';

function insertionSort(order: Uint32Array, from: number, to: number, depth: number, keys: PackedStrings): void {
  const { bytes, starts } = keys;
  for (let next = from + 1; next < to; next++) {
    const id = order[next];
    let at = next;
    for (; at > from; at--) {
      let a = starts[order[at - 1]] + depth;
      let b = starts[id] + depth;
      for (; bytes[a] === bytes[b] && bytes[a] !== 0; a++) b++;
      if (bytes[a] <= bytes[b]) break;
      order[at] = order[at - 1];
    }
    order[at] = id;
  }
}

/** A stable radix sort. Each loop has a method of its own, as V8 compiles a function before its second loop has run. */
class RadixSort {
  private readonly spare: Uint32Array;
  private readonly digits: Uint8Array;
  private readonly ends = new Uint32Array(256);
  /** Ranges of `order` that are still to be sorted: start, end, and the number of bytes that their keys share. */
  private readonly pending: number[];

  constructor(
    private readonly order: Uint32Array,
    private readonly keys: PackedStrings,
  ) {
    this.spare = new Uint32Array(order.length);
    this.digits = new Uint8Array(order.length);
    this.pending = [0, order.length, 0];
  }

  run(): void {
    const { pending } = this;
    while (pending.length > 0) {
      const depth = pending.pop() as number;
      const to = pending.pop() as number;
      const from = pending.pop() as number;
      if (to - from < 24) insertionSort(this.order, from, to, depth, this.keys);
      else {
        this.count(from, to, depth);
        this.divide(from, depth);
        this.distribute(from, to);
      }
    }
  }

  private count(from: number, to: number, depth: number): void {
    const { order, spare, digits, ends } = this;
    const { bytes, starts } = this.keys;
    ends.fill(0);
    for (let at = from; at < to; at++) {
      spare[at] = order[at];
      digits[at] = bytes[starts[order[at]] + depth];
      ends[digits[at]]++;
    }
  }

  private divide(from: number, depth: number): void {
    const { ends } = this;
    for (let digit = 0, start = from; digit < 256; digit++) {
      const count = ends[digit];
      if (digit > 0 && count > 1) this.pending.push(start, start + count, depth + 1);
      ends[digit] = start;
      start += count;
    }
  }

  private distribute(from: number, to: number): void {
    const { order, spare, digits, ends } = this;
    for (let at = from; at < to; at++) order[ends[digits[at]]++] = spare[at];
  }
}

/** Sorts the ids in `order` by the zero-terminated keys at `starts[id]`. Equal ones keep their order. */
export function sortByBytes(order: Uint32Array, keys: PackedStrings): void {
  new RadixSort(order, keys).run();
}
