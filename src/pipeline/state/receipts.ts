/** A receipt says what a document's outputs were made from. It is written last, so it never vouches for a part. */
import type { MarkupReport } from '../../edition/normalize/normalizer.js';
import { type OutputFolder, STATE } from '../outputs/output-folder.js';
import { digestOf, type FileState } from './file-state.js';

export const STAGES = ['norm', 'tagged', 'segment'] as const;
export type Stage = (typeof STAGES)[number];

export interface Document {
  /** The source's path relative to the corpus. */
  readonly name: string;
  readonly source: string;
  /** What its outputs' names start with, relative to OUT. */
  readonly stem: string;
  /** Asked for by name, beside its source, and so no part of the index. */
  readonly isSingle?: boolean;
}

export interface Counts {
  readonly tokens: number;
  readonly sentences: number;
  /** Tokens whose lemma is guessed or missing. */
  readonly unknown: number;
}

export interface Product extends FileState {
  /** The digests of all that went into it. */
  readonly inputs: string;
}

export interface Receipt extends Partial<Record<Stage, Product>> {
  readonly name: string;
  readonly stem: string;
  readonly isSingle?: boolean;
  source?: FileState;
  /** False for a source that is tagged already, which a change of tagger leaves alone. */
  usedTagger?: boolean;
  /** The tagged file's digest before any change by hand. */
  asTagged?: string;
  report?: MarkupReport;
  counts?: Counts;
}

export function outputName({ stem }: Pick<Document, 'stem'>, stage: Stage): string {
  return stage === 'segment' ? `${STATE}/segments/${digestOf(stem)}` : `${stem}-${stage}.xml`;
}

export const recordingsName = ({ stem }: Pick<Document, 'stem'>): string => `${STATE}/scripts/${digestOf(stem)}`;

export const segmentKey = (stem: string, inputs: string): string => digestOf(`${inputs} ${stem}`);

const recordName = (stem: string): string => `receipts/${digestOf(stem)}.json`;

/** By stem. */
export function readReceipts(out: OutputFolder): Map<string, Receipt> {
  const receipts = out.recordsIn('receipts').map((name) => out.readRecord<Receipt>(name));
  return new Map(receipts.flatMap((receipt) => (typeof receipt?.stem === 'string' ? [[receipt.stem, receipt]] : [])));
}

export function readReceipt(out: OutputFolder, stem: string): Receipt | undefined {
  return out.readRecord<Receipt>(recordName(stem));
}

export function writeReceipt(out: OutputFolder, receipt: Receipt): void {
  out.writeRecord(recordName(receipt.stem), receipt);
}

/** Removes a document's outputs, and then their receipt. Gives the number of XML files among them. */
export function removeOutputs(out: OutputFolder, receipt: Receipt): number {
  const stages = STAGES.filter((stage) => receipt[stage]);
  for (const stage of stages) out.remove(outputName(receipt, stage));
  out.remove(recordingsName(receipt));
  out.remove(`${STATE}/${recordName(receipt.stem)}`);
  return stages.filter((stage) => stage !== 'segment').length;
}
