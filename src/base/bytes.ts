import { host } from './host.js';

/** UTF-8 as text. */
export const decoded = (bytes: Uint8Array): string => host.decoderOf(bytes)(0, bytes.length);

/** The value that a section of JSON holds. */
export const parsedJson = <T>(bytes: Uint8Array): T => JSON.parse(decoded(bytes)) as T;

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** The pieces in a row, and after them `slack` zeroes. */
export function concatenated(pieces: readonly Uint8Array[], slack = 0): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, slack));
  let end = 0;
  for (const piece of pieces) {
    whole.set(piece, end);
    end += piece.length;
  }
  return whole;
}
