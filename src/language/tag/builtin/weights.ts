import { DataError } from '../../../base/errors.js';
import { TABLE_SIZE } from './measures.js';

export const WEIGHTS_FILE = 'weights.bin';

/** Three linear models over hashed features. */
export interface Weights {
  /** Judges a word alone, and so picks the tags that the passes choose from. */
  readonly guess: Int8Array;
  /** Left to right. The first pass looks at a word's neighbours; the second, where that left doubt, at the clause. */
  readonly passes: readonly Int8Array[];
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
