/** Staleness goes by content. A file's status only saves reading it again where nothing can have changed. */
import { createHash, type Hash } from 'node:crypto';
import { closeSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { errorCode, explainFileError } from '../../base/files/file-errors.js';
import { markedEncoding } from '../../base/files/text-file.js';

export interface FileState {
  readonly digest: string;
  /** A hash of size, times and inode when the digest was taken; 0 if they could not be trusted yet. */
  readonly stamp: number;
}

/** A file this young could change again without its times changing, on a file system with a coarse clock. */
const SETTLING_MS = 2000;

export const newHash = (): Hash => createHash('sha1');

export function digestOf(data: string | Uint8Array): string {
  return newHash().update(data).digest('hex');
}

/** The bytes of a name that is not UTF-8. */
export type Path = string | Buffer;

export function statusOf(path: Path): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw explainFileError(error, String(path));
  }
}

const fields = new Float64Array(4);
const halves = new Int32Array(fields.buffer);

/** Has 50 bits, so that a few stamps can be added up exactly. Writing the four numbers as text takes as long as `stat`. */
export function stampOf(status: Stats | undefined): number {
  if (!status) return 0;
  fields[0] = status.size;
  fields[1] = status.mtimeMs;
  fields[2] = status.ctimeMs;
  fields[3] = status.ino;
  let high = 1;
  let low = 2;
  for (let at = 0; at < halves.length; at++) {
    high = Math.imul(high ^ halves[at], 0x85ebca6b);
    high ^= high >>> 15;
    low = Math.imul(low + halves[at], 0xc2b2ae35);
    low ^= low >>> 13;
  }
  return (high >>> 0) * 2 ** 18 + (low >>> 14) + 1;
}

export function settledStampOf(status: Stats | undefined): number {
  return status && Math.abs(Date.now() - status.ctimeMs) > SETTLING_MS ? stampOf(status) : 0;
}

const block = Buffer.allocUnsafe(1 << 18);

/** A file's content. Each block is overwritten by the next. */
export function* blocksOf(path: Path, size = block.length): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    for (let count = 1; count > 0; ) {
      count = readSync(descriptor, block, 0, size, null);
      yield block.subarray(0, count);
    }
  } catch (error) {
    throw explainFileError(error, String(path));
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export const HEAD_BYTES = 1024;

/** The first characters of a file, however an editor saved it. */
export function headIn(bytes: Buffer): string {
  return new TextDecoder(markedEncoding(bytes)).decode(bytes.subarray(0, HEAD_BYTES));
}

export function headOf(path: Path): string {
  const [first] = blocksOf(path, HEAD_BYTES);
  return headIn(first);
}

/** `known` itself if the file is untouched since, and `undefined` if there is no file. */
export function stateOf(path: Path, known?: FileState): FileState | undefined {
  const status = statusOf(path);
  if (!status) return undefined;
  if (known?.stamp === stampOf(status)) return known;
  const stamp = settledStampOf(status);
  const hash = newHash();
  for (const bytes of blocksOf(path)) hash.update(bytes);
  const digest = hash.digest('hex');
  return known?.digest === digest && known.stamp === stamp ? known : { digest, stamp };
}
