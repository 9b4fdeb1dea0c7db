/** `make index`: the index and the two dictionaries that are made from it. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { openIndex, readFingerprint, readPreviousIndex, verifyIndex } from '../../api/open-index.js';
import { DataError } from '../../base/errors.js';
import { DamagedIndexError, IndexVersionError } from '../../engine/index/container.js';
import { type IndexMemory, indexFromMemory } from '../../engine/index/corpus-index.js';
import type { Settings } from '../make/settings.js';
import { counted } from '../make/wording.js';
import { CORPUS_DICTIONARY, DICTIONARY_NOTICE, INDEX, OutputFolder, UNKNOWN_WORDS } from '../outputs/output-folder.js';
import { DerivedFiles } from '../state/derived.js';
import { statusOf } from '../state/file-state.js';
import { outputName, readReceipt, segmentKey, writeReceipt } from '../state/receipts.js';
import type { Say } from '../tagging/tagging-run.js';
import { type Contents, contentsOf, fingerprintOf } from './contents.js';

export function isIndexCurrent(out: OutputFolder, fingerprint: string, say: Say): boolean {
  const path = out.path(INDEX);
  if (!statusOf(path)?.isFile()) return false;
  try {
    if (readFingerprint(path) !== fingerprint) return false;
    verifyIndex(path);
    return true;
  } catch (error) {
    if (!(error instanceof DamagedIndexError)) throw error;
    say(`${path} is ${error instanceof IndexVersionError ? 'of another release' : 'damaged'}.`);
    return false;
  }
}

async function mergeSegments(
  out: OutputFolder,
  contents: Contents,
  fingerprint: string,
  isForced: boolean,
  say: Say,
): Promise<IndexMemory> {
  const { mergeIndex } = await import('../../engine/index/build-index.js');
  const path = out.path(INDEX);
  const sources = contents.documents.map((document) => ({
    stem: document.stem,
    file: outputName(document, 'tagged'),
    key: segmentKey(document.stem, document.inputs),
    load: () => readFileSync(out.path(outputName(document, 'segment'))),
  }));
  const keys = sources.map(({ key }) => key);
  for (const mended = new Set<string>(); ; ) {
    try {
      const previous = !isForced && statusOf(path)?.isFile() ? readPreviousIndex(path, keys) : undefined;
      return mergeIndex(sources, fingerprint, previous);
    } catch (error) {
      const damaged = sources.find(({ file }) => error instanceof DamagedIndexError && error.file === file);
      const receipt = damaged && !mended.has(damaged.stem) && readReceipt(out, damaged.stem);
      if (!receipt) throw error;
      say(`The segment of ${out.path(damaged.file)} is damaged; reading that file again.`);
      mended.add(receipt.stem);
      await (await import('../tagging/segments.js')).indexTaggedFile(receipt, contents.recipe, out);
      writeReceipt(out, receipt);
    }
  }
}

function checkDictionaries({ dictionaries }: Settings, out: OutputFolder): void {
  const own = [CORPUS_DICTIONARY, UNKNOWN_WORDS].map((name) => resolve(out.path(name)));
  const file = dictionaries.find((path) => own.includes(resolve(path)));
  if (file) throw new DataError('`make index` would write over this dictionary; give DICT a copy of it', { file });
}

/** Says whether anything was stale. */
export async function updateIndex(settings: Settings, isForced: boolean, say: Say): Promise<boolean> {
  const out = new OutputFolder(settings.out);
  const contents = contentsOf(out);
  const inputs = fingerprintOf(contents);
  const derived = new DerivedFiles(out);
  const isCurrent = !isForced && isIndexCurrent(out, inputs, say);
  if (isCurrent && derived.isCurrent(CORPUS_DICTIONARY, inputs) && derived.isCurrent(UNKNOWN_WORDS, inputs))
    return false;
  checkDictionaries(settings, out);
  out.checkFree(INDEX, derived.get(CORPUS_DICTIONARY) !== undefined);
  const { corpusDictionary, unknownWords } = await import('../../engine/index/corpus-dictionary.js');
  const { writeIndex } = await import('../../api/write-index.js');
  const merged = isCurrent ? undefined : await mergeSegments(out, contents, inputs, isForced, say);
  const writing = merged && writeIndex(merged, out.path(INDEX), out.scratch);
  const index = merged ? indexFromMemory(merged) : openIndex(out.path(INDEX));
  const [known, unknown] = [corpusDictionary(index), unknownWords(index)];
  await writing;
  for (const [name, entries] of [
    [CORPUS_DICTIONARY, known],
    [UNKNOWN_WORDS, unknown.stubs],
  ] as const) {
    await derived.write(name, async (file) => {
      file.write(DICTIONARY_NOTICE);
      file.write(entries);
      return { inputs };
    });
  }
  const files = counted(contents.documents.length, 'file');
  say(
    `Indexed ${files} in ${out.path(INDEX)}; ${out.path(UNKNOWN_WORDS)} lists ${counted(unknown.formCount, 'form')}.`,
  );
  index.close();
  return true;
}
