/** A bit for each position of a stretch of the corpus. */
import type { Column } from '../index/column.js';
import type { Range } from '../index/string-table.js';
import type { Starts } from './starts.js';

/** The longest shift that `keepWhere` takes. */
export const MOST_OFFSET = 31;

export const bitAt = (words: Uint32Array, position: number): boolean =>
  ((words[position >>> 5] >>> position) & 1) !== 0;

/** The first position with its bit set from `from` on, or `to` if there is none before it. */
export function nextBit(words: Uint32Array | Int32Array, from: number, to: number): number {
  if (from >= to) return to;
  const last = (to - 1) >>> 5;
  let at = from >>> 5;
  let word = words[at] & (-1 << from);
  while (word === 0) {
    if (++at > last) return to;
    word = words[at];
  }
  return Math.min(to, (at << 5) + 31 - Math.clz32(word & -word));
}

export function bitCount(word: number): number {
  const pairs = (word - ((word >>> 1) & 0x55555555)) | 0;
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export class Bits implements Starts {
  /** Word `i` holds the positions from `(base + i) * 32`. */
  words: Int32Array = new Int32Array(0);
  base = 0;
  /** The words in use. */
  length = 0;

  /** A section of the index with a bit for every position, of which `range` is loaded. Not to be written to. */
  static of(column: Column<Uint32Array>, range: Range): Bits {
    const [from, to] = [range.from >>> 5, (range.to + 31) >>> 5];
    const words = column.range(from, to);
    return Bits.over(new Int32Array(words.buffer, words.byteOffset + 4 * from, to - from), range);
  }

  /** Covers `range` with `words` as they are. */
  static over(words: Int32Array, { from, to }: Range): Bits {
    const bits = new Bits();
    bits.words = words;
    bits.base = from >>> 5;
    bits.length = ((to + 31) >>> 5) - bits.base;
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

  next(from: number, to: number): number {
    const first = this.base << 5;
    return first + nextBit(this.words, from - first, to - first);
  }

  gather(from: number, to: number, target: Int32Array): number {
    if (from >= to) return 0;
    const { words, base } = this;
    const last = ((to - 1) >>> 5) - base;
    let count = 0;
    for (let at = (from >>> 5) - base, mask = -1 << from; at <= last; at++, mask = -1) {
      for (let word = words[at] & mask; word !== 0; word &= word - 1) {
        const position = ((at + base) << 5) + 31 - Math.clz32(word & -word);
        if (position >= to || count === target.length) return count;
        target[count++] = position;
      }
    }
    return count;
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

  invert(): void {
    const { words, length } = this;
    for (let at = 0; at < length; at++) words[at] = ~words[at];
  }

  /** Takes the bits of `other`, which covers the same range. */
  copy({ words, length }: Bits): void {
    this.words.set(words.subarray(0, length));
  }

  /** Keeps the positions that are `offset` before a bit that `other` has, or else lacks. */
  keepWhere(other: Bits, offset: number, inverted: boolean): void {
    const { words } = this;
    const [others, flip] = [other.words, inverted ? -1 : 0];
    // Each word is shifted twice, because one shift by 32 would do nothing.
    const back = 31 - offset;
    let carry = 0;
    let at = this.length - 1;
    for (; at > 0; at -= 2) {
      const high = others[at] ^ flip;
      const low = others[at - 1] ^ flip;
      words[at] &= (high >>> offset) | carry;
      words[at - 1] &= (low >>> offset) | ((high << 1) << back);
      carry = (low << 1) << back;
    }
    if (at === 0) words[0] &= ((others[0] ^ flip) >>> offset) | carry;
  }

  /** Adds four words at a time in binary, so that only their carry has to be counted. */
  count(): number {
    const { words, length } = this;
    let [ones, twos, fours, at] = [0, 0, 0, 0];
    for (; at + 3 < length; at += 4) {
      const first = (ones & words[at]) | ((ones ^ words[at]) & words[at + 1]);
      ones ^= words[at] ^ words[at + 1];
      const second = (ones & words[at + 2]) | ((ones ^ words[at + 2]) & words[at + 3]);
      ones ^= words[at + 2] ^ words[at + 3];
      fours += bitCount((twos & first) | ((twos ^ first) & second));
      twos ^= first ^ second;
    }
    let count = 4 * fours + 2 * bitCount(twos) + bitCount(ones);
    for (; at < length; at++) count += bitCount(words[at]);
    return count;
  }
}
