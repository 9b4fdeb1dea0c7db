/** The content of one of a site's data files: values of any sections, and words. It is all numbers of 7 bits a byte. */
import { decoded } from '../../../base/bytes.js';
import { host } from '../../../base/host.js';
import { withRoom } from '../../../base/with-room.js';

/** How values are written: as they are, as differences, or as the distances between their set bits. */
export const CODINGS = ['plain', 'steps', 'bits'] as const;
export type Coding = (typeof CODINGS)[number];

export interface Part {
  /** Its number in the root. */
  readonly section: number;
  /** The index of each value, ascending; or only the first, if they lie in a row. */
  readonly places: ArrayLike<number> | number;
  readonly values: ArrayLike<number>;
  readonly coding: Coding;
}

export interface Piece {
  /** The file's name, so that a file that is served in another's place is noticed. */
  readonly name: string;
  readonly parts: readonly Part[];
  /** Any text. */
  readonly notes?: string;
}

class Writer {
  bytes = new Uint8Array(1024);
  length = 0;

  number(value: number): void {
    if (this.length + 5 > this.bytes.length) this.bytes = withRoom(this.bytes, this.length + 5);
    let rest = value;
    for (; rest > 127; rest >>>= 7) this.bytes[this.length++] = rest | 128;
    this.bytes[this.length++] = rest;
  }

  /** Differences wrap around at 32 bits, and have their sign in the lowest bit. */
  steps(values: ArrayLike<number>): void {
    for (let at = 0, last = 0; at < values.length; last = values[at++]) {
      const step = (values[at] - last) | 0;
      this.number(((step << 1) ^ (step >> 31)) >>> 0);
    }
  }

  plain(values: ArrayLike<number>): void {
    for (let at = 0; at < values.length; at++) this.number(values[at]);
  }

  bits(values: ArrayLike<number>): void {
    for (let at = 0, last = -1; at < values.length; at++) {
      for (let word = values[at] | 0; word !== 0; word &= word - 1) {
        const bit = 32 * at + 31 - Math.clz32(word & -word);
        this.number(bit - last);
        last = bit;
      }
    }
    this.number(0);
  }
}

class Reader {
  at = 0;

  constructor(private readonly bytes: Uint8Array) {}

  number(): number {
    for (let value = 0, shift = 0; this.at < this.bytes.length; shift += 7) {
      const byte = this.bytes[this.at++];
      value |= (byte & 127) << shift;
      if (byte < 128) return value >>> 0;
    }
    throw new RangeError('the piece is cut short');
  }

  steps(count: number): Uint32Array {
    const values = this.plain(count);
    for (let at = 0, last = 0; at < count; last = values[at++])
      values[at] = last + ((values[at] >>> 1) ^ -(values[at] & 1));
    return values;
  }

  plain(count: number): Uint32Array {
    const values = new Uint32Array(count);
    for (let at = 0; at < count; at++) values[at] = this.number();
    return values;
  }

  bits(count: number): Uint32Array {
    const values = new Uint32Array(count);
    for (let bit = -1, step = this.number(); step > 0; step = this.number()) {
      bit += step;
      values[bit >>> 5] |= 1 << bit;
    }
    return values;
  }
}

/** What stands for a part's places. A higher number is the start of a row. */
const [LISTED, AS_BEFORE, ROW] = [0, 1, 2];

const isSame = (a: ArrayLike<number>, b: Part['places'] | undefined): boolean =>
  typeof b === 'object' && a.length === b.length && Array.from(a).every((place, at) => place === b[at]);

/** The bytes, in stretches of one kind. */
export function encodePiece({ name, parts, notes = '' }: Piece): Uint8Array[] {
  const writer = new Writer();
  const ends: number[] = [];
  writer.number(parts.length);
  parts.forEach(({ section, places, values, coding }, at) => {
    const kind = typeof places === 'number' ? ROW + places : isSame(places, parts[at - 1]?.places) ? AS_BEFORE : LISTED;
    writer.plain([section, values.length, CODINGS.indexOf(coding), kind]);
    if (kind === LISTED) writer.steps(places as ArrayLike<number>);
    writer[coding](values);
    ends.push(writer.length);
  });
  const stretches = [...ends, writer.length].map((end, at) => writer.bytes.subarray(ends[at - 1] ?? 0, end));
  return [...stretches, host.encode(`${name}\n${notes}`)];
}

export function decodePiece(bytes: Uint8Array): Piece {
  const reader = new Reader(bytes);
  let places: Part['places'] = 0;
  const parts = Array.from({ length: reader.number() }, (): Part => {
    const [section, count, number, kind] = reader.plain(4);
    if (kind !== AS_BEFORE) places = kind === LISTED ? reader.steps(count) : kind - ROW;
    return { section, places, coding: CODINGS[number], values: reader[CODINGS[number]](count) };
  });
  const text = decoded(bytes.subarray(reader.at));
  const end = text.indexOf('\n');
  return { name: text.slice(0, end), parts, notes: text.slice(end + 1) };
}
