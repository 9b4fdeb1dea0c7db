import { UsageError } from '../../base/errors.js';
import { DeadlineError, QueryError } from '../../engine/query/query-error.js';
import type { Failure } from './answers.js';

/** What a client is told of an error that its request is to blame for. */
export function refusalOf(error: unknown): Failure | undefined {
  if (error instanceof QueryError) return { error: error.reason, code: 'query', position: error.position };
  if (error instanceof DeadlineError) return { error: error.message, code: 'timeout' };
  return error instanceof UsageError ? { error: error.message, code: 'request' } : undefined;
}
