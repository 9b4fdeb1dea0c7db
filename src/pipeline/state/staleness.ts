import { basename } from 'node:path';
import { attempt, messageOf } from '../../base/files/file-errors.js';
import type { Origin, Stage as XmlStage } from '../../edition/xml/marker.js';
import type { OutputFolder } from '../outputs/output-folder.js';
import { digestOf, stateOf, statusOf } from './file-state.js';
import { type Document, outputName, pathOf, type Receipt, STAGES, type Stage } from './receipts.js';
import type { Recipe } from './recipe.js';
import { originText, shortened, type XmlState, xmlStateOf } from './seal.js';

const NO_CORRECTIONS = digestOf('');

/** What a document's normalized or tagged file is made from, given the digests in its receipt. */
export function originOf(stage: XmlStage, receipt: Receipt, recipe: Recipe): Origin {
  const isTagged = stage === 'tagged';
  // Sentences are cited by the file's name.
  const tagging = `${basename(receipt.stem).normalize('NFC')} ${receipt.usedTagger === false ? '' : recipe.tagger}`;
  return {
    source: shortened(receipt.source?.digest ?? ''),
    settings: shortened(isTagged ? digestOf(`${recipe.norm} ${tagging}`) : recipe.norm),
    corrections: shortened((isTagged && receipt.corrections?.applied) || NO_CORRECTIONS),
  };
}

export function inputsOf(stage: Stage, receipt: Receipt, recipe: Recipe): string {
  if (stage === 'segment') return `${receipt.tagged?.digest} ${recipe.segment} ${receipt.name}`;
  return originText(originOf(stage, receipt, recipe));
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

function reasonFor(stale: readonly Stage[], known: Receipt, now: Receipt): string | undefined {
  if (stale.length === 0) return undefined;
  if (known.source && known.source.digest !== now.source?.digest) return 'the source changed';
  return stale.includes('tagged') || stale.includes('norm')
    ? 'an output is missing or of another version, or the tagger, dictionary, profile or tools changed'
    : 'it is to be indexed again';
}

/**
 * Compares a document with its receipt. A tagged file that was corrected by hand stands until what it was made from
 * changes; only its segment is then stale. One that names another origin is not a correction, but an old version.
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
    receipt.source = stateOf(pathOf(document), known.source);
    let isRestamped = receipt.source !== known.source || name !== known.name || isSingle !== known.isSingle;
    const stale = stages.filter((stage) => {
      const product = known[stage];
      if (!product || product.inputs !== inputsOf(stage, receipt, recipe)) return true;
      const path = out.path(outputName(document, stage));
      const state: XmlState | undefined = stage === 'segment' ? stateOf(path, product) : xmlStateOf(path, product);
      if (state === product) return false;
      if (!state || (stage === 'tagged' ? state.origin !== product.origin : state.digest !== product.digest))
        return true;
      receipt[stage] = { ...state, inputs: product.inputs };
      isRestamped = true;
      return false;
    });
    if (stale.includes('tagged') && !isSingle && !stale.includes('segment')) stale.push('segment');
    return { document, receipt, isRestamped, stale, reason: reasonFor(stale, known, receipt) };
  } catch (error) {
    // The job reports it, so that one unreadable file does not hold up the others.
    return { document, receipt, isRestamped: false, stale: stages, reason: messageOf(error) };
  }
}

export function sizeOf(document: Document): number {
  return attempt(() => statusOf(pathOf(document))?.size) ?? 0;
}
