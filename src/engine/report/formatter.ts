import type { Hit } from '../search/types.js';

export interface ReportedHit extends Hit {
  /** The query that found it, where a report holds the hits of several. */
  readonly query?: string;
}

/** Turns hits into text as they come: `start()`, then `add` for each hit, then `end()`, joined. */
export interface Formatter {
  start(): string;
  add(hit: ReportedHit): string;
  end(): string;
}

export interface ReportOptions {
  /** For `kwic`: the columns that a line should fit into. */
  readonly width?: number;
  /** For `kwic`: whether to use a terminal's colours. */
  readonly colour?: boolean;
  /** For `tsv` and `csv`: adds the column `query`. */
  readonly queries?: boolean;
  /** For `tsv` and `csv`: adds the column `readings`. */
  readonly dictionaryReadings?: boolean;
}

/** The citation, after the document's name where it is a bare number and so says nothing alone. */
export function fullCitation({ sentence, document }: Pick<Hit, 'sentence' | 'document'>): string {
  return /^[\d.]*$/.test(sentence) ? `${document}:${sentence}` : sentence;
}
