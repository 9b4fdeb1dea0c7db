/** What the pool and its workers say to each other. */
import type { Corpus } from '../../api/library.js';
import { DataError, UsageError } from '../../base/errors.js';
import { explainFileError } from '../../base/files/file-errors.js';
import { DeadlineError, QueryError } from '../../engine/query/query-error.js';

/**
 * A kind of work for the pool; the worker entry lists them all. Input and output must survive `structuredClone`.
 * A job may be stopped at any point and started again, so it must change nothing outside its thread.
 */
export interface Job<Input, Output, Context = Corpus> {
  readonly name: string;
  run(context: Context, input: Input): Output | Promise<Output>;
}

export interface Order {
  readonly name: string;
  readonly input: unknown;
}

interface PackedError {
  /** An index into `ERROR_CLASSES`. */
  readonly kind: number;
  readonly fields: { readonly name: string; readonly message: string };
}

export type Reply = 'ready' | { readonly output: unknown } | { readonly error: PackedError };

/** The narrowest first. A message between threads keeps neither an error's class nor its own fields. */
const ERROR_CLASSES = [QueryError, DeadlineError, UsageError, DataError, Error];

export function packError(thrown: unknown): PackedError {
  const explained = explainFileError(thrown);
  const error = explained instanceof Error ? explained : new Error(String(explained));
  const kind = ERROR_CLASSES.findIndex((errorClass) => error instanceof errorClass);
  return { kind, fields: { ...JSON.parse(JSON.stringify(error)), name: error.name, message: error.message } };
}

export function unpackError({ kind, fields }: PackedError): Error {
  return Object.assign(Object.setPrototypeOf(new Error(), ERROR_CLASSES[kind].prototype), fields);
}
