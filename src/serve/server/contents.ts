/** What a server searches, as plain data in memory that its threads share. */

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { openIndex } from '../../api/open-index.js';
import type { TaggingOptions } from '../../api/tagging.js';
import { readFileList, realName } from '../../base/files/lists.js';
import { Corpus } from '../../engine/corpus.js';
import { largeArray } from '../../engine/index/column.js';
import { type IndexMemory, indexFromMemory } from '../../engine/index/corpus-index.js';
import { dictionaryFrom } from '../../language/dela/dictionary.js';
import { compileDictionaries } from '../../language/dela/load.js';
import type { Job } from './job.js';

export interface Sources extends TaggingOptions {
  /** The path of an index, or of a list of files. */
  readonly path: string;
  readonly kind: 'index' | 'list';
  readonly dictionaries: readonly string[];
  readonly profile?: string;
}

export interface Contents {
  readonly index: IndexMemory;
  readonly dictionaries: readonly Uint8Array[];
}

export interface Loaded {
  readonly contents: Contents;
  /** Each document's id by its file: as hits name it, as an absolute path, and with links resolved. */
  readonly documentIds: Map<string, number>;
  readonly warnings: readonly string[];
}

export function corpusOf({ index, dictionaries }: Contents): Corpus {
  return new Corpus(indexFromMemory(index), dictionaries.length > 0 ? dictionaryFrom(dictionaries) : undefined);
}

function stampOf(file: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(file);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return 'absent';
  }
}

/** A text that changes whenever one of the files does that the contents are made from. */
export function stampOfSources({ path, kind, dictionaries }: Sources): string {
  let listed: string[] = [];
  try {
    // A pipe can be read only once.
    if (kind === 'list' && statSync(path).isFile()) listed = readFileList(path);
  } catch {
    // Loading will say what is wrong with the list.
  }
  return [path, ...dictionaries, ...listed].map(stampOf).join();
}

function shared(bytes: Uint8Array): Uint8Array {
  const copy = largeArray(Uint8Array, bytes.length);
  copy.set(bytes);
  return copy;
}

async function load(sources: Sources): Promise<Loaded> {
  const warnings: string[] = [];
  const dictionaries = compileDictionaries(sources.dictionaries, { warn: (text) => warnings.push(text) }).map(shared);
  const readFiles = async () => {
    const { indexFiles } = await import('../../api/index-files.js');
    return indexFiles(readFileList(sources.path), sources);
  };
  const index = sources.kind === 'index' ? openIndex(sources.path) : await readFiles();
  try {
    const names = index.documents.flatMap(({ file, id }) =>
      [file, resolve(file), realName(file)].map((name) => [name, id] as const),
    );
    return { contents: { index: index.share(), dictionaries }, documentIds: new Map(names), warnings };
  } finally {
    index.close();
  }
}

/** Runs on a thread of its own, so that the server goes on answering. */
export const loadJob: Job<Sources, Loaded, undefined> = { name: 'load', run: (_, sources) => load(sources) };
