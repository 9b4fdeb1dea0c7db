import type { Settings } from '../make/settings.js';
import { looksOwn } from '../outputs/output-folder.js';
import { stateOf } from '../state/file-state.js';
import { outputName, writeReceipt } from '../state/receipts.js';
import { inputsOf } from '../state/staleness.js';
import { survey } from '../state/survey.js';

/**
 * Marks the normalized and tagged files that exist as current, and gives the number of documents that were stale.
 * The index and the results follow the tagged files as ever, so they stay as current as they were.
 */
export function touch(settings: Settings): number {
  const { out, recipe, standings } = survey(settings, false);
  let count = 0;
  for (const { document, receipt, stale } of standings) {
    const existing = stale.filter((stage) => stage !== 'segment' && looksOwn(out.path(outputName(document, stage))));
    if (existing.length === 0) continue;
    receipt.source = stateOf(document.source, receipt.source);
    for (const stage of existing) {
      const state = stateOf(out.path(outputName(document, stage)), receipt[stage]);
      receipt[stage] = state && { ...state, inputs: inputsOf(stage, receipt, recipe) };
    }
    receipt.asTagged ??= receipt.tagged?.digest;
    writeReceipt(out, receipt);
    count++;
  }
  return count;
}
