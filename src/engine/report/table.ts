/** Hits as rows of TSV or CSV, which a spreadsheet reads as text and never as a formula. */

import { FIELDS } from '../../base/text/fields.js';
import { printable } from '../../base/text/printable.js';
import type { Formatter, ReportedHit, ReportOptions } from './formatter.js';

/** Tells a spreadsheet that a CSV file is UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet passes over spaces and opening quotes before it looks for a formula. */
function inert(text: string): string {
  const cell = printable(text);
  return /^[\s"]*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

export function csvRow(cells: readonly string[]): string {
  // A semicolon is quoted too, since German spreadsheets split at it.
  const quoted = cells.map(inert).map((cell) => (/[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell));
  return `${quoted.join(',')}\r\n`;
}

const tsvRow = (cells: readonly string[]): string => `${cells.map(inert).join('\t')}\n`;

type Columns = Record<string, (hit: ReportedHit) => string | null | undefined>;

const COLUMNS: Columns = {
  sentence: (hit) => hit.sentence,
  left: (hit) => hit.left.trim(),
  match: (hit) => hit.match,
  right: (hit) => hit.right.trim(),
  lemmas: (hit) => hit.tokens.map((token) => token.lemma ?? 'UNKNOWN').join(' '),
  tags: (hit) => hit.tokens.map((token) => token.tag).join(' '),
  reading: (hit) => hit.reading,
  document: (hit) => hit.document,
  title: (hit) => hit.title,
  author: (hit) => hit.author,
  date: (hit) => hit.date,
  page: (hit) => hit.page,
  facsimile: (hit) => hit.facsimile,
  file: (hit) => hit.file,
};

const OWN_COLUMNS: readonly string[] = FIELDS.filter(
  (name) => !['author', 'title', 'mentions', 'layer'].includes(name),
);

/** These follow `query` and `readings` too, so that no column of a released table moves. */
const LATER_COLUMNS: Columns = {
  norms: (hit) => hit.tokens.map((token) => token.norm).join(' '),
  layer: (hit) => hit.layer,
  from: (hit) => hit.period?.from,
  to: (hit) => hit.period?.to,
  certain: (hit) => hit.period && String(hit.period.certain),
  anchor: (hit) => hit.anchor,
  link: (hit) => hit.link,
  ...Object.fromEntries(OWN_COLUMNS.map((name) => [name, (hit: ReportedHit) => hit.fields[name]?.join(' | ')])),
  fields: ({ fields }) =>
    Object.entries(fields)
      .flatMap(([name, labels]) =>
        (FIELDS as readonly string[]).includes(name) ? [] : labels.map((label) => `${name}=${label}`),
      )
      .join(' | '),
  fit: (hit) => hit.fit,
};

export function tableFormatter(format: 'tsv' | 'csv', options: ReportOptions = {}): Formatter {
  const columns = { ...COLUMNS };
  if (options.queries) columns.query = (hit) => hit.query;
  if (options.dictionaryReadings)
    columns.readings = (hit) => hit.tokens.flatMap((token) => token.readings ?? []).join(' | ');
  Object.assign(columns, LATER_COLUMNS);
  const row = format === 'csv' ? csvRow : tsvRow;
  const cells = Object.values(columns);
  return {
    start: () => (format === 'csv' ? BYTE_ORDER_MARK : '') + row(Object.keys(columns)),
    add: (hit) => row(cells.map((cell) => cell(hit) ?? '')),
    end: () => '',
  };
}
