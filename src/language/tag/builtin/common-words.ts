/**
 * Working out a word takes as long as tagging dozens of tokens, so a tagger starts with the common words worked out: with
 * the memory of one that has seen them. The build makes that file, so it always fits the code and the model.
 */
import { DataError } from '../../../base/errors.js';

export const COMMON_WORDS_FILE = 'common-words.bin';

export interface CommonWords {
  /** What a core kept. */
  readonly kept: Uint8Array;
  /** Dictionary codes, by the numbers that its analyses have. 0 stands for none. */
  readonly codes: readonly (readonly string[] | null)[];
}

/** Layout: the lengths of `kept` and of `codes` as JSON, and then these. */
export function encodeCommonWords({ kept, codes }: CommonWords): Buffer {
  const json = Buffer.from(JSON.stringify(codes));
  return Buffer.concat([Buffer.from(Uint32Array.of(kept.length, json.length).buffer), kept, json]);
}

export function decodeCommonWords(bytes: Buffer, file: string): CommonWords {
  if (bytes.length < 8 || bytes.length !== 8 + bytes.readUInt32LE(0) + bytes.readUInt32LE(4)) {
    throw new DataError('this file is damaged; install wf-corpus again', { file });
  }
  const end = 8 + bytes.readUInt32LE(0);
  return { kept: bytes.subarray(8, end), codes: JSON.parse(bytes.toString('utf8', end)) };
}
