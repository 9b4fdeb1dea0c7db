/** Strings kept as UTF-8 in one array, so that a million of them make no JavaScript string. */
import { viewOf } from '../bytes.js';
import { IntegerList } from '../integer-list.js';
import { prefetched } from '../prefetch.js';
import { withRoom } from '../with-room.js';
import { areSameRanges, copyRange, hashRange } from './byte-ranges.js';

/** String `i` is `bytes` from `starts[i]` up to the line end that precedes `starts[i + 1]`. */
export interface PackedStrings {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

const LINE_END = 10;

/** So many strings are fetched from memory together. */
const GROUP = 128;
const hashes = new Int32Array(GROUP);

function copyGroup(source: DataView, froms: Uint32Array, target: DataView, starts: Uint32Array, first: number): void {
  const end = Math.min(first + GROUP, froms.length);
  let sum = 0;
  for (let at = first; at < end; at++) sum += source.getUint8(froms[at]);
  prefetched(sum);
  for (let at = first; at < end; at++) {
    copyRange(source, froms[at], starts[at + 1] - starts[at], target, starts[at]);
    target.setUint8(starts[at + 1] - 1, LINE_END);
  }
}

/** The ranges of `bytes` from each of `froms` up to the same of `tos`. The last byte of each becomes its line end. */
export function chosenStrings(bytes: Uint8Array, froms: Uint32Array, tos: Uint32Array): PackedStrings {
  const starts = startsOfRanges(froms, tos);
  const text = new Uint8Array(starts[froms.length]);
  const [source, target] = [viewOf(bytes), viewOf(text)];
  for (let first = 0; first < froms.length; first += GROUP) copyGroup(source, froms, target, starts, first);
  return { bytes: text, starts };
}

function startsOfRanges(froms: Uint32Array, tos: Uint32Array): Uint32Array {
  const starts = new Uint32Array(froms.length + 1);
  for (let at = 0; at < froms.length; at++) starts[at + 1] = starts[at] + tos[at] - froms[at];
  return starts;
}

export class StringPacker {
  bytes: Uint8Array;
  readonly starts = new IntegerList();
  private view: DataView;
  private end = 0;

  constructor(room = 256) {
    this.bytes = new Uint8Array(room);
    this.view = viewOf(this.bytes);
    this.starts.push(0);
  }

  get size(): number {
    return this.starts.length - 1;
  }

  add(source: DataView, from: number, to: number): void {
    const end = this.end + to - from;
    if (end >= this.bytes.length) this.grow(end + 1);
    copyRange(source, from, to - from, this.view, this.end);
    this.bytes[end] = LINE_END;
    this.end = end + 1;
    this.starts.push(end + 1);
  }

  /** Adds the strings from id `from` up to `to`. */
  addRange({ bytes, starts }: PackedStrings, from: number, to: number): void {
    const shift = this.end - starts[from];
    if (starts[to] + shift > this.bytes.length) this.grow(starts[to] + shift);
    this.bytes.set(bytes.subarray(starts[from], starts[to]), this.end);
    this.starts.append(starts.subarray(from + 1, to + 1), shift);
    this.end = starts[to] + shift;
  }

  holds(id: number, source: DataView, from: number, to: number): boolean {
    const start = this.starts.values[id];
    const length = this.starts.values[id + 1] - 1 - start;
    return length === to - from && areSameRanges(this.view, start, length, source, from);
  }

  packed(): PackedStrings {
    return { bytes: this.bytes.subarray(0, this.end), starts: this.starts.view() };
  }

  private grow(length: number): void {
    this.bytes = withRoom(this.bytes, length);
    this.view = viewOf(this.bytes);
  }
}

/** Numbers pairs of a string and an integer label in the order in which they are first seen. */
export class Interner {
  readonly strings = new StringPacker();
  readonly labels = new IntegerList();
  /** Open addressing, at most half full: pairs of a hash and an id plus one. */
  private slots = new Int32Array(2 * 256);

  /** The id of each string, with its label if there are labels. */
  internAll({ bytes, starts }: PackedStrings, labels: Uint32Array = new Uint32Array(starts.length - 1)): Uint32Array {
    const ids = new Uint32Array(labels.length);
    const source = viewOf(bytes);
    for (let first = 0; first < ids.length; first += GROUP) {
      this.internGroup(source, starts, labels, ids, first, Math.min(GROUP, ids.length - first));
    }
    return ids;
  }

  private internGroup(
    source: DataView,
    starts: Uint32Array,
    labels: Uint32Array,
    ids: Uint32Array,
    first: number,
    count: number,
  ): void {
    for (let at = first; at < first + count; at++) {
      hashes[at - first] = hashRange(source, starts[at], starts[at + 1] - 1 - starts[at], labels[at]);
    }
    this.prefetch(count);
    for (let at = first; at < first + count; at++) {
      ids[at] = this.intern(source, starts[at], starts[at + 1] - 1, labels[at], hashes[at - first]);
    }
  }

  /** Each loop waits for all its reads at once, where a lookup would wait three times. */
  private prefetch(count: number): void {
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

  intern(
    bytes: DataView,
    from: number,
    to: number,
    label: number,
    hash = hashRange(bytes, from, to - from, label),
  ): number {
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
