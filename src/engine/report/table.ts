/** Hits as rows of TSV or CSV, which a spreadsheet reads as text and never as a formula. */

import { detached } from '../../base/text/detached.js';
import { NO_LEMMA } from '../../base/text/document.js';
import { FIELDS } from '../../base/text/fields.js';
import { printable } from '../../base/text/printable.js';
import type { HitToken } from '../search/types.js';
import type { Formatter, ReportedHit, ReportOptions } from './formatter.js';

/** Tells a spreadsheet that a CSV file is UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet passes over spaces and opening quotes before it looks for a formula. */
function inert(text: string): string {
  const cell = printable(text);
  return /^[\s"]*[=+\-@]/.test(cell) ? `'${cell}` : cell;
}

/** A semicolon is quoted too, since German spreadsheets split at it. */
function csvCell(text: string): string {
  const cell = inert(text);
  return /[",;]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell;
}

export const csvRow = (cells: readonly string[]): string => `${cells.map(csvCell).join(',')}\r\n`;

/** Columns side by side. Where `isSame` says that two hits have the same cells in them, those are written once. */
interface Columns {
  readonly cells: Readonly<Record<string, (hit: ReportedHit) => string | null | undefined>>;
  isSame?(a: ReportedHit, b: ReportedHit): boolean;
}

function ofTokens(part: (token: HitToken) => string): (hit: ReportedHit) => string {
  return ({ tokens }) => (tokens.length === 1 ? part(tokens[0]) : tokens.map(part).join(' '));
}

const TEXT: Columns = {
  cells: {
    sentence: (hit) => hit.sentence,
    left: (hit) => hit.left.trim(),
    match: (hit) => hit.match,
    right: (hit) => hit.right.trim(),
    lemmas: ofTokens((token) => token.lemma ?? NO_LEMMA),
    tags: ofTokens((token) => token.tag),
  },
};

const SOURCE: Columns = {
  cells: {
    reading: (hit) => hit.reading,
    document: (hit) => hit.document,
    title: (hit) => hit.title,
    author: (hit) => hit.author,
    date: (hit) => hit.date,
    page: (hit) => hit.page,
    facsimile: (hit) => hit.facsimile,
    file: (hit) => hit.file,
  },
  isSame: (a, b) =>
    a.reading === b.reading &&
    a.document === b.document &&
    a.title === b.title &&
    a.author === b.author &&
    a.date === b.date &&
    a.page === b.page &&
    a.facsimile === b.facsimile &&
    a.file === b.file,
};

const QUERY: Columns = { cells: { query: (hit) => hit.query } };
const ENTRIES: Columns = {
  cells: { readings: (hit) => hit.tokens.flatMap((token) => token.readings ?? []).join(' | ') },
};
const NORMS: Columns = { cells: { norms: ofTokens((token) => token.norm) } };

const BUILT_IN: readonly string[] = FIELDS;
const IN_OWN_COLUMNS = BUILT_IN.filter((name) => !['author', 'title', 'mentions', 'layer'].includes(name));

const SETTING: Columns = {
  cells: {
    layer: (hit) => hit.layer,
    from: (hit) => hit.period?.from,
    to: (hit) => hit.period?.to,
    certain: (hit) => hit.period && String(hit.period.certain),
    anchor: (hit) => hit.anchor,
    link: (hit) => hit.link,
    ...Object.fromEntries(IN_OWN_COLUMNS.map((name) => [name, (hit: ReportedHit) => hit.fields[name]?.join(' | ')])),
    fields: ({ fields }) =>
      Object.entries(fields)
        .flatMap(([name, labels]) => (BUILT_IN.includes(name) ? [] : labels.map((label) => `${name}=${label}`)))
        .join(' | '),
    fit: (hit) => hit.fit,
  },
  isSame: (a, b) =>
    a.fields === b.fields &&
    a.layer === b.layer &&
    a.period === b.period &&
    a.anchor === b.anchor &&
    a.link === b.link &&
    a.fit === b.fit,
};

export function tableFormatter(format: 'tsv' | 'csv', options: ReportOptions = {}): Formatter {
  const [cellOf, separator, end] = format === 'csv' ? [csvCell, ',', '\r\n'] : [inert, '\t', '\n'];
  // New columns go last, so that none of a released table moves.
  const groups = [
    TEXT,
    SOURCE,
    ...(options.queries ? [QUERY] : []),
    ...(options.dictionaryReadings ? [ENTRIES] : []),
    NORMS,
    SETTING,
  ];
  const writers = groups.map(({ cells, isSame }, group) => {
    const values = Object.values(cells);
    let last: { hit: ReportedHit; text: string } | undefined;
    return (hit: ReportedHit): string => {
      if (last && isSame?.(last.hit, hit)) return last.text;
      let text = '';
      for (let at = 0; at < values.length; at++)
        text += (group + at > 0 ? separator : '') + cellOf(values[at](hit) ?? '');
      if (isSame) last = { hit, text: detached(text) };
      return text;
    };
  });
  const header = groups.flatMap(({ cells }) => Object.keys(cells)).join(separator);
  return {
    start: () => (format === 'csv' ? BYTE_ORDER_MARK : '') + header + end,
    add: (hit) => writers.reduce((row, write) => row + write(hit), '') + end,
    end: () => '',
  };
}
