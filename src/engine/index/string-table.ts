import { viewOf } from '../../base/bytes.js';
import { host } from '../../base/host.js';
import type { PackedStrings } from '../../base/text/packed-strings.js';
import type { Column, Integers } from './column.js';

/** The columns of an index, each opened when it is first asked for. */
export type Columns = <T extends Integers = Uint32Array>(name: string) => Column<T>;

/** Consecutive ids, `to` excluded. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Numbered strings. */
export class StringTable {
  readonly size: number;
  private readonly text: Column<Uint8Array>;
  private readonly starts: Column<Uint32Array>;
  private readonly bytes: Uint8Array;
  private readonly decode: (from: number, to: number) => string;
  /** The table's bytes, one a character. */
  private byteText: string | undefined;

  constructor(columns: Columns, name: string) {
    this.text = columns(`${name}.text`);
    this.starts = columns(`${name}.starts`);
    this.size = this.starts.length - 1;
    this.bytes = this.text.range(0, 0);
    this.decode = host.decoderOf(this.bytes);
  }

  at(id: number): string {
    const starts = this.load(id, id + 1);
    return this.decode(starts[id], starts[id + 1] - 1);
  }

  /** The UTF-8 bytes of all strings. */
  packed(): PackedStrings {
    return { bytes: this.text.all(), starts: this.starts.all() };
  }

  /** The strings of a range, each followed by `\n`. */
  joined({ from, to }: Range): string {
    const starts = this.load(from, to);
    return this.decode(starts[from], starts[to]);
  }

  /** Faster than `at` for each. */
  each(range: Range, visit: (text: string, id: number) => void): void {
    const text = this.joined(range);
    for (let id = range.from, start = 0; id < range.to; id++) {
      const end = text.indexOf('\n', start);
      visit(text.slice(start, end), id);
      start = end + 1;
    }
  }

  /** The ids of the strings that hold a piece, given the spellings of each of its characters. `\n` is a string's end. */
  containing(piece: readonly (readonly string[])[]): number[] {
    const isEnding = piece.at(-1)?.[0] === '\n' && piece.every((signs) => signs.length === 1);
    if (isEnding) return this.endingWith(host.encode(piece.join('')));
    const { bytes, starts } = this.packed();
    this.byteText ??= host.latin1(bytes);
    const asBytes = (sign: string): string =>
      Array.from(host.encode(sign), (byte) => `\\x${byte.toString(16).padStart(2, '0')}`).join('');
    const finder = new RegExp(piece.map((signs) => `(?:${signs.map(asBytes).join('|')})`).join(''), 'g');
    const ids: number[] = [];
    for (let id = 0; finder.test(this.byteText); finder.lastIndex = starts[id + 1]) {
      while (starts[id + 1] < finder.lastIndex) id++;
      ids.push(id);
    }
    return ids;
  }

  /** `ending` closes with the only `\n` in it. Its last four bytes are compared at once. */
  private endingWith(ending: Uint8Array): number[] {
    const { bytes, starts } = this.packed();
    const view = viewOf(bytes);
    const last = ending.slice(-4).reduce((word, byte) => (word << 8) | byte, 0);
    const mask = ending.length < 4 ? (1 << (8 * ending.length)) - 1 : -1;
    const ids: number[] = [];
    for (let id = 0; id < this.size; id++) {
      const end = starts[id + 1];
      if (end >= 4 && (view.getInt32(end - 4) & mask) !== last) continue;
      let at = ending.length - 1;
      while (at >= 0 && bytes[end - ending.length + at] === ending[at]) at--;
      if (at < 0) ids.push(id);
    }
    return ids;
  }

  /** Negative if string `id`, cut to `limit` bytes, sorts before `key`. */
  protected compare(id: number, key: Uint8Array, limit: number): number {
    const { bytes } = this;
    const starts = this.load(id, id + 1);
    const start = starts[id];
    const length = Math.min(starts[id + 1] - 1 - start, limit);
    for (let at = 0; at < length && at < key.length; at++) {
      const difference = bytes[start + at] - key[at];
      if (difference !== 0) return difference;
    }
    return length - key.length;
  }

  private load(from: number, to: number): Uint32Array {
    const starts = this.starts.range(from, to + 1);
    this.text.range(starts[from], starts[to]);
    return starts;
  }
}

/** Distinct strings in the order of their code points. */
export class Lexicon extends StringTable {
  idOf(word: string): number | undefined {
    const key = host.encode(word);
    const id = this.firstAbove(key, Infinity, -1);
    return id < this.size && this.compare(id, key, Infinity) === 0 ? id : undefined;
  }

  withPrefix(prefix: string): Range {
    const key = host.encode(prefix);
    return { from: this.firstAbove(key, key.length, -1), to: this.firstAbove(key, key.length, 0) };
  }

  /** The first string for which `compare` gives more than `bound`. */
  private firstAbove(key: Uint8Array, limit: number, bound: number): number {
    let from = 0;
    let to = this.size;
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (this.compare(middle, key, limit) > bound) to = middle;
      else from = middle + 1;
    }
    return from;
  }
}
