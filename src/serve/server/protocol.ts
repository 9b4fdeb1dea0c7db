/** The socket protocol: a line of JSON asks, and lines of JSON answer. See docs/commands.md. */

import * as v from 'valibot';
import { UsageError } from '../../base/errors.js';
import { messageOf } from '../../base/files/file-errors.js';
import { QueryError } from '../../engine/query/query-error.js';
import { SYNTAXES } from '../../engine/search/types.js';

export const LONGEST_REQUEST = 1 << 22;

const integer = (least: number) => v.pipe(v.number(), v.safeInteger(), v.minValue(least));

const REQUEST = v.strictObject({
  query: v.string(),
  files: v.optional(v.array(v.string())),
  folder: v.optional(v.string()),
  max: v.optional(integer(0), 25),
  threads: v.optional(integer(1), 1),
  count: v.optional(v.boolean()),
  syntax: v.optional(v.picklist(SYNTAXES)),
  match: v.optional(v.picklist(['longest', 'shortest', 'all'])),
  readings: v.optional(v.picklist(['all', 'main'])),
  wildcards: v.optional(v.boolean()),
  doc: v.optional(v.string()),
  from: v.optional(integer(0)),
  to: v.optional(integer(0)),
  where: v.optional(v.array(v.string())),
  within: v.optional(v.string()),
  outside: v.optional(v.array(v.string())),
  dictionaryReadings: v.optional(v.boolean()),
});

/** As a client writes it. */
export type Request = v.InferInput<typeof REQUEST>;
/** With its defaults. */
export type CheckedRequest = v.InferOutput<typeof REQUEST>;

export interface Failure {
  readonly error: string;
  /** The exit status that fits: 2 for a bad request or query, else 1. */
  readonly status: 1 | 2;
  /** Of the fault in the query. */
  readonly position?: number;
}

/** The lines of an answer that are not hits. The last is `done` or a failure. */
export type Notice = { readonly warning: string } | { readonly done: true; readonly count: number } | Failure;

export function parseRequest(line: string): CheckedRequest {
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch {
    throw new UsageError('a request is one line of JSON, such as {"query": "Kreis"}');
  }
  const result = v.safeParse(REQUEST, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new UsageError(`bad request: ${v.getDotPath(issue) ?? 'the line'}: ${issue.message}`);
}

export function failureOf(error: unknown): Failure {
  const status = error instanceof UsageError ? 2 : 1;
  return { error: messageOf(error), status, ...(error instanceof QueryError && { position: error.position }) };
}
