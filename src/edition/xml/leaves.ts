/**
 * A _leaf_ is a `w` or `pc` that holds only its form and says only its analysis. Its XML is made once for each type.
 * That is what makes tagging, not XML, the larger part of a build.
 */
import { viewOf } from '../../base/bytes.js';
import { NO_LEMMA } from '../../base/text/document.js';
import { putUtf8 } from '../../base/text/utf8.js';
import type { TypeRun, WordType, WordTypes } from '../../base/text/word-types.js';
import { withRoom } from '../../base/with-room.js';
import { elementXml } from './serialize.js';
import { plainElement, tokenIn } from './token-attributes.js';

/** Leaves that follow each other with no more than a space between them. */
export interface LeafRun extends TypeRun {
  readonly leaves: Leaves;
}

/** A buffer, of which `length` bytes are filled. */
export interface Bytes {
  readonly view: DataView;
  length: number;
}

export const NO_LEAF = -1;
/** Most leaves are no longer than this. So many bytes are copied whatever the length, which spares a loop. */
const USUAL_LEAF = 48;

/** A type's record: its leaf's type plus 2, or 0 until that is known; and where its XML starts and ends. */
const LEAF = 0;
const START = 1;
const END = 2;
const RECORD = 3;
/** In a template, these stand for the parts of a key. */
const BLANKS = { form: '\x01', lemma: '\x02', norm: '\x03' };
const NO_TEMPLATE = new Uint8Array(0);

/** Where the letters and hyphens of Latin-1 end that start at `from`. XML and its readers leave these as they are. */
function lettersEnd(bytes: Uint8Array, from: number): number {
  for (let at = from; ; at++) {
    const byte = bytes[at];
    if (byte === 0xc3 && (bytes[at + 1] | 32) !== 0xb7) at++;
    else if (((byte | 32) < 97 || (byte | 32) > 122) && byte !== 45) return at;
  }
}

/** Eight bytes at a time. No eight bytes of XML in UTF-8 spell a NaN, whose bits might not be kept. */
function copyUsual(source: DataView, from: number, target: DataView, to: number): void {
  target.setFloat64(to, source.getFloat64(from, true), true);
  target.setFloat64(to + 8, source.getFloat64(from + 8, true), true);
  target.setFloat64(to + 16, source.getFloat64(from + 16, true), true);
  target.setFloat64(to + 24, source.getFloat64(from + 24, true), true);
  target.setFloat64(to + 32, source.getFloat64(from + 32, true), true);
  target.setFloat64(to + 40, source.getFloat64(from + 40, true), true);
}

const sets = new WeakMap<WordTypes, Map<string, Leaves>>();

export class Leaves {
  private pool = new Uint8Array(1 << 12);
  private view = viewOf(this.pool);
  private end = 0;
  private records = new Int32Array(0);
  /** By kind: without a norm, and with one. */
  private readonly templates: (Uint8Array | undefined)[] = [];
  /** Where the parts of a key start, and where it ends. */
  private readonly bounds = new Int32Array(4);

  private constructor(
    readonly types: WordTypes,
    /** Of the elements' names. */
    readonly prefix: string,
  ) {}

  static of(types: WordTypes, prefix: string): Leaves {
    const byPrefix = sets.get(types) ?? new Map<string, Leaves>();
    let leaves = byPrefix.get(prefix);
    if (!leaves) {
      leaves = new Leaves(types, prefix);
      sets.set(types, byPrefix.set(prefix, leaves));
    }
    return leaves;
  }

  /** The type that a reader finds in this type's leaf. `NO_LEAF` where that would not give the same XML. */
  leafOf(type: number): number {
    const known = RECORD * type < this.records.length ? this.records[RECORD * type + LEAF] : 0;
    return known > 0 ? known - 2 : this.add(type);
  }

