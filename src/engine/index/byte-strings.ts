/** Strings kept as UTF-8 in one array, so that merging a million of them makes no JavaScript string. */

import { decoded } from '../../base/bytes.js';
import { host } from '../../base/host.js';
import { hashBytes } from '../../base/text/hash.js';
import { printable } from '../../base/text/printable.js';
import { withRoom } from '../../base/with-room.js';
import { IntegerList } from './column.js';
import type { Sections } from './container.js';

/** String `i` is `bytes` from `starts[i]` up to the line end that precedes `starts[i + 1]`. */
export interface PackedStrings {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

const LINE_END = 10;

export function packStrings(strings: readonly string[]): PackedStrings {
  const starts = new Uint32Array(strings.length + 1);
  for (let at = 0; at < strings.length; at++) starts[at + 1] = starts[at] + host.byteLength(strings[at]) + 1;
  return { bytes: host.encode(strings.length > 0 ? `${strings.join('\n')}\n` : ''), starts };
}

/** The two sections that hold a table of strings. */
export function stringSections(
  name: string,
  { bytes, starts }: PackedStrings,
): Record<string, Uint8Array | Uint32Array> {
  return { [`${name}.text`]: bytes, [`${name}.starts`]: starts };
}

export function stringsOf(sections: Sections, name: string): PackedStrings {
  return { bytes: sections[`${name}.text`] as Uint8Array, starts: sections[`${name}.starts`] as Uint32Array };
}

export function unpackStrings({ bytes }: PackedStrings): string[] {
  return decoded(bytes).split('\n').slice(0, -1);
}

/** Whether `printable` would change none of the strings. */
export function isPrintable({ bytes }: PackedStrings): boolean {
  // The bytes of visible ASCII and of the letters from À to ߿ need no second look.
  const doubtful = host.latin1(bytes).match(/[^\n -~\x80-\xbf\xc3-\xdf][\x80-\xbf]*/g) ?? [];
  const signs = decoded(Uint8Array.from([...new Set(doubtful)].join(''), (byte) => byte.charCodeAt(0)));
  return printable(signs) === signs;
}

/** Negative if string `a` of `these` sorts before string `b` of `those`. */
export function compareStrings(these: PackedStrings, a: number, those: PackedStrings, b: number): number {
  const from = these.starts[a];
  const other = those.starts[b];
  const longer = these.starts[a + 1] - from - (those.starts[b + 1] - other);
  const shared = these.starts[a + 1] - from - 1 - Math.max(longer, 0);
  for (let at = 0; at < shared; at++) {
    const difference = these.bytes[from + at] - those.bytes[other + at];
    if (difference !== 0) return difference;
  }
  return longer;
}

function sameBytes(a: Uint8Array, aFrom: number, b: Uint8Array, bFrom: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (a[aFrom + at] !== b[bFrom + at]) return false;
  return true;
}

export class StringPacker {
  bytes: Uint8Array;
  readonly starts = new IntegerList();
  private end = 0;

  constructor(room = 256) {
    this.bytes = new Uint8Array(room);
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
  internAll({ bytes, starts }: PackedStrings, labels?: Uint32Array): Uint32Array {
    const ids = new Uint32Array(starts.length - 1);
    for (let at = 0; at < ids.length; at++) {
      ids[at] = this.intern(bytes, starts[at], starts[at + 1] - 1, labels ? labels[at] : 0);
    }
    return ids;
  }

  intern(bytes: Uint8Array, from: number, to: number, label: number): number {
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
