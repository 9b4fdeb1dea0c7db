/** Tables that people keep in a spreadsheet: separated by tabs, semicolons or commas, in any usual encoding. */
import { readText } from './text-file.js';

export interface Row {
  /** Where it starts, from 1. */
  readonly line: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

const SEPARATORS = ['\t', ';', ','];
/** What a spreadsheet would take for a formula, after any apostrophes that keep it from doing so. */
const FORMULA = /^'*[\s"]*[=+\-@]/;

function plainCell(cell: string): string {
  const text = cell.trim();
  if (text[0] === "'" && FORMULA.test(text)) return text.slice(1);
  return /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

/**
 * A quotation mark is a word in these tables, and people who type them do not escape it. So a cell counts as quoted
 * only if its closing mark ends it, and if it holds no tab.
 */
function rowsIn(text: string, separator: string): Row[] {
  const cell = new RegExp(`(?: *"((?:[^"\\t]|"")*)" *|([^${separator}\\n]*))(${separator}|\\n|$)`, 'y');
  const rows: Row[] = [];
  for (let line = 1; cell.lastIndex < text.length; line++) {
    const row = { line, cells: [] as string[] };
    for (let end = separator; end === separator; ) {
      const [, quoted, bare, after] = cell.exec(text) as RegExpExecArray;
      row.cells.push(plainCell(quoted?.replaceAll('""', '"') ?? bare));
      if (quoted) line += quoted.split('\n').length - 1;
      end = after;
    }
    if (row.cells.some(Boolean)) rows.push(row);
  }
  return rows;
}

/** The rows that are not empty, split so that one of them is a header. Without any header they are split at tabs. */
export function readTable(file: string, isHeader: (row: Row) => boolean): Row[] {
  // Files that were joined have a byte-order mark in the middle.
  const text = readText(file).replaceAll('\ufeff', '');
  for (const separator of SEPARATORS) {
    const rows = rowsIn(text, separator);
    if (rows.some(isHeader)) return rows;
  }
  return rowsIn(text, SEPARATORS[0]);
}

/** A line that a spreadsheet shows as text, and that `readTable` reads back as it was. */
export function tableLine(cells: readonly string[]): string {
  const inert = cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell));
  return `${inert.map((cell) => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t')}\n`;
}
