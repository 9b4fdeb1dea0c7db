import { UsageError } from '../../base/errors.js';
import { host } from '../../base/host.js';

/** The text of a query, or of a node in a subgraph file. */
export interface QuerySource {
  readonly text: string;
}

/** Where a part of a query was written. */
export interface Site {
  readonly source: QuerySource;
  readonly position: number;
}

const SHOWN_AROUND = 60;

function caretUnder(text: string, position: number): string {
  const printable = (part: string): string => part.replace(/[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu, ' ');
  const start = Math.max(0, position - SHOWN_AROUND);
  const before = (start > 0 ? '…' : '') + printable(text.slice(start, position));
  const after = printable(text.slice(position, position + SHOWN_AROUND));
  const width = [...before.replace(/[\p{M}\p{Cf}]/gu, '')].length;
  return `  ${before}${after}${position + SHOWN_AROUND < text.length ? '…' : ''}\n  ${' '.repeat(width)}^`;
}

/** A query that cannot be run. The message is the reason, and below it the query with a caret under the place. */
export class QueryError extends UsageError {
  override readonly name: string = 'QueryError';
  /** The offset in the query as it was typed, in UTF-16 code units. For a fault in a subgraph, that of its call. */
  readonly position: number;
  /** Two lines: the query, and the caret. */
  readonly caret: string;

  constructor(
    readonly reason: string,
    { source, position }: Site,
  ) {
    const caret = caretUnder(source.text, position);
    super(`${reason}\n${caret}`);
    this.position = position;
    this.caret = caret;
  }
}

/** A search that ran past its deadline. */
export class DeadlineError extends UsageError {
  override readonly name: string = 'DeadlineError';

  constructor() {
    super('the search took too long and was stopped; narrow the query or search fewer documents');
  }
}

export function checkDeadline(deadline: number | undefined): void {
  if (deadline !== undefined && host.now() > deadline) throw new DeadlineError();
}
