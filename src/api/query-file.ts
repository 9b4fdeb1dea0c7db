import { dirname } from 'node:path';
import { describePlace, UsageError } from '../base/errors.js';
import type { Line } from '../base/files/lines.js';
import { readItems } from '../base/files/lists.js';
import type { QueryOptions } from '../engine/corpus.js';
import { checkQuery } from '../engine/syntaxes.js';

/** A query whose syntax is right, with the options that find its subgraphs. */
export interface CheckedQuery {
  readonly text: string;
  readonly options: QueryOptions;
}

function checked(line: Line, options: QueryOptions): CheckedQuery {
  let failure: UsageError | undefined;
  for (const graphs of options.graphs === undefined ? [{ folder: dirname(line.file) }, undefined] : [options.graphs]) {
    try {
      checkQuery(line.text, { ...options, graphs });
      return { text: line.text, options: { ...options, graphs } };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      failure ??= error;
    }
  }
  throw new UsageError(`${describePlace(line)}: ${failure?.message}`);
}

/**
 * The queries of a file: one a line, beside blank lines and `#` comments. A bad one is named by its line. Without
 * `options.graphs`, subgraphs lie beside the file, or else in the current folder.
 */
export function readQueries(file: string, options: QueryOptions): CheckedQuery[] {
  const lines = readItems(file);
  if (lines.length === 0) throw new UsageError(`${file}: the file holds no query`);
  return lines.map((line) => checked(line, options));
}
