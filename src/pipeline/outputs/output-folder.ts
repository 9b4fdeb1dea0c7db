import { readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { DataError } from '../../base/errors.js';
import { writeAtomically } from '../../base/files/atomic-file.js';
import { attempt } from '../../base/files/file-errors.js';
import { readBytes } from '../../base/files/text-file.js';
import { findMarker } from '../../edition/xml/marker.js';
import type { Say } from '../make/wording.js';
import { digestOf, headOf, type Path, statusOf } from '../state/file-state.js';

/** The folder in OUT with the pipeline's bookkeeping. All of it can be made again, except for `CHANGED`. */
export const STATE = '.wf-corpus';
/** The folder in `STATE` with copies of the outputs that people changed. Nothing ever removes one. */
export const CHANGED = 'changed';
export const INDEX = 'index';
export const CORPUS_DICTIONARY = 'corpus.dic';
export const UNKNOWN_WORDS = 'unknown.dic';
export const RESULTS = 'results';
export const SITE = 'site';

/** The first line of the dictionaries that the pipeline writes, as a DELA comment. */
export const DICTIONARY_NOTICE = '/ Written by wf-corpus, anew for each index. To edit it, make a copy.\n';
const SIGNATURES = ['WFINDEX\n', DICTIONARY_NOTICE, 'sentence\tleft\tmatch\tright\tlemmas\ttags\t'];

/** Whether a file starts as one of ours. */
export function looksOwn(path: Path): boolean {
  if (!statusOf(path)?.isFile()) return false;
  const head = headOf(path);
  return findMarker(head) !== undefined || SIGNATURES.some((signature) => head.startsWith(signature));
}

/** A record is stored with its digest, so that damage which leaves valid JSON is noticed too. */
const recordStart = (json: Uint8Array): string => `{"check":"${digestOf(json)}","record":`;
const RECORD_START = recordStart(Buffer.of()).length;
const RECORD_END = '}'.charCodeAt(0);

function checked(record: unknown): Buffer {
  const json = Buffer.from(JSON.stringify(record));
  return Buffer.concat([Buffer.from(recordStart(json)), json, Buffer.of(RECORD_END)]);
}

/** OUT. Names are relative to it, so that the folder can be moved or restored from a cache. */
export class OutputFolder {
  readonly scratch: string;

  constructor(readonly root: string) {
    this.scratch = this.path(STATE, 'drafts');
  }

  path(...name: string[]): string {
    return join(this.root, ...name);
  }

  /** The index's name. It gives way to a folder, such as one of sources where OUT is CORPUS. */
  get index(): string {
    return statusOf(this.path(INDEX))?.isDirectory() ? `${INDEX}.wf` : INDEX;
  }

  /** Copies a file that is about to be replaced or removed, and says where to. */
  keep(name: string, say: Say): void {
    const path = this.path(name);
    const bytes = readBytes(path);
    if (bytes.length === 0) return;
    const copy = this.path(STATE, CHANGED, digestOf(bytes).slice(0, 8), name.replace(/^(\.\.\/)+/, ''));
    writeAtomically(copy, bytes, this.scratch);
    const advice = name.endsWith('-tagged.xml') ? ', which `make corrections` lists' : '';
    say(`${path} may hold changes by hand${advice}. That version is now ${copy}`);
  }

  /** Refuses to write over a file that the pipeline neither has a record of nor recognises. */
  checkFree(name: string, isClaimed: boolean): void {
    const file = this.path(name);
    if (isClaimed || !statusOf(file) || looksOwn(file)) return;
    throw new DataError('wf-corpus did not write this file and will not overwrite it; move it or set OUT', { file });
  }

  /** A record that is missing or damaged reads as absent, and what it stood for is made again. */
  readRecord<T>(name: string): T | undefined {
    const bytes = this.recordBytes(name);
    const json = bytes.subarray(RECORD_START, -1);
    const isIntact = bytes.toString('latin1', 0, RECORD_START) === recordStart(json) && bytes.at(-1) === RECORD_END;
    return isIntact ? JSON.parse(json.toString()) : undefined;
  }

  /** A record of the first release, which stored no digest with it. It may be anything. */
  readOldRecord<T>(name: string): Partial<T> | undefined {
    return attempt(() => JSON.parse(this.recordBytes(name).toString()) ?? undefined);
  }

  writeRecord(name: string, record: unknown): void {
    writeAtomically(this.path(STATE, name), checked(record), this.scratch);
  }

  updateRecord(name: string, record: unknown): void {
    const bytes = checked(record);
    if (!this.recordBytes(name).equals(bytes)) writeAtomically(this.path(STATE, name), bytes, this.scratch);
  }

  recordsIn(folder: string): string[] {
    const path = this.path(STATE, folder);
    return statusOf(path) ? readdirSync(path).map((name) => `${folder}/${name}`) : [];
  }

  /** Removes a file, and the folders inside OUT that it leaves empty. */
  remove(name: string): void {
    rmSync(this.path(name), { force: true });
    for (let folder = dirname(this.path(name)); !/^(\.\.(\/|$)|$)/.test(relative(this.root, folder)); ) {
      if (!removeIfEmpty(folder)) return;
      folder = dirname(folder);
    }
  }

  private recordBytes(name: string): Buffer {
    return attempt(() => readFileSync(`${this.root}/${STATE}/${name}`)) ?? Buffer.of();
  }
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
