/** Counts as lines of text: between tabs for `sort` and `awk`, or as CSV for a spreadsheet. */
import { printable } from '../../base/text/printable.js';
import { BYTE_ORDER_MARK, csvRow } from '../report/table.js';
import type { Collocate } from './collocations.js';
import type { Share } from './distribution.js';
import type { Frequencies, FrequencyOptions } from './frequencies.js';
import type { Keyword } from './keywords.js';
import { perMillion } from './measures.js';
import { itemsOfEntry } from './ranking.js';

export const TABLE_FORMATS = ['tsv', 'csv'] as const;
export type TableFormat = (typeof TABLE_FORMATS)[number];

/** A text must be printable already. */
type Cell = string | number;

export interface Table {
  readonly header: readonly string[];
  readonly rows: Iterable<readonly Cell[]>;
}

const rounded = (value: number): number => Number(value.toFixed(2));

/** `max` is for each list; 0 for all. */
export function frequencyTable({ items, lists }: Frequencies, options: FrequencyOptions, max: number): Table {
  const { by = 'form', per, examples = by === 'suffix' } = options;
  const names = items.names();
  function* rows(): Generator<Cell[]> {
    for (const list of lists) {
      const { group } = list;
      for (const entry of list.order.subarray(0, max || undefined)) {
        const count = list.counts[entry];
        const row = [
          count,
          printable(
            itemsOfEntry(list, entry)
              .map((item) => names[item])
              .join(' '),
          ),
        ];
        if (group) row.push(printable(group.name), rounded(perMillion(count, group.words)));
        if (list.examples) row.push(printable(list.examples(entry).join(', ')));
        yield row;
      }
    }
  }
  return {
    header: ['count', by, ...(per ? [per, 'per million'] : []), ...(examples ? ['examples'] : [])],
    rows: rows(),
  };
}

export const distributionTable = (shares: readonly Share[], per: string): Table => ({
  header: ['count', per, 'per million', 'words'],
  rows: shares.map((share) => [share.count, printable(share.name), rounded(share.perMillion), share.words]),
});

export const collocationTable = (rows: readonly Collocate[]): Table => ({
  header: ['count', 'collocate', 'frequency', 'logDice', 'log-likelihood'],
  rows: rows.map((row) => [
    row.count,
    printable(row.item),
    row.frequency,
    rounded(row.logDice),
    rounded(row.logLikelihood),
  ]),
});

export const keywordTable = (rows: readonly Keyword[]): Table => ({
  header: ['count', 'keyword', 'count in the rest', 'log-likelihood', 'log ratio'],
  rows: rows.map((row) => [
    row.count,
    printable(row.item),
    row.rest,
    rounded(row.logLikelihood),
    rounded(row.logRatio),
  ]),
});

/** A number is written as it is, since its minus sign starts no formula. */
const csvLine = (cells: readonly Cell[]): string =>
  `${cells.map((cell) => (typeof cell === 'number' ? cell : csvRow([cell]).slice(0, -2))).join(',')}\r\n`;

const tsvLine = (cells: readonly Cell[]): string => `${cells.join('\t')}\n`;

/** Only CSV has the header. */
export function* tableLines({ header, rows }: Table, format: TableFormat): Generator<string> {
  const lineOf = format === 'csv' ? csvLine : tsvLine;
  if (format === 'csv') yield BYTE_ORDER_MARK + csvLine(header);
  for (const row of rows) yield lineOf(row);
}
