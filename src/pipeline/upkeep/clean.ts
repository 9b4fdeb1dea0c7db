import { readdirSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { DataError } from '../../base/errors.js';
import { findSavedQueries } from '../indexing/saved-queries.js';
import type { Settings } from '../make/settings.js';
import type { Say } from '../make/wording.js';
import {
  CHANGED,
  CORPUS_DICTIONARY,
  looksOwn,
  OutputFolder,
  removeIfEmpty,
  STATE,
  UNKNOWN_WORDS,
} from '../outputs/output-folder.js';
import { removeOutputs } from '../outputs/xml-outputs.js';
import { DerivedFiles } from '../state/derived.js';
import { statusOf } from '../state/file-state.js';
import { Ledger } from '../state/ledger.js';
import { type Document, type Receipt, receiptIn } from '../state/receipts.js';
import { findSources } from '../state/sources.js';

function documentsOf(settings: Settings): Document[] {
  try {
    return findSources(settings).documents;
  } catch (error) {
    if (error instanceof DataError) return [];
    throw error;
  }
}

/** All that may have outputs. A run that was killed can leave one without its receipt. */
function receiptsFor(settings: Settings, out: OutputFolder): Iterable<Receipt> {
  const receipts = new Map<string, Receipt>();
  for (const { name, stem } of [...documentsOf(settings), ...new Ledger(out).entries])
    receipts.set(stem, { name, stem });
  for (const receipt of out.recordsIn('receipts').flatMap((record) => receiptIn(out, record) ?? []))
    receipts.set(receipt.stem, receipt);
  return receipts.values();
}

/** Removes what the pipeline wrote, file by file, and keeps a copy of what people changed. Gives the number of files. */
export function clean(settings: Settings, say: Say): number {
  const out = new OutputFolder(settings.out);
  if (!statusOf(out.root)) return 0;
  let count = 0;
  for (const receipt of receiptsFor(settings, out)) count += removeOutputs(out, receipt, say);
  const derived = new DerivedFiles(out, say);
  const results = findSavedQueries(settings).map(({ result }) => result);
  const unrecorded = [CORPUS_DICTIONARY, UNKNOWN_WORDS, ...results].filter((name) => looksOwn(out.path(name)));
  for (const name of new Set([...derived.names, ...unrecorded])) {
    if (!statusOf(out.path(name))?.isFile()) continue;
    derived.remove(name);
    count++;
  }
  if (looksOwn(out.path(out.index))) {
    out.remove(out.index);
    count++;
  }
  for (const name of statusOf(out.path(STATE)) ? readdirSync(out.path(STATE)) : []) {
    if (name === CHANGED) say(`Kept ${out.path(STATE, CHANGED)}, which has the files that were changed by hand.`);
    else rmSync(out.path(STATE, name), { recursive: true, force: true });
  }
  removeIfEmpty(out.path(STATE));
  if (![resolve('.'), resolve(settings.corpus)].includes(resolve(out.root))) removeIfEmpty(out.root);
  return count;
}
