/** Strings kept as UTF-8 in one array, so that merging a million of them makes no JavaScript string. */
import { withRoom } from '../io/with-room.js';
import { IntegerList } from './column.js';

/** String `i` is `bytes` from `starts[i]` up to the line end that precedes `starts[i + 1]`. */
export interface PackedStrings {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

const LINE_END = 10;

export function packStrings(strings: readonly string[]): PackedStrings {
  const starts = new Uint32Array(strings.length + 1);
  for (let at = 0; at < strings.length; at++) starts[at + 1] = starts[at] + Buffer.byteLength(strings[at]) + 1;
  return { bytes: Buffer.from(strings.length > 0 ? `${strings.join('\n')}\n` : ''), starts };
}

/** The two sections that hold a table of strings. */
export function stringSections(
  name: string,
  { bytes, starts }: PackedStrings,
): Record<string, Uint8Array | Uint32Array> {
  return { [`${name}.text`]: bytes, [`${name}.starts`]: starts };
}

/** FNV-1a. */
function hashBytes(bytes: Uint8Array, from: number, to: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash;
}

function sameBytes(a: Uint8Array, aFrom: number, b: Uint8Array, bFrom: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (a[aFrom + at] !== b[bFrom + at]) return false;
  return true;
}

export class StringPacker {
  bytes = new Uint8Array(256);
  readonly starts = new IntegerList();
  private end = 0;

  constructor() {
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  add(source: Uint8Array, from: number, to: number): void {
    if (this.end + to - from >= this.bytes.length) this.bytes = withRoom(this.bytes, this.end + to - from + 1);
    const { bytes } = this;
    let end = this.end;
    for (let at = from; at < to; at++) bytes[end++] = source[at];
    bytes[end++] = LINE_END;
    this.end = end;
    this.starts.push(end);
  }

  holds(id: number, source: Uint8Array, from: number, to: number): boolean {
    const start = this.starts.values[id];
    return (
      this.starts.values[id + 1] - 1 - start === to - from && sameBytes(this.bytes, start, source, from, to - from)
    );
  }

  packed(): PackedStrings {
    return { bytes: this.bytes.subarray(0, this.end), starts: this.starts.view() };
  }
}

/** Numbers pairs of a string and an integer label in the order in which they are first seen. */
export class Interner {
  readonly strings = new StringPacker();
  readonly labels = new IntegerList();
  /** Open addressing, at most half full: pairs of a hash and an id plus one. */
  private slots = new Int32Array(2 * 256);

  /** The id of each string, with its label if there are labels. */
  internAll({ bytes, starts }: PackedStrings, labels?: Uint32Array): Uint32Array {
    const ids = new Uint32Array(starts.length - 1);
    for (let at = 0; at < ids.length; at++) {
      ids[at] = this.intern(bytes, starts[at], starts[at + 1] - 1, labels ? labels[at] : 0);
    }
    return ids;
  }

  private intern(bytes: Uint8Array, from: number, to: number, label: number): number {
    const { slots, strings } = this;
    const mixed = Math.imul(hashBytes(bytes, from, to) ^ label, 0x9e3779b1);
    const hash = mixed ^ (mixed >>> 15);
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      const id = slots[slot + 1] - 1;
      if (slots[slot] === hash && this.labels.values[id] === label && strings.holds(id, bytes, from, to)) return id;
    }
    strings.add(bytes, from, to);
    this.labels.push(label);
    slots[slot] = hash;
    slots[slot + 1] = strings.size;
    if (strings.size * 4 > slots.length) this.grow();
    return strings.size - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(old.length * 4);
    const mask = slots.length - 2;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at + 1] === 0) continue;
      let slot = old[at] & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[at];
      slots[slot + 1] = old[at + 1];
    }
    this.slots = slots;
  }
}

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

/** Sorts the ids in `order` by the zero-terminated keys at `starts[id]`. A stable radix sort. */
export function sortByBytes(order: Uint32Array, keys: PackedStrings): void {
  const { bytes, starts } = keys;
  const spare = new Uint32Array(order.length);
  const digits = new Uint8Array(order.length);
  const ends = new Uint32Array(256);
  const pending = [0, order.length, 0];
  const split = (from: number, to: number, depth: number): void => {
    ends.fill(0);
    for (let at = from; at < to; at++) {
      spare[at] = order[at];
      digits[at] = bytes[starts[order[at]] + depth];
      ends[digits[at]]++;
    }
    for (let digit = 0, start = from; digit < 256; digit++) {
      const count = ends[digit];
      if (digit > 0 && count > 1) pending.push(start, start + count, depth + 1);
      ends[digit] = start;
      start += count;
    }
    for (let at = from; at < to; at++) order[ends[digits[at]]++] = spare[at];
  };
  while (pending.length > 0) {
    const depth = pending.pop() as number;
    const to = pending.pop() as number;
    const from = pending.pop() as number;
    if (to - from < 24) insertionSort(order, from, to, depth, keys);
    else split(from, to, depth);
  }
}
