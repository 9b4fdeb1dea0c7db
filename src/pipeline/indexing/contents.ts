import { DataError } from '../../base/errors.js';
import { counted, listed } from '../make/wording.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf } from '../state/file-state.js';
import type { Recipe } from '../state/recipe.js';

/** What the index is to be built from. */
export interface Contents {
  readonly recipe: Recipe;
  readonly documents: readonly { stem: string; key: string }[];
  /** The sources that could not be tagged. Only `make -k` goes on without them. */
  readonly leftOut: readonly string[];
}

export const CONTENTS = 'contents.json';

export function contentsOf(out: OutputFolder): Contents {
  const contents = out.readRecord<Contents>(CONTENTS);
  if (contents) return contents;
  throw new DataError('nothing has been tagged here; run `make index`', { file: out.root });
}

/** Of an index that was merged from the segments with these keys. */
export const fingerprintOf = (keys: readonly string[]): string => digestOf(keys.join());

export const keysIn = ({ documents }: Contents): string[] => documents.map(({ key }) => key);

export function leftOutError(leftOut: readonly string[]): DataError {
  const files = counted(leftOut.length, 'file');
  return new DataError(`the index leaves out ${files} that could not be tagged: ${listed(leftOut, 50)}`);
}
