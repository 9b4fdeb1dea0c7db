/** A request as a worker thread gets it, and what the thread gives back. */

import { UsageError } from '../../base/errors.js';
import type { Corpus } from '../../engine/corpus.js';
import type { Selection } from '../../engine/count/frequencies.js';
import { type Table, tableLines } from '../../engine/count/tables.js';
import type { CorpusIndex, IndexedDocument } from '../../engine/index/corpus-index.js';
import type { GraphAccess } from '../../engine/search/types.js';
import type { AskedFilters } from './parameters.js';

export interface ServerSettings {
  readonly graphs: GraphAccess | false;
  readonly title?: string;
}

export interface CsvFile {
  readonly csv: string;
  /** The rows that there are, whether or not the file holds them all. */
  readonly total: number;
}

/** Bounds an answer's memory, however long the corpus's sentences and words are. */
const LONGEST_ANSWER = 1 << 26;

/** Collects the parts of an answer, and gives up once they hold too many characters. */
export function bounded<T>(parts: Iterable<T>, lengthOf: (part: T) => number): T[] {
  const kept: T[] = [];
  let length = 0;
  for (const part of parts) {
    length += lengthOf(part);
    if (length > LONGEST_ANSWER) throw new UsageError('the answer is too large; ask for fewer rows with limit');
    kept.push(part);
  }
  return kept;
}

export const csvOfLines = (lines: Iterable<string>, total: number): CsvFile => ({
  csv: bounded(lines, (line) => line.length).join(''),
  total,
});

export const csvOfTable = (table: Table, total: number): CsvFile => csvOfLines(tableLines(table, 'csv'), total);

/** The name is only compared: no file is opened because a request names it. */
export function documentNamed(index: CorpusIndex, name: string): IndexedDocument {
  const document = index.documents.find((candidate) => candidate.name === name);
  if (!document) throw new UsageError(`the corpus has no document ${name}`);
  return document;
}

/** The number in the index of a document's sentence, which is counted from 1. */
export function sentenceIn(index: CorpusIndex, name: string, number: number): number {
  const { firstSentence, sentenceCount } = documentNamed(index, name);
  if (number > sentenceCount) throw new UsageError(`${name} has only ${sentenceCount} sentences`);
  return firstSentence + number - 1;
}

export function selectionOf({ index }: Corpus, asked: AskedFilters, { graphs }: ServerSettings): Selection {
  const { document, doc, from, to, where, within, outside, syntax, match, readings, wildcards = true } = asked;
  if (from !== undefined && to !== undefined && from > to) throw new UsageError(`the year ${from} is after ${to}`);
  const documents = document?.map((name) => documentNamed(index, name).id);
  return { documents, doc, from, to, where, within, outside, syntax, match, readings, wildcards, graphs };
}
