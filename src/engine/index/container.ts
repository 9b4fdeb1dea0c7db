/** The layout that indexes, segments and files of recordings share: a header, block checksums, and named columns of integers. */

import { parsedJson, viewOf } from '../../base/bytes.js';
import { DataError } from '../../base/errors.js';
import { host } from '../../base/host.js';
import { Column, type Integers, type Loader, largeArray } from './column.js';

export const FORMAT_VERSION = 2;

/** Small, because a cold query reads a few hundred scattered values. */
const BLOCK = 8192;
/** In quarters of a block. */
const MOST_AHEAD = 256;
/** Magic (8 bytes), version, length of the header, checksum of the header. */
const PREAMBLE = 20;
const SPACE = 32;
const MAGIC = { index: 'WFINDEX\n', segment: 'WFSEGMT\n', recordings: 'WFSCRPT\n' } as const;
const ARRAYS = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array } as const;

export type Kind = keyof typeof MAGIC;
export type Sections = Readonly<Record<string, Integers>>;

/** An index or segment that cannot be used. Building it again mends it. */
export class DamagedIndexError extends DataError {
  override readonly name: string = 'DamagedIndexError';

  constructor(
    cause: string,
    readonly kind: Kind,
    /** The index's path, or the tagged file whose segment is damaged. */
    readonly file: string,
  ) {
    super(`${cause}; run \`make index\` to build it again`, { file });
  }
}

/** An index or segment in a format that this release does not read. */
export class IndexVersionError extends DamagedIndexError {
  override readonly name: string = 'IndexVersionError';
}

interface Header<Facts> {
  readonly facts: Facts;
  readonly sections: [name: string, width: keyof typeof ARRAYS, length: number][];
  /** Of the table of block checksums. */
  readonly checksum: number;
}

const padded = (length: number): number => Math.ceil(length / 4) * 4;
const bytesOf = (values: Integers): Uint8Array => new Uint8Array(values.buffer, values.byteOffset, values.byteLength);

/** The pieces of a file, in order. They share the memory of `sections`. */
export function encodeContainer(kind: Kind, facts: unknown, sections: Sections): Uint8Array[] {
  const sums: number[] = [];
  const pieces: Uint8Array[] = [];
  for (const values of Object.values(sections)) {
    const bytes = bytesOf(values);
    for (let at = 0; at < bytes.length; at += BLOCK) sums.push(host.checksum(bytes.subarray(at, at + BLOCK)));
    pieces.push(bytes, new Uint8Array(padded(bytes.length) - bytes.length));
  }
  const table = bytesOf(Uint32Array.from(sums));
  const layout = Object.entries(sections).map(([name, values]) => [name, values.BYTES_PER_ELEMENT, values.length]);
  const json = host.encode(JSON.stringify({ facts, sections: layout, checksum: host.checksum(table) }));
  const head = new Uint8Array(PREAMBLE + padded(json.length)).fill(SPACE);
  const numbers = viewOf(head);
  head.set(host.encode(MAGIC[kind]));
  numbers.setUint32(8, FORMAT_VERSION, true);
  numbers.setUint32(12, head.length - PREAMBLE, true);
  head.set(json, PREAMBLE);
  numbers.setUint32(16, host.checksum(head.subarray(PREAMBLE)), true);
  return [head, table, ...pieces];
}

export interface ByteSource {
  readonly size: number;
  /** Fills `target` from `position` on, as far as there are bytes. */
  read(target: Uint8Array, position: number): void;
}

interface Extent {
  readonly width: keyof typeof ARRAYS;
  readonly length: number;
  readonly position: number;
  readonly firstBlock: number;
}

/** Reads a container, checking each block as it is first needed. */
export class ContainerReader<Facts> {
  readonly facts: Facts;
  /** Of the format. Only an index can have an earlier one. */
  version = FORMAT_VERSION;
  private readonly extents = new Map<string, Extent>();
  private readonly sums: Uint32Array;

  constructor(
    private readonly source: ByteSource,
    private readonly kind: Kind,
    private readonly file: string,
  ) {
    const text = this.readHeader();
    const header = parsedJson<Header<Facts>>(text);
    const blocksOf = (width: number, length: number): number => Math.ceil((width * length) / BLOCK);
    this.facts = header.facts;
    this.sums = new Uint32Array(header.sections.reduce((sum, [, width, length]) => sum + blocksOf(width, length), 0));
    let position = PREAMBLE + text.length + this.sums.byteLength;
    let firstBlock = 0;
    for (const [name, width, length] of header.sections) {
      this.extents.set(name, { width, length, position, firstBlock });
      position += padded(width * length);
      firstBlock += blocksOf(width, length);
    }
    if (position !== source.size) throw this.damage(`it has ${source.size} bytes, not ${position}`);
    source.read(bytesOf(this.sums), PREAMBLE + text.length);
    if (host.checksum(bytesOf(this.sums)) !== header.checksum) throw this.damage('its table of checksums is wrong');
  }

