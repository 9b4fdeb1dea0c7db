import { DataError } from '../../../base/errors.js';

export const WEIGHTS_FILE = 'weights.bin';

/** A stored weight is a log-odds value times this. */
export const SCALE = 32;
const SLOT_BITS = 20;
/** A feature's weights lie side by side from its slot on, one for each tag. Features may overlap. */
export const TABLE_SIZE = 2 ** SLOT_BITS + 64;

/** Three linear models over hashed features. */
export interface Weights {
  /** Judges a word alone, and so picks the tags that the passes choose from. */
  readonly guess: Int8Array;
  /** Left to right. The first pass looks at a word's neighbours; the second, where that left doubt, at the clause. */
  readonly passes: readonly Int8Array[];
}

export function mix(a: number, b: number): number {
  return (Math.imul(a ^ (a >>> 15), 0x2c1b3c6d) + b) | 0;
}

/** Where the weights of a feature start: `template` says what is looked at, `value` what was seen. */
export function slot(template: number, value: number): number {
  return Math.imul(mix(value, Math.imul(template, 0x632be5ab)), 0x9e3779b1) >>> (32 - SLOT_BITS);
}

const MAGIC = Buffer.from('WFW2');
const TABLES = 3;

export function encodeWeights({ guess, passes }: Weights): Buffer {
  const tables = [guess, ...passes].map((table) => new Uint8Array(table.buffer, table.byteOffset, table.length));
  return Buffer.concat([MAGIC, ...tables]);
}

export function decodeWeights(bytes: Buffer, file: string): Weights {
  if (bytes.length !== MAGIC.length + TABLES * TABLE_SIZE || !bytes.subarray(0, MAGIC.length).equals(MAGIC)) {
    throw new DataError('this model file is damaged or of another version; install wf-corpus again', { file });
  }
  const table = (number: number): Int8Array =>
    new Int8Array(bytes.buffer, bytes.byteOffset + MAGIC.length + number * TABLE_SIZE, TABLE_SIZE);
  return { guess: table(0), passes: [table(1), table(2)] };
}