  /** Copies leaves from `from` on while they fit. Gives the first that is left. */
  copy({ ids, to }: TypeRun, from: number, target: Bytes): number {
    const into = target.view;
    const room = into.byteLength - USUAL_LEAF;
    let { records, view } = this;
    let end = target.length;
    let at = from;
    for (; at < to; at++) {
      const record = RECORD * (ids[at] >> 1);
      if (record >= records.length || records[record + LEAF] === 0) {
        this.add(ids[at] >> 1);
        ({ records, view } = this);
      }
      const source = records[record + START];
      const length = records[record + END] - source;
      if (end + length >= room) break;
      into.setUint8(end, 32);
      end += ids[at] & 1;
      for (let done = 0; done < length; done += USUAL_LEAF) copyUsual(view, source + done, into, end + done);
      end += length;
    }
    target.length = end;
    return at;
  }

  /** That of a leaf which `copy` has met. */
  xmlAt(type: number): Uint8Array {
    return this.pool.subarray(this.records[RECORD * type + START], this.records[RECORD * type + END]);
  }

  private add(type: number): number {
    if (RECORD * type >= this.records.length) this.records = withRoom(this.records, RECORD * this.types.size);
    const start = this.end;
    const leaf = this.addByTemplate(type) ? type : this.addAsRead(type);
    const record = RECORD * type;
    this.records[record + LEAF] = leaf + 2;
    this.records[record + START] = start;
    this.records[record + END] = this.end;
    return leaf;
  }

  private xmlOf(type: WordType): string {
    return elementXml(plainElement(type.form, type, this.prefix), type.form);
  }

  private addAsRead(id: number): number {
    const type = this.types.read(id);
    const element = plainElement(type.form, type, this.prefix);
    const [read, xml] = [tokenIn(element, type.form), elementXml(element, type.form)];
    if (this.xmlOf(read) !== xml) return NO_LEAF;
    const leaf = this.types.idOf(read);
    if (leaf === id) this.end = putUtf8(xml, 0, xml.length, this.roomFor(3 * xml.length), this.end);
    return leaf;
  }

  /** The same for a usual word, from its bytes. */
  private addByTemplate(type: number): boolean {
    const { bytes, starts } = this.types.packedKeys;
    const { bounds } = this;
    bounds[0] = starts.values[type];
    for (let part = 0; part < 3; part++) {
      const end = lettersEnd(bytes, bounds[part]);
      if (bytes[end] !== 0) return false;
      bounds[part + 1] = end + 1;
    }
    const form = bounds[1] - bounds[0] - 1;
    const lemma = bounds[2] - bounds[1] - 1;
    const norm = bounds[3] - bounds[2] - 1;
    const mayLackLemma = lemma === 0 || (lemma === NO_LEMMA.length && bytes[bounds[1] + 1] === NO_LEMMA.charCodeAt(1));
    let shared = 0;
    while (norm === form && shared < form && bytes[bounds[0] + shared] === bytes[bounds[2] + shared]) shared++;
    const template = this.templateFor(this.types.bareKindOf(type), norm > 0);
    if (mayLackLemma || shared === form || template === NO_TEMPLATE) return false;
    const pool = this.roomFor(template.length + form + lemma + norm);
    let { end } = this;
    for (let at = 0; at < template.length; at++) {
      const byte = template[at];
      if (byte > 3) pool[end++] = byte;
      else for (let from = bounds[byte - 1]; bytes[from] !== 0; from++) pool[end++] = bytes[from];
    }
    this.end = end;
    return true;
  }

  private templateFor(kind: number, hasNorm: boolean): Uint8Array {
    const key = 2 * kind + Number(hasNorm);
    let template = this.templates[key];
    if (!template) {
      const { tag, guessed } = this.types.kinds[kind];
      const blank = { ...BLANKS, norm: hasNorm ? BLANKS.norm : undefined, tag, guessed };
      // A tag for punctuation makes a `pc` of some forms only.
      const isUsual = /^[A-Z]+$/.test(tag) && plainElement(blank.form, blank, '').local === 'w';
      template = isUsual ? new TextEncoder().encode(this.xmlOf(blank)) : NO_TEMPLATE;
      while (this.templates.length < key) this.templates.push(undefined);
      this.templates[key] = template;
    }
    return template;
  }

  private roomFor(bytes: number): Uint8Array {
    if (this.end + bytes + USUAL_LEAF > this.pool.length) {
      this.pool = withRoom(this.pool, this.end + bytes + USUAL_LEAF);
      this.view = viewOf(this.pool);
    }
    return this.pool;
  }
}
