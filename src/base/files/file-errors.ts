import { DataError } from '../errors.js';

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'is a folder, not a file',
  ENOTDIR: 'a part of this path is not a folder',
  EEXIST: 'a file is in the way',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is larger than the system allows',
  EROFS: 'the file system is read-only',
  ELOOP: 'the links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** The `ENOENT`-style code of a system error. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined;
}

/** Words a file system error for users, naming `file` or else the error's own path. Other errors pass through. */
export function explainFileError(error: unknown, file?: string): unknown {
  const cause = SYSTEM_CAUSES[errorCode(error) ?? ''];
  if (!cause) return error;
  const path = file ?? (error as NodeJS.ErrnoException).path;
  return new DataError(cause, path === undefined ? undefined : { file: path });
}

/** For work that only saves time, such as writing a cache: where it fails, as in a read-only folder, nothing is said. */
export function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

export function messageOf(error: unknown): string {
  const explained = explainFileError(error);
  return explained instanceof Error ? explained.message : String(explained);
}
