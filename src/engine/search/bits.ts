/** A bit for each position of a stretch of the corpus. */
import type { Column } from '../index/column.js';
import type { Range } from '../index/string-table.js';

/** The longest shift that `keepWhere` takes. */
export const MOST_OFFSET = 31;

export const bitAt = (words: Uint32Array, position: number): boolean =>
  ((words[position >>> 5] >>> position) & 1) !== 0;

export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class Bits {
  /** Word `i` holds the positions from `(base + i) * 32`. */
  words: Int32Array = new Int32Array(0);
  base = 0;
  /** The words in use. */
  length = 0;

  /** A section of the index with a bit for every position, of which `range` is loaded. Not to be written to. */
  static of(column: Column<Uint32Array>, { from, to }: Range): Bits {
    const bits = new Bits();
    const words = column.range(from >>> 5, (to + 31) >>> 5);
    bits.base = from >>> 5;
    bits.length = ((to + 31) >>> 5) - bits.base;
    bits.words = new Int32Array(words.buffer, words.byteOffset + 4 * bits.base, bits.length);
    return bits;
  }

  /** Makes it cover `range`, with no bit set. */
  reset({ from, to }: Range): this {
    this.base = from >>> 5;
    this.length = ((to + 31) >>> 5) - this.base;
    if (this.words.length < this.length) this.words = new Int32Array(this.length + 64);
    else this.words.fill(0, 0, this.length);
    return this;
  }

  fill(from: number, to: number, value: boolean): void {
    if (from >= to) return;
    const { words } = this;
    const first = (from >>> 5) - this.base;
    const last = ((to - 1) >>> 5) - this.base;
    const [head, tail] = [-1 << from, ~(-2 << (to - 1))];
    const mask = first === last ? head & tail : head;
    words[first] = value ? words[first] | mask : words[first] & ~mask;
    if (first === last) return;
    if (last > first + 1) words.fill(value ? -1 : 0, first + 1, last);
    words[last] = value ? words[last] | tail : words[last] & ~tail;
  }

  /** The first position with its bit set from `from` on, or `to` if there is none before it. */
  next(from: number, to: number): number {
    if (from >= to) return to;
    const { words, base } = this;
    const last = ((to - 1) >>> 5) - base;
    let at = (from >>> 5) - base;
    let word = words[at] & (-1 << from);
    while (word === 0) {
      if (++at > last) return to;
      word = words[at];
    }
    return Math.min(to, ((at + base) << 5) + 31 - Math.clz32(word & -word));
  }

  /** Sets the bit `shift` before each of `positions[start]` up to `positions[end]`. */
  addPositions(positions: Uint32Array, start: number, end: number, shift: number): void {
    const { words, base } = this;
    for (let at = start; at < end; at++) {
      const position = positions[at] - shift;
      words[(position >> 5) - base] |= 1 << position;
    }
  }

  /** Sets the bits that `other`, which covers the same range, has or else lacks. */
  addAll(other: Bits, inverted: boolean): void {
    const { words, length } = this;
    const [others, flip] = [other.words, inverted ? -1 : 0];
    for (let at = 0; at < length; at++) words[at] |= others[at] ^ flip;
  }

  /** Keeps the positions that are `offset` before a bit that `other` has, or else lacks. False if none is left. */
  keepWhere(other: Bits, offset: number, inverted: boolean): boolean {
    const { words } = this;
    const [others, flip] = [other.words, inverted ? -1 : 0];
    const back = 31 - offset;
    let any = 0;
    let carry = 0;
    for (let at = this.length - 1; at >= 0; at--) {
      const next = others[at] ^ flip;
      const word = words[at] & ((next >>> offset) | carry);
      // Two shifts, because one by 32 would do nothing.
      carry = (next << 1) << back;
      words[at] = word;
      any |= word;
    }
    return any !== 0;
  }

  count(): number {
    const { words, length } = this;
    let count = 0;
    for (let at = 0; at < length; at++) {
      if (words[at] !== 0) count += bitCount(words[at]);
    }
    return count;
  }
}
