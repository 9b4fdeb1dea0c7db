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
