/** An index of format 1 lacks some sections. It is read as if they said nothing. */
import { UsageError } from '../../base/errors.js';
import { Column, largeArray } from './column.js';
import type { CorpusIndex, Storage } from './corpus-index.js';

/** Runs, trees and tables that have only the empty string. */
const BLANK = /^(?:anchors|links|witnesses|enclosures|settings|turns|norms|values)\.(\w+)$/;

export function blankSection(name: string, storage: Storage): Column | undefined {
  const zeroes = (length: number): Column => new Column(largeArray(Uint8Array, length));
  const part = BLANK.exec(name)?.[1];
  if (part === 'text') return new Column(Uint8Array.of(10));
  if (part === 'starts') return new Column(Uint32Array.of(0, 1));
  if (part) return zeroes(1);
  if (name === 'typeNorms') return zeroes(storage.column('typeForms').length);
  if (name === 'stemPrefixes') return zeroes(storage.column('stems.from').length);
  return /^(?:normType|settingValue)/.test(name) ? zeroes(2) : undefined;
}

/** Refuses a question that needs what the index does not hold, since no hits would be a wrong answer. */
export function requireCurrent(index: CorpusIndex, what: string): void {
  if (index.version > 1) return;
  throw new UsageError(
    `this index is of an earlier release, and knows no ${what}; run \`make index\` to build it again`,
  );
}
