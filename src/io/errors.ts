/** A place in a user's file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export function describePlace(place: Place): string {
  return [place.file, place.line, place.column].filter((part) => part !== undefined).join(':');
}

/** Bad data or a failed step: shown without a stack trace, exit status 1. */
export class DataError extends Error {
  override readonly name: string = 'DataError';

  constructor(
    cause: string,
    readonly place?: Place,
  ) {
    super(place ? `${describePlace(place)}: ${cause}` : cause);
  }
}

/** A bad command line or query: shown without a stack trace, exit status 2. */
export class UsageError extends Error {
  override readonly name: string = 'UsageError';
}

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

export function messageOf(error: unknown): string {
  const explained = explainFileError(error);
  return explained instanceof Error ? explained.message : String(explained);
}
