import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { DataError } from '../../base/errors.js';
import type { Settings } from '../make/settings.js';
import {
  CORPUS_DICTIONARY,
  INDEX,
  looksOwn,
  OutputFolder,
  removeIfEmpty,
  STATE,
  UNKNOWN_WORDS,
} from '../outputs/output-folder.js';
import { DerivedFiles } from '../state/derived.js';
import { statusOf } from '../state/file-state.js';
import { outputName, readReceipts, removeOutputs } from '../state/receipts.js';
import { findDocuments } from '../state/sources.js';

/** The names that outputs would have. A run that was killed can leave one without its receipt. */
function possibleOutputs(settings: Settings): string[] {
  try {
    return findDocuments(settings, new Map()).flatMap((document) => [
      outputName(document, 'norm'),
      outputName(document, 'tagged'),
    ]);
  } catch (error) {
    if (error instanceof DataError) return [];
    throw error;
  }
}

/** Removes what the pipeline wrote, file by file, and nothing else. Gives the number of files. */
export function clean(settings: Settings): number {
  const out = new OutputFolder(settings.out);
  if (!statusOf(out.root)) return 0;
  let count = 0;
  for (const receipt of readReceipts(out).values()) count += removeOutputs(out, receipt);
  const recorded = new DerivedFiles(out).names;
  if (recorded.includes(CORPUS_DICTIONARY)) recorded.push(INDEX);
  const unrecorded = [INDEX, CORPUS_DICTIONARY, UNKNOWN_WORDS, ...possibleOutputs(settings)];
  for (const name of new Set([...recorded, ...unrecorded.filter((name) => looksOwn(out.path(name)))])) {
    if (!statusOf(out.path(name))?.isFile()) continue;
    out.remove(name);
    count++;
  }
  rmSync(out.path(STATE), { recursive: true, force: true });
  if (![resolve('.'), resolve(settings.corpus)].includes(resolve(out.root))) removeIfEmpty(out.root);
  return count;
}
