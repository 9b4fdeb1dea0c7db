import { DataError } from '../../base/errors.js';
import { counted, listed } from '../make/wording.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf } from '../state/file-state.js';
import { nameList, namesIn } from '../state/name-list.js';
import type { Recipe } from '../state/recipe.js';

/** What the index is to be built from. */
export interface Contents {
  readonly recipe: Recipe;
  /** For each document: what its outputs' names start with, and its segment's key. */
  readonly stems: readonly string[];
  readonly keys: readonly string[];
  /** The sources that could not be tagged. Only `make -k` goes on without them. */
  readonly leftOut: readonly string[];
}

type Stored = Omit<Contents, 'stems' | 'keys'> & Readonly<Record<'stems' | 'keys', string>>;

const CONTENTS = 'contents.json';

export function saveContents(out: OutputFolder, contents: Contents): void {
  const stored: Stored = { ...contents, stems: nameList(contents.stems), keys: nameList(contents.keys) };
  out.updateRecord(CONTENTS, stored);
}

export function contentsOf(out: OutputFolder): Contents {
  const stored = out.readRecord<Stored>(CONTENTS);
  if (stored?.keys) return { ...stored, stems: namesIn(stored.stems), keys: namesIn(stored.keys) };
  throw new DataError('nothing has been tagged here; run `make index`', { file: out.root });
}

/** Of an index that was merged from the segments with these keys. */
export const fingerprintOf = (keys: readonly string[]): string => digestOf(keys.join());

export function leftOutError(leftOut: readonly string[]): DataError {
  const files = counted(leftOut.length, 'file');
  return new DataError(`the index leaves out ${files} that could not be tagged: ${listed(leftOut, 50)}`);
}
