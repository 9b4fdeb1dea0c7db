import { DataError } from '../../base/errors.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf } from '../state/file-state.js';
import type { Recipe } from '../state/recipe.js';

/** What the index is to be built from. */
export interface Contents {
  readonly recipe: Recipe;
  readonly documents: readonly { name: string; stem: string; inputs: string }[];
}

export const CONTENTS = 'contents.json';

export function contentsOf(out: OutputFolder): Contents {
  const contents = out.readRecord<Contents>(CONTENTS);
  if (contents) return contents;
  throw new DataError('nothing has been tagged here; run `make index`', { file: out.root });
}

export function fingerprintOf({ documents }: Contents): string {
  return digestOf(JSON.stringify(documents));
}
