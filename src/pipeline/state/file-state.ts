/** Staleness goes by content. A file's status only saves reading it again where nothing can have changed. */
import { createHash, type Hash } from 'node:crypto';
import { closeSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { errorCode, explainFileError } from '../../base/files/file-errors.js';

export interface FileState {
  readonly digest: string;
  /** Size, times and inode when the digest was taken; empty if they could not be trusted yet. */
  readonly stamp: string;
}

/** A file this young could change again without its times changing, on a file system with a coarse clock. */
const SETTLING_MS = 2000;

export const newHash = (): Hash => createHash('sha1');

export function digestOf(data: string | Uint8Array): string {
  return newHash().update(data).digest('hex');
}

export function statusOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (errorCode(error) === 'ENOTDIR') return undefined;
    throw explainFileError(error, path);
  }
}

export function stampOf({ size, mtimeMs, ctimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ctimeMs} ${ino}`;
}

export function settledStampOf(status: Stats | undefined): string {
  return status && Math.abs(Date.now() - status.ctimeMs) > SETTLING_MS ? stampOf(status) : '';
}

function withFile<T>(path: string, use: (descriptor: number) => T): T {
  try {
    const descriptor = openSync(path, 'r');
    try {
      return use(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw explainFileError(error, path);
  }
}

const block = Buffer.allocUnsafe(1 << 18);

/** The first characters of a file. */
export function headOf(path: string): string {
  return withFile(path, (descriptor) => block.toString('utf8', 0, readSync(descriptor, block, 0, 200, 0)));
}

/** `known` itself if the file is untouched since, and `undefined` if there is no file. */
export function stateOf(path: string, known?: FileState): FileState | undefined {
  const status = statusOf(path);
  if (!status) return undefined;
  if (known?.stamp === stampOf(status)) return known;
  const stamp = settledStampOf(status);
  const hash = newHash();
  withFile(path, (descriptor) => {
    for (let count = readSync(descriptor, block); count > 0; count = readSync(descriptor, block)) {
      hash.update(block.subarray(0, count));
    }
  });
  const digest = hash.digest('hex');
  return known?.digest === digest && known.stamp === stamp ? known : { digest, stamp };
}
