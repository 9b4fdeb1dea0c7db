import { messageOf } from '../../base/files/file-errors.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { type FileState, stateOf, statusOf } from './file-state.js';
import { type Document, outputName, type Receipt, STAGES, type Stage } from './receipts.js';
import type { Recipe } from './recipe.js';

/** What a document's output is made from, given the digests in its receipt. */
export function inputsOf(stage: Stage, receipt: Receipt, recipe: Recipe): string {
  if (stage === 'segment') return `${receipt.tagged?.digest} ${recipe.segment} ${receipt.name}`;
  const tagger = stage === 'tagged' && receipt.usedTagger !== false ? ` ${recipe.tagger}` : '';
  return `${receipt.source?.digest} ${recipe.norm}${tagger}`;
}

export interface Standing {
  readonly document: Document;
  /** Brought up to date with the files as they are now. */
  readonly receipt: Receipt;
  /** Whether that changed it, as it does for a file that was only touched. */
  readonly isRestamped: boolean;
  readonly stale: readonly Stage[];
  /** Why, for people. */
  readonly reason?: string;
}

function reasonFor(stale: readonly Stage[], known: Receipt, source: FileState | undefined): string | undefined {
  if (stale.length === 0) return undefined;
  if (known.source?.digest !== source?.digest) return 'the source changed';
  return stale.includes('tagged') || stale.includes('norm')
    ? 'an output is missing, or the tagger, dictionary, profile or tools changed'
    : 'it is to be indexed again';
}

/**
 * Compares a document with its receipt. A tagged file that was corrected by hand stands until its source changes,
 * as it would under any Makefile; only its segment is then stale.
 */
export function standingOf(
  document: Document,
  known: Receipt | undefined,
  recipe: Recipe,
  out: OutputFolder,
): Standing {
  const { name, stem, isSingle } = document;
  const stages = isSingle ? STAGES.slice(0, 2) : STAGES;
  const receipt: Receipt = { ...known, name, stem, isSingle };
  if (!known) return { document, receipt, isRestamped: false, stale: stages, reason: 'new' };
  try {
    const source = stateOf(document.source, known.source);
    receipt.source = source;
    let isRestamped = source !== known.source || name !== known.name || isSingle !== known.isSingle;
    const stale = stages.filter((stage) => {
      const product = known[stage];
      if (!product || product.inputs !== inputsOf(stage, receipt, recipe)) return true;
      const state = stateOf(out.path(outputName(document, stage)), product);
      if (state === product) return false;
      if (!state || (stage !== 'tagged' && state.digest !== product.digest)) return true;
      receipt[stage] = { ...state, inputs: product.inputs };
      isRestamped = true;
      return false;
    });
    if (stale.includes('tagged') && !isSingle && !stale.includes('segment')) stale.push('segment');
    return { document, receipt, isRestamped, stale, reason: reasonFor(stale, known, source) };
  } catch (error) {
    // The job reports it, so that one unreadable file does not hold up the others.
    return { document, receipt, isRestamped: false, stale: stages, reason: messageOf(error) };
  }
}

export function sizeOf({ source }: Document): number {
  try {
    return statusOf(source)?.size ?? 0;
  } catch {
    return 0;
  }
}
