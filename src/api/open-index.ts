import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { dirname } from 'node:path';
import { DataError } from '../base/errors.js';
import { errorCode, explainFileError } from '../base/files/file-errors.js';
import { type ByteSource, ContainerReader, DamagedIndexError } from '../engine/index/container.js';
import { CorpusIndex, type IndexFacts } from '../engine/index/corpus-index.js';
import { type PreviousIndex, previousIndexIn } from '../engine/index/previous-index.js';

const LARGEST_READ = 1 << 30;

class IndexFile implements ByteSource {
  readonly size: number;
  private descriptor: number | undefined;

  constructor(private readonly path: string) {
    try {
      this.descriptor = openSync(path, 'r');
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw explainFileError(error, path);
      throw new DataError('there is no index here; run `make index` to build one', { file: path });
    }
    const status = fstatSync(this.descriptor);
    this.size = status.size;
    if (status.isDirectory()) {
      this.close();
      throw new DataError('is a folder; the index is the file `index` in the output folder', { file: path });
    }
  }

  read(target: Uint8Array, position: number): void {
    if (this.descriptor === undefined) throw new DataError('the index has been closed', { file: this.path });
    for (let done = 0, count = 1; done < target.length && count > 0; done += count) {
      count = readSync(this.descriptor, target, done, Math.min(target.length - done, LARGEST_READ), position + done);
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

/** Reads blocks as they are needed, through one descriptor: the index stays the same if its file is replaced. */
export function openIndex(path: string): CorpusIndex {
  const file = new IndexFile(path);
  try {
    const reader = new ContainerReader<IndexFacts>(file, 'index', path);
    const storage = {
      column: (name: string) => reader.column(name),
      shared: () => reader.readAll(),
      close: () => file.close(),
    };
    return new CorpusIndex(storage, reader.facts, dirname(path));
  } catch (error) {
    file.close();
    throw error;
  }
}

function withReader<T>(path: string, use: (reader: ContainerReader<IndexFacts>) => T): T {
  const file = new IndexFile(path);
  try {
    return use(new ContainerReader(file, 'index', path));
  } finally {
    file.close();
  }
}

/** Checks only the header and the file's length. Throws a DataError if there is no index or a damaged one. */
export function readFingerprint(path: string): string {
  return withReader(path, (reader) => reader.facts.fingerprint);
}

/** Checks every block, and throws a DamagedIndexError at the first wrong one. */
export function verifyIndex(path: string): void {
  withReader(path, (reader) => reader.verify());
}

/** Absent if the index at `path` is damaged, or has none of the documents with these keys. */
export function readPreviousIndex(path: string, keys: readonly string[]): PreviousIndex | undefined {
  try {
    return withReader(path, (reader) => previousIndexIn(reader, keys));
  } catch (error) {
    if (error instanceof DamagedIndexError) return undefined;
    throw error;
  }
}
