import { readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { DataError } from '../../base/errors.js';
import { writeAtomically } from '../../base/files/atomic-file.js';
import { findMarker } from '../../edition/xml/marker.js';
import { headOf, statusOf } from '../state/file-state.js';

/** The folder in OUT with the pipeline's bookkeeping. All of it can be made again. */
export const STATE = '.wf-corpus';
export const INDEX = 'index';
export const CORPUS_DICTIONARY = 'corpus.dic';
export const UNKNOWN_WORDS = 'unknown.dic';
export const RESULTS = 'results';

/** The first line of the dictionaries that the pipeline writes, as a DELA comment. */
export const DICTIONARY_NOTICE = '/ Written by wf-corpus, anew for each index. To edit it, make a copy.\n';
const SIGNATURES = ['WFINDEX\n', DICTIONARY_NOTICE, 'sentence\tleft\tmatch\tright\tlemmas\ttags\t'];

/** Whether a file starts as one of ours. */
export function looksOwn(path: string): boolean {
  if (!statusOf(path)?.isFile()) return false;
  const head = headOf(path);
  return findMarker(head) !== undefined || SIGNATURES.some((signature) => head.startsWith(signature));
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

  /** Refuses to write over a file that the pipeline neither has a record of nor recognises. */
  checkFree(name: string, isClaimed: boolean): void {
    const file = this.path(name);
    if (isClaimed || !statusOf(file) || looksOwn(file)) return;
    throw new DataError('wf-corpus did not write this file and will not overwrite it; move it or set OUT', { file });
  }

  /** A record that is missing or damaged reads as absent, and what it stood for is made again. */
  readRecord<T>(name: string): T | undefined {
    try {
      return JSON.parse(readFileSync(`${this.root}/${STATE}/${name}`, 'utf8')) ?? undefined;
    } catch {
      return undefined;
    }
  }

  writeRecord(name: string, record: unknown): void {
    writeAtomically(this.path(STATE, name), JSON.stringify(record), this.scratch);
  }

  updateRecord(name: string, record: unknown): void {
    if (JSON.stringify(this.readRecord(name)) !== JSON.stringify(record)) this.writeRecord(name, record);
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
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}
