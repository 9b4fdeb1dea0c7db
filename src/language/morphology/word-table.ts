import { DataError } from '../../base/errors.js';
import { hashText } from '../../base/text/hash.js';

/**
 * A read-only map from words to short texts, searched in the bytes of its file. Little-endian layout: the magic
 * number, the counts of buckets and of texts, an offset for each bucket and each text plus one for the end, then the
 * buckets' entries (length, Latin-1 word, text number in three bytes) and the Latin-1 texts. Equal texts are stored once.
 */
const MAGIC = 0x31545757; // "WWT1"
const HEADER_BYTES = 12;
const WORDS_PER_BUCKET = 2;

const bucketOf = (hash: number, buckets: number): number => (hash >>> 1) % buckets;

export class WordTable<Value> {
  private readonly view: DataView;
  private readonly buckets: number;
  private readonly values: (Value | undefined)[];

  /** `decode` runs once for each distinct text, when it is first found. */
  constructor(
    private readonly bytes: Buffer,
    file: string,
    private readonly decode: (text: string) => Value,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const known = bytes.length > HEADER_BYTES && bytes.readUInt32LE(0) === MAGIC;
    this.buckets = known ? bytes.readUInt32LE(4) : 0;
    const texts = known ? bytes.readUInt32LE(8) : 0;
    const last = this.buckets + texts;
    if (!known || HEADER_BYTES + 4 * last + 4 > bytes.length || this.offset(last) !== bytes.length) {
      throw new DataError('this model file is damaged or of another version; install wf-corpus again', { file });
    }
    this.values = new Array(texts);
  }

  get(word: string): Value | undefined {
    const { bytes } = this;
    const bucket = bucketOf(hashText(word), this.buckets);
    const end = this.offset(bucket + 1);
    for (let at = this.offset(bucket); at < end; at += bytes[at] + 4) {
      if (bytes[at] !== word.length) continue;
      let same = 0;
      while (same < word.length && bytes[at + 1 + same] === word.charCodeAt(same)) same++;
      if (same < word.length) continue;
      const after = at + 1 + same;
      return this.value(bytes[after] | (bytes[after + 1] << 8) | (bytes[after + 2] << 16));
    }
    return undefined;
  }

  /** Each word with its text, in no order. */
  *entries(): Generator<[string, string]> {
    const { bytes } = this;
    for (let at = this.offset(0), end = this.offset(this.buckets); at < end; at += bytes[at] + 4) {
      const after = at + 1 + bytes[at];
      yield [bytes.toString('latin1', at + 1, after), this.text(bytes.readUIntLE(after, 3))];
    }
  }

  private offset(slot: number): number {
    return this.view.getUint32(HEADER_BYTES + 4 * slot, true);
  }

  private text(number: number): string {
    return this.bytes.toString('latin1', this.offset(this.buckets + number), this.offset(this.buckets + number + 1));
  }

  private value(text: number): Value {
    this.values[text] ??= this.decode(this.text(text));
    return this.values[text];
  }
}

/** Leaves out the entries that Latin-1 cannot spell, and words of over 255 letters. */
export function encodeWordTable(entries: ReadonlyMap<string, string>): Buffer {
  const buckets: string[] = new Array(Math.ceil((entries.size + 1) / WORDS_PER_BUCKET)).fill('');
  const texts = new Map<string, number>();
  for (const [word, text] of entries) {
    if (word.length > 255 || /[\u0100-\uffff]/.test(word + text)) continue;
    const number = texts.get(text) ?? texts.size;
    texts.set(text, number);
    const reference = String.fromCharCode(number & 255, (number >> 8) & 255, number >> 16);
    buckets[bucketOf(hashText(word), buckets.length)] += String.fromCharCode(word.length) + word + reference;
  }
  const parts = [...buckets, ...texts.keys(), ''];
  const head = Buffer.alloc(HEADER_BYTES + 4 * parts.length);
  head.writeUInt32LE(MAGIC, 0);
  head.writeUInt32LE(buckets.length, 4);
  head.writeUInt32LE(texts.size, 8);
  let offset = head.length;
  parts.forEach((part, slot) => {
    head.writeUInt32LE(offset, HEADER_BYTES + 4 * slot);
    offset += part.length;
  });
  return Buffer.concat([head, Buffer.from(parts.join(''), 'latin1')]);
}
