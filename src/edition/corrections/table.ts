/** The editors' table of corrections. docs/corrections.md describes it. */
import { DataError, describePlace } from '../../base/errors.js';
import { type Row, readTable, tableLine } from '../../base/files/table.js';
import { fold } from '../../base/text/fold.js';
import { printable } from '../../base/text/printable.js';
import { collapseSpaces } from '../../base/text/spaces.js';

const COLUMNS = ['document', 'before', 'form', 'after', 'tag', 'lemma'] as const;
type Column = (typeof COLUMNS)[number];

/** One line of the table. What it leaves open is empty. */
export type Correction = Readonly<Record<Column, string>>;

export interface CorrectionLine extends Correction {
  readonly line: number;
}

/** The names that the same columns have in a table of hits and in a tagged file. */
const OTHER_NAMES: Readonly<Record<string, Column>> = { left: 'before', match: 'form', right: 'after', pos: 'tag' };
const REMARKS = /^(?:notes?|comments?)$/;

export const hasContext = ({ before, after }: Correction): boolean => before !== '' || after !== '';

/** Equal for lines that fit the same words of a document. */
export const placeOf = ({ before, form, after }: Correction): string => `${before}\t${form}\t${after}`;

function namesIn({ cells }: Row): string[] {
  return cells
    .map((cell) => cell.toLowerCase())
    .map((name) => (Object.hasOwn(OTHER_NAMES, name) ? OTHER_NAMES[name] : name));
}

function isHeader(row: Row): boolean {
  const names = namesIn(row);
  return names.includes('form') && (names.includes('tag') || names.includes('lemma'));
}

/** Stricter than `isHeader`, since `Form` and `Tag` are also words that a line may hold. */
function isRepeatedHeader(row: Row): boolean {
  return COLUMNS.every((column) => namesIn(row).includes(column));
}

/** A misspelt `before` must not turn a correction of one place into one of all. */
function checkHeader(header: Row, below: readonly Row[], file: string): void {
  const names = namesIn(header);
  const place = { file, line: header.line };
  const twice = COLUMNS.find((column) => names.indexOf(column) !== names.lastIndexOf(column));
  if (twice) throw new DataError(`two columns are named ${twice}`, place);
  const missing = COLUMNS.filter((column) => !names.includes(column));
  const isUsed = (column: number): boolean => below.some(({ cells }) => cells[column]);
  const unknown = names.findIndex((name, column) =>
    name ? !COLUMNS.includes(name as Column) && !REMARKS.test(name) : isUsed(column),
  );
  if (unknown < 0 || missing.length === 0) return;
  const choices = `${missing.join(', ')} or note`;
  const cause = names[unknown]
    ? `the column "${header.cells[unknown]}" is unknown`
    : `column ${unknown + 1} has no name`;
  throw new DataError(`${cause}; name it ${choices}`, place);
}

function faultIn({ form, tag, lemma }: Correction, { cells }: Row, width: number): string | undefined {
  if (cells.slice(width).some(Boolean))
    return 'it has more cells than the header; put quotes around a cell that holds the separator';
  if (form === '') return 'it has no form';
  if (tag === '' && lemma === '') return 'it has neither a tag nor a lemma';
  return tag.includes(' ') ? `the tag "${tag}" holds a space` : undefined;
}

/** `warn` hears of each line that is skipped. A title may precede the header, and the header may be repeated. */
export function readCorrections(file: string, warn: (message: string) => void): CorrectionLine[] {
  const rows = readTable(file, isHeader).filter(
    ({ cells }) => !cells[0].startsWith('#') || cells.slice(1).some(Boolean),
  );
  const start = rows.findIndex(isHeader);
  if (start < 0 && rows.length > 0) {
    throw new DataError(`the table needs a header that names its columns: ${COLUMNS.join(', ')}`, {
      file,
      line: rows[0].line,
    });
  }
  const corrections: CorrectionLine[] = [];
  let names: string[] = [];
  for (const [at, row] of rows.entries()) {
    const skip = (cause: string): void => warn(`${describePlace({ file, line: row.line })}: line skipped: ${cause}`);
    if (at === start || isRepeatedHeader(row)) {
      checkHeader(row, rows.slice(at + 1), file);
      names = namesIn(row);
    } else if (at > start) {
      const cell = (column: Column): string => printable(row.cells[names.indexOf(column)] ?? '');
      const words = Object.fromEntries(COLUMNS.map((column) => [column, collapseSpaces(fold(cell(column)))]));
      const correction = { ...(words as Correction), document: cell('document'), line: row.line };
      const fault = faultIn(correction, row, names.length);
      if (fault) skip(fault);
      else corrections.push(correction);
    } else if (
      row.cells
        .join('\t')
        .split(/[\t;,]/)
        .filter(Boolean).length > 2
    )
      skip('it stands above the header');
  }
  return corrections;
}

export const CORRECTIONS_HEADER = tableLine([...COLUMNS, 'note']);

export function correctionLine(correction: Correction, note: string): string {
  return tableLine([...COLUMNS.map((column) => correction[column]), note].map(printable));
}
