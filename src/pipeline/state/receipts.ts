/** A receipt says what a document's outputs were made from. It is written last, so it never vouches for a part. */

import type { Fits } from '../../edition/corrections/corrector.js';
import type { SourceReport } from '../../edition/normalize/normalizer.js';
import { type OutputFolder, STATE } from '../outputs/output-folder.js';
import { digestOf, type FileState, type Path } from './file-state.js';
import type { XmlState } from './seal.js';

export const STAGES = ['norm', 'tagged', 'segment'] as const;
export type Stage = (typeof STAGES)[number];

export interface Document {
  /** The source's path relative to the corpus. */
  readonly name: string;
  readonly source: string;
  /** The source's path in hexadecimal, where it is not UTF-8. */
  readonly bytes?: string;
  /** What its outputs' names start with, relative to OUT. */
  readonly stem: string;
  /** Asked for by name, beside its source, and so no part of the index. */
  readonly isSingle?: boolean;
}

export const pathOf = ({ source, bytes }: Document): Path => (bytes ? Buffer.from(bytes, 'hex') : source);

export interface Counts {
  readonly tokens: number;
  readonly sentences: number;
  /** Tokens whose lemma is guessed or missing. */
  readonly unknown: number;
}

export interface Product extends XmlState {
  /** The digests of all that went into it. They are those of its `origin`, unless `make touch` said otherwise. */
  readonly inputs: string;
}

/** How a document stands to the table of corrections. */
export interface Fitting {
  /** A digest of the lines that were tried on it. */
  readonly offered: string;
  readonly fits: Fits;
  /** A digest of the lines that fit. */
  readonly applied: string;
}

export interface Receipt extends Partial<Record<Stage, Product>> {
  readonly name: string;
  readonly stem: string;
  readonly isSingle?: boolean;
  source?: FileState;
  /** False for a source that is tagged already, which a change of tagger leaves alone. */
  usedTagger?: boolean;
  /** Absent where no line was offered. */
  corrections?: Fitting;
  report?: SourceReport;
  counts?: Counts;
}

export const segmentName = (id: string): string => `${STATE}/segments/${id}`;

export function outputName({ stem }: Pick<Document, 'stem'>, stage: Stage): string {
  return stage === 'segment' ? segmentName(digestOf(stem)) : `${stem}-${stage}.xml`;
}

export const recordingsName = ({ stem }: Pick<Document, 'stem'>): string => `${STATE}/scripts/${digestOf(stem)}`;

export const segmentKey = (stem: string, inputs: string): string => digestOf(`${inputs} ${stem}`);

/** A document's id is the digest of its stem. */
export const receiptName = (id: string): string => `receipts/${id}.json`;

export const idIn = (record: string): string => record.slice('receipts/'.length, -'.json'.length);

/** All that counts in a receipt of the first release: which bytes it wrote, since its files have no seal. */
function upgraded(old: Partial<Receipt & { asTagged: string }> | undefined): Receipt | undefined {
  if (typeof old?.name !== 'string' || typeof old.stem !== 'string') return undefined;
  const product = (digest?: string): Product | undefined => (digest ? { digest, stamp: 0, inputs: '' } : undefined);
  const { name, stem, isSingle, norm, asTagged } = old;
  return { name, stem, isSingle, norm: product(norm?.digest), tagged: product(asTagged) };
}

export function receiptIn(out: OutputFolder, record: string): Receipt | undefined {
  return out.readRecord<Receipt>(record) ?? upgraded(out.readOldRecord(record));
}

export function readReceipt(out: OutputFolder, stem: string): Receipt | undefined {
  return receiptIn(out, receiptName(digestOf(stem)));
}

export function writeReceipt(out: OutputFolder, receipt: Receipt): void {
  out.writeRecord(receiptName(digestOf(receipt.stem)), receipt);
}