  /** Memory is taken only as blocks are read. */
  column(name: string): Column {
    const { width, length } = this.extent(name);
    const values = largeArray<Integers>(ARRAYS[width], length);
    return new Column(values, this.loader(name, bytesOf(values), width));
  }

  get names(): string[] {
    return [...this.extents.keys()];
  }

  /** Whole sections, read into memory that threads can share, and checked. */
  readAll(names = this.names): Sections {
    return Object.fromEntries(names.map((name) => [name, this.column(name).all()]));
  }

  /** Every section, checked, as a view of `bytes`. These are the whole container, and start at a multiple of 4. */
  viewAll(bytes: Uint8Array): Sections {
    const sections: Record<string, Integers> = {};
    for (const [name, { width, length, position }] of this.extents) {
      sections[name] = new ARRAYS[width](bytes.buffer as ArrayBuffer, bytes.byteOffset + position, length);
      this.checkBlocks(name, bytesOf(sections[name]), 0);
    }
    return sections;
  }

  /** Checks every block, in constant memory. */
  verify(): void {
    const buffer = new Uint8Array(128 * BLOCK);
    for (const [name, { width, length }] of this.extents) {
      for (let at = 0; at < width * length; at += buffer.length) {
        this.readBlocks(name, buffer.subarray(0, width * length - at), at / BLOCK);
      }
    }
  }

  private readHeader(): Uint8Array {
    const preamble = new Uint8Array(PREAMBLE);
    if (this.source.size < PREAMBLE) throw this.damage('it is cut short');
    this.source.read(preamble, 0);
    if (host.latin1(preamble.subarray(0, 8)) !== MAGIC[this.kind]) {
      throw new DamagedIndexError(`this is not a wf-corpus ${this.kind}, or a damaged one`, this.kind, this.file);
    }
    const numbers = viewOf(preamble);
    const version = numbers.getUint32(8, true);
    this.version = version;
    if (version > FORMAT_VERSION || version < (this.kind === 'index' ? 1 : FORMAT_VERSION)) {
      const cause = `the ${this.kind} has format version ${version}, but this release reads version ${FORMAT_VERSION}`;
      throw new IndexVersionError(cause, this.kind, this.file);
    }
    const length = numbers.getUint32(12, true);
    if (PREAMBLE + length > this.source.size) throw this.damage('it is cut short');
    const text = new Uint8Array(length);
    this.source.read(text, PREAMBLE);
    if (length === 0 || host.checksum(text) !== numbers.getUint32(16, true)) throw this.damage('its header is wrong');
    return text;
  }

  private loader(name: string, bytes: Uint8Array, width: number): Loader {
    const loaded = new Uint8Array(Math.ceil(bytes.length / BLOCK));
    let [missing, next, ahead] = [loaded.length, -1, 0];
    const loader = {
      complete: missing === 0,
      loaded,
      shift: Math.log2(BLOCK / width),
      load: (fromByte: number, toByte: number): void => {
        const end = Math.ceil(toByte / BLOCK);
        for (let block = Math.floor(fromByte / BLOCK); block < end; block++) {
          if (loaded[block]) continue;
          // Whoever reads on where the last read ended gets more each time.
          ahead = block === next ? Math.min(2 * ahead + 1, MOST_AHEAD) : 0;
          const limit = Math.min(end + (ahead >> 2), loaded.length);
          let stop = block + 1;
          while (stop < limit && !loaded[stop]) stop++;
          next = stop;
          this.readBlocks(name, bytes.subarray(block * BLOCK, stop * BLOCK), block);
          loaded.fill(1, block, stop);
          missing -= stop - block;
          loader.complete = missing === 0;
        }
      },
    };
    return loader;
  }

  private readBlocks(name: string, target: Uint8Array, block: number): void {
    this.source.read(target, this.extent(name).position + block * BLOCK);
    this.checkBlocks(name, target, block);
  }

  private checkBlocks(name: string, target: Uint8Array, block: number): void {
    const { firstBlock } = this.extent(name);
    for (let at = 0, sum = firstBlock + block; at < target.length; at += BLOCK, sum++) {
      if (host.checksum(target.subarray(at, at + BLOCK)) !== this.sums[sum])
        throw this.damage(`wrong checksum in ${name}`);
    }
  }

  private extent(name: string): Extent {
    const extent = this.extents.get(name);
    if (!extent) throw this.damage(`it has no section ${name}`);
    return extent;
  }

  private damage(cause: string): DamagedIndexError {
    return new DamagedIndexError(`the ${this.kind} is damaged: ${cause}`, this.kind, this.file);
  }
}

/** Checks a whole container, and gives views of its bytes. `file` names it in a `DamagedIndexError`. */
export function viewContainer<Facts>(
  bytes: Uint8Array,
  kind: Kind,
  file: string,
): { facts: Facts; sections: Sections } {
  const read = (target: Uint8Array, position: number): void =>
    target.set(bytes.subarray(position, position + target.length));
  const reader = new ContainerReader<Facts>({ size: bytes.length, read }, kind, file);
  return { facts: reader.facts, sections: reader.viewAll(bytes.byteOffset % 4 === 0 ? bytes : new Uint8Array(bytes)) };
}
