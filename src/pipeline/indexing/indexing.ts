/** `make index`: the index and the two dictionaries that are made from it. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { openIndex, readFingerprint, readPreviousIndex, verifyIndex } from '../../api/open-index.js';
import { parsedJson } from '../../base/bytes.js';
import { DataError } from '../../base/errors.js';
import type { SegmentSource } from '../../engine/index/build-index.js';
import { DamagedIndexError, IndexVersionError } from '../../engine/index/container.js';
import { type CorpusIndex, type IndexMemory, indexFromMemory } from '../../engine/index/corpus-index.js';
import type { Settings } from '../make/settings.js';
import { counted, type Say } from '../make/wording.js';
import {
  CORPUS_DICTIONARY,
  DICTIONARY_NOTICE,
  looksOwn,
  OutputFolder,
  UNKNOWN_WORDS,
} from '../outputs/output-folder.js';
import { DerivedFiles } from '../state/derived.js';
import { statusOf } from '../state/file-state.js';
import { outputName, readReceipt, writeReceipt } from '../state/receipts.js';
import { type Contents, fingerprintOf } from './contents.js';

export function isIndexCurrent(out: OutputFolder, fingerprint: string, say: Say): boolean {
  const path = out.path(out.index);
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

/** Another run may have replaced a segment since the contents were written, so the index says what it really holds. */
function withFingerprint(merged: IndexMemory): IndexMemory {
  const fingerprint = fingerprintOf(parsedJson(merged.sections.segmentKeys as Uint8Array));
  return { ...merged, facts: { ...merged.facts, fingerprint } };
}

class StoredSegment implements SegmentSource {
  constructor(
    private readonly out: OutputFolder,
    readonly stem: string,
    readonly key: string,
  ) {}

  get file(): string {
    return outputName(this, 'tagged');
  }

  load(): Uint8Array {
    return readFileSync(this.out.path(outputName(this, 'segment')));
  }
}

async function mergeSegments(out: OutputFolder, contents: Contents, isForced: boolean, say: Say): Promise<IndexMemory> {
  const { mergeIndex } = await import('../../engine/index/build-index.js');
  const path = out.path(out.index);
  const { stems, keys } = contents;
  const sources = stems.map((stem, at) => new StoredSegment(out, stem, keys[at]));
  for (const mended = new Set<string>(); ; ) {
    try {
      const previous = !isForced && statusOf(path)?.isFile() ? readPreviousIndex(path, keys) : undefined;
      return withFingerprint(mergeIndex(sources, '', previous));
    } catch (error) {
      const damaged = sources.find(({ file }) => error instanceof DamagedIndexError && error.file === file);
      const receipt = damaged && !mended.has(damaged.stem) && readReceipt(out, damaged.stem);
      if (!receipt) throw error;
      say(`The segment of ${out.path(damaged.file)} is damaged; reading that file again.`);
      mended.add(receipt.stem);
      await (await import('../tagging/segments.js')).indexTaggedFile(receipt, receipt.tagged, contents.recipe, out);
      writeReceipt(out, receipt);
    }
  }
}

function checkDictionaries({ dictionaries }: Settings, out: OutputFolder): void {
  const own = [CORPUS_DICTIONARY, UNKNOWN_WORDS].map((name) => resolve(out.path(name)));
  const file = dictionaries.find((path) => own.includes(resolve(path)));
  if (file) throw new DataError('`make index` would write over this dictionary; give DICT a copy of it', { file });
}

export function areDictionariesCurrent(derived: DerivedFiles, fingerprint: string): boolean {
  return derived.isCurrent(CORPUS_DICTIONARY, fingerprint) && derived.isCurrent(UNKNOWN_WORDS, fingerprint);
}

/** Shows at a glance whether the edition's people and places were understood. */
function fieldsLine({ fields }: CorpusIndex): string {
  const found = fields.found.map(({ name, documents }) => `${name} in ${counted(documents, 'document')}`);
  return `Fields: ${found.join(', ') || 'none found'}.`;
}

/** Says whether anything was stale. */
export async function updateIndex(
  settings: Settings,
  contents: Contents,
  isForced: boolean,
  say: Say,
): Promise<boolean> {
  const out = new OutputFolder(settings.out);
  const path = out.path(out.index);
  const expected = fingerprintOf(contents.keys);
  const derived = new DerivedFiles(out, say);
  const isCurrent = !isForced && isIndexCurrent(out, expected, say);
  if (isCurrent && areDictionariesCurrent(derived, expected)) return false;
  checkDictionaries(settings, out);
  out.checkFree(out.index, derived.get(CORPUS_DICTIONARY) !== undefined);
  if (statusOf(path) && !looksOwn(path)) out.keep(out.index, say);
  const { corpusDictionary, unknownWords } = await import('../../engine/index/corpus-dictionary.js');
  const { writeIndex } = await import('../../api/write-index.js');
  const merged = isCurrent ? undefined : await mergeSegments(out, contents, isForced, say);
  const writing = merged && writeIndex(merged, path, out.scratch);
  const index = merged ? indexFromMemory(merged) : openIndex(path);
  const inputs = index.facts.fingerprint;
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
  const files = counted(contents.stems.length, 'file');
  say(`Indexed ${files} in ${path}; ${out.path(UNKNOWN_WORDS)} lists ${counted(unknown.formCount, 'form')}.`);
  say(fieldsLine(index));
  index.close();
  return true;
}
