/** Strings kept as UTF-8 in one array, so that a million of them make no JavaScript string. */
import { IntegerList } from '../integer-list.js';
import { prefetched } from '../prefetch.js';
import { withRoom } from '../with-room.js';
import { hashBytes } from './hash.js';

/** String `i` is `bytes` from `starts[i]` up to the line end that precedes `starts[i + 1]`. */
export interface PackedStrings {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

const LINE_END = 10;

function sameBytes(a: Uint8Array, aFrom: number, b: Uint8Array, bFrom: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (a[aFrom + at] !== b[bFrom + at]) return false;
  return true;
}

/** So many strings are fetched from memory together. */
const GROUP = 128;

function copyGroup({ bytes, starts }: PackedStrings, ids: Uint32Array, target: Uint8Array, start: number): void {
  let sum = 0;
  for (let at = 0; at < ids.length; at++) sum += bytes[starts[ids[at]]] + bytes[starts[ids[at] + 1] - 1];
  prefetched(sum);
  for (let at = 0, end = start; at < ids.length; at++) {
    for (let from = starts[ids[at]], stop = starts[ids[at] + 1]; from < stop; ) target[end++] = bytes[from++];
  }
}

function hashOf(bytes: Uint8Array, from: number, to: number, label: number): number {
  const mixed = Math.imul(hashBytes(bytes, from, to) ^ label, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

export class StringPacker {
  bytes: Uint8Array;
  readonly starts = new IntegerList();
  private end = 0;

  constructor(room = 256) {
    this.bytes = new Uint8Array(room);
    this.starts.push(0);
  }

  /** The strings with these ids. */
  static chosen({ bytes, starts }: PackedStrings, ids: Uint32Array): PackedStrings {
    const own = new Uint32Array(ids.length + 1);
    for (let at = 0; at < ids.length; at++) own[at + 1] = own[at] + starts[ids[at] + 1] - starts[ids[at]];
    const text = new Uint8Array(own[ids.length]);
    for (let at = 0; at < ids.length; at += GROUP)
      copyGroup({ bytes, starts }, ids.subarray(at, at + GROUP), text, own[at]);
    return { bytes: text, starts: own };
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

  /** Adds the strings from id `from` up to `to`. */
  addRange({ bytes, starts }: PackedStrings, from: number, to: number): void {
    const shift = this.end - starts[from];
    this.bytes = withRoom(this.bytes, starts[to] + shift);
    this.bytes.set(bytes.subarray(starts[from], starts[to]), this.end);
    this.starts.append(starts.subarray(from + 1, to + 1), shift);
    this.end = starts[to] + shift;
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
  internAll(strings: PackedStrings, labels = new Uint32Array(strings.starts.length - 1) as Uint32Array): Uint32Array {
    const ids = new Uint32Array(labels.length);
    const hashes = new Int32Array(Math.min(ids.length, GROUP));
    for (let first = 0; first < ids.length; first += GROUP) {
      const count = Math.min(GROUP, ids.length - first);
      const { bytes, starts } = strings;
      for (let at = first; at < first + count; at++) {
        hashes[at - first] = hashOf(bytes, starts[at], starts[at + 1] - 1, labels[at]);
      }
      this.prefetch(hashes, count);
      for (let at = first; at < first + count; at++) {
        ids[at] = this.intern(bytes, starts[at], starts[at + 1] - 1, labels[at], hashes[at - first]);
      }
    }
    return ids;
  }

  /** Each loop waits for all its reads at once, where a lookup would wait three times. */
  private prefetch(hashes: Int32Array, count: number): void {
    const { slots } = this;
    const { bytes, starts } = this.strings;
    const mask = slots.length - 2;
    let sum = 0;
    for (let at = 0; at < count; at++) sum += slots[(hashes[at] & mask) + 1] & 1;
    for (let at = 0; at < count; at++) {
      const id = Math.max(0, slots[(hashes[at] & mask) + 1] - 1);
      sum += (this.labels.values[id] + bytes[starts.values[id]]) & 1;
    }
    prefetched(sum);
  }

  intern(bytes: Uint8Array, from: number, to: number, label: number, hash = hashOf(bytes, from, to, label)): number {
    const { slots, strings } = this;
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
