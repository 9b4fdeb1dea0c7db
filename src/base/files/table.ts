/** Tables that people keep in a spreadsheet: separated by tabs, semicolons or commas, in any usual encoding. */
import { readText } from './text-file.js';

export interface Row {
  /** Where it starts, from 1. */
  readonly line: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

/** What a spreadsheet would take for a formula, after any apostrophes that keep it from doing so. */
const FORMULA = /^'*[\s"]*[=+\-@]/;

function plainCell(cell: string): string {
  const text = cell.trim();
  if (text[0] === "'" && FORMULA.test(text)) return text.slice(1);
  return /^="[^"]*"$/.test(text) ? text.slice(2, -1) : text;
}

/**
 * A cell and what ends it, for each separator. A quotation mark is a word in these tables, and people who type one do
 * not escape it. So a cell counts as quoted only if its closing mark ends it, and if it holds no tab.
 */
const CELLS = ['\t', ';', ','].map(
  (separator) => new RegExp(`(?: *"((?:[^"\\t]|"")*)" *|([^${separator}\\n]*))(${separator}|\\n|$)`, 'y'),
);

function cellsAt(text: string, start: number, cell: RegExp): { cell: RegExp; cells: string[]; end: number } {
  const cells: string[] = [];
  cell.lastIndex = start;
  for (;;) {
    const [, quoted, bare, after] = cell.exec(text) as RegExpExecArray;
    cells.push(plainCell(quoted?.replaceAll('""', '"') ?? bare));
    if (after === '' || after === '\n') return { cell, cells, end: cell.lastIndex };
  }
}

/** The rows that are not empty. Each header shows the separator for the rows below it, so tables can be joined. */
export function readTable(file: string, isHeader: (row: Row) => boolean): Row[] {
  const text = readText(file).replaceAll('\ufeff', '');
  const rows: Row[] = [];
  let known: RegExp | undefined;
  for (let [start, line] = [0, 1]; start < text.length; ) {
    const usual = cellsAt(text, start, known ?? CELLS[0]);
    const others = known && usual.cells.length > 1 ? [] : CELLS.map((cell) => cellsAt(text, start, cell));
    const header = others.find(({ cells }) => isHeader({ line, cells }));
    const { cells, end } = header ?? usual;
    known = header?.cell ?? known;
    if (cells.some(Boolean)) rows.push({ line, cells });
    line += text.slice(start, end).split('\n').length - 1;
    start = end;
  }
  return rows;
}

/** A line that a spreadsheet shows as text, and that `readTable` reads back as it was. */
export function tableLine(cells: readonly string[]): string {
  const inert = cells.map((cell) => (FORMULA.test(cell) ? `'${cell}` : cell));
  return `${inert.map((cell) => (cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell)).join('\t')}\n`;
}
