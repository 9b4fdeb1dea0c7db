/** `make index`: the index and the two dictionaries that are made from it. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { DamagedIndexError, IndexVersionError } from '../index/container.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { openIndex, readFingerprint, verifyIndex } from '../index/open-index.js';
import { DataError } from '../io/errors.js';
import { DerivedFiles } from './derived.js';
import { digestOf, statusOf } from './file-state.js';
import { CORPUS_DICTIONARY, DICTIONARY_NOTICE, INDEX, OutputFolder, UNKNOWN_WORDS } from './output-folder.js';
import { outputName, readReceipt, writeReceipt } from './receipts.js';
import type { Settings } from './settings.js';
import { CONTENTS, type Contents } from './survey.js';
import type { Say } from './tagging-run.js';
import { counted } from './wording.js';

export function contentsOf(out: OutputFolder): Contents {
  const contents = out.readRecord<Contents>(CONTENTS);
  if (contents) return contents;
  throw new DataError('nothing has been tagged here; run `make index`', { file: out.root });
}

export function fingerprintOf({ documents }: Contents): string {
  return digestOf(JSON.stringify(documents));
}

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
  say: Say,
): Promise<CorpusIndex> {
  const { buildIndex } = await import('../index/build-index.js');
  const target = { path: out.path(INDEX), scratch: out.scratch, fingerprint };
  const sources = contents.documents.map((document) => ({
    stem: document.stem,
    file: outputName(document, 'tagged'),
    load: () => readFileSync(out.path(outputName(document, 'segment'))),
  }));
  for (const mended = new Set<string>(); ; ) {
    try {
      return buildIndex(sources, target);
    } catch (error) {
      const damaged = sources.find(({ file }) => error instanceof DamagedIndexError && error.file === file);
      const receipt = damaged && !mended.has(damaged.stem) && readReceipt(out, damaged.stem);
      if (!receipt) throw error;
      say(`The segment of ${out.path(damaged.file)} is damaged; reading that file again.`);
      mended.add(receipt.stem);
      await (await import('./segments.js')).indexTaggedFile(receipt, contents.recipe, out);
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
  const index = isCurrent ? openIndex(out.path(INDEX)) : await mergeSegments(out, contents, inputs, say);
  const { corpusDictionary, unknownWords } = await import('../index/corpus-dictionary.js');
  const unknown = unknownWords(index);
  for (const [name, entries] of [
    [CORPUS_DICTIONARY, corpusDictionary(index)],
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
