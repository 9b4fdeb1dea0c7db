/** A bit for each position of a stretch of the corpus. */
import type { Range } from '../index/string-table.js';

/** The longest shift that `keepWhere` takes. */
export const MOST_OFFSET = 31;

export const bitAt = (words: Uint32Array, position: number): boolean =>
  ((words[position >>> 5] >>> position) & 1) !== 0;

export class Bits {
  /** Word `i` holds the positions from `(base + i) * 32`. */
  words = new Int32Array(0);
  base = 0;
  /** The words in use. One more follows them, and is zero. */
  length = 0;

  /** Makes it cover `range`, with no bit set. */
  reset({ from, to }: Range): this {
    this.base = from >>> 5;
    this.length = ((to + 31) >>> 5) - this.base;
    if (this.words.length <= this.length) this.words = new Int32Array(this.length + 64);
    else this.words.fill(0, 0, this.length + 1);
    return this;
  }

  has(position: number): boolean {
    return ((this.words[(position >>> 5) - this.base] >>> position) & 1) !== 0;
  }

  fill(from: number, to: number, value: boolean): void {
    if (from >= to) return;
    const { words } = this;
    const first = (from >>> 5) - this.base;
    const last = ((to - 1) >>> 5) - this.base;
    for (let at = first; at <= last; at++) {
      const mask = (at === first ? -1 << from : -1) & (at === last ? -1 >>> (31 - ((to - 1) & 31)) : -1);
      words[at] = value ? words[at] | mask : words[at] & ~mask;
    }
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

  /** Sets the bits of `positions[start]` up to `positions[end]`. */
  addPositions(positions: Uint32Array, start: number, end: number): void {
    const { words, base } = this;
    for (let at = start; at < end; at++) words[(positions[at] >>> 5) - base] |= 1 << positions[at];
  }

  /** `corpusWords` has a bit for every position of the corpus. */
  addAll(corpusWords: Uint32Array): void {
    const { words, base, length } = this;
    for (let at = 0; at < length; at++) words[at] |= corpusWords[base + at];
  }

  invert(): void {
    const { words, length } = this;
    for (let at = 0; at < length; at++) words[at] = ~words[at];
  }

  /** Keeps the positions that are `offset` before one of `other`, which covers the same range. False if none is left. */
  keepWhere(other: Bits, offset: number): boolean {
    const { words, length } = this;
    const others = other.words;
    let any = 0;
    for (let at = 0; at < length; at++) {
      // Two shifts, because one by 32 would do nothing.
      words[at] &= (others[at] >>> offset) | ((others[at + 1] << 1) << (31 - offset));
      any |= words[at];
    }
    return any !== 0;
  }

  count(): number {
    const { words, length } = this;
    let count = 0;
    for (let at = 0; at < length; at++) {
      let word = words[at];
      if (word === 0) continue;
      word = (word - ((word >>> 1) & 0x55555555)) | 0;
      word = (word & 0x33333333) + ((word >>> 2) & 0x33333333);
      count += Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
    }
    return count;
  }
}
