import { join } from 'node:path';
import { CONTENTS, type Contents } from '../indexing/contents.js';
import type { Settings } from '../make/settings.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { statusOf } from './file-state.js';
import { outputName, type Receipt, readReceipts, removeOutputs, writeReceipt } from './receipts.js';
import { type Recipe, recipeFor } from './recipe.js';
import { findDocuments } from './sources.js';
import { type Standing, standingOf } from './staleness.js';

/** How a corpus and its outputs stand. */
export interface Survey {
  readonly out: OutputFolder;
  readonly recipe: Recipe;
  readonly standings: readonly Standing[];
  /** The receipts of sources that were deleted or renamed. A source that GLOB leaves out keeps its outputs. */
  readonly orphans: readonly Receipt[];
}

export function survey(settings: Settings, isDry: boolean): Survey {
  const out = new OutputFolder(settings.out);
  const receipts = readReceipts(out);
  const documents = findDocuments(settings, receipts);
  const recipe = recipeFor(settings, out, isDry);
  const standings = documents.map((document) => standingOf(document, receipts.get(document.stem), recipe, out));
  for (const { stem } of documents) receipts.delete(stem);
  const isGone = ({ name, isSingle }: Receipt): boolean => !isSingle && !statusOf(join(settings.corpus, name));
  return { out, recipe, standings, orphans: [...receipts.values()].filter(isGone) };
}

/** Absent while a document is stale. */
export function contentsIn({ recipe, standings }: Survey): Contents | undefined {
  if (standings.some(({ stale }) => stale.length > 0)) return undefined;
  const documents = standings.map(({ receipt: { name, stem, segment } }) => ({
    name,
    stem,
    inputs: segment?.inputs ?? '',
  }));
  return { recipe, documents };
}

/** Removes orphaned outputs, notes files that were only touched, and once nothing is stale records the contents. */
export function settle(found: Survey, say: (message: string) => void): void {
  const { out, standings, orphans } = found;
  for (const receipt of orphans) {
    removeOutputs(out, receipt);
    say(`Removed ${out.path(outputName(receipt, 'tagged'))}: its source is gone.`);
  }
  for (const { receipt, isRestamped, stale } of standings)
    if (isRestamped && stale.length === 0) writeReceipt(out, receipt);
  const contents = contentsIn(found);
  if (contents) out.updateRecord(CONTENTS, contents);
}
