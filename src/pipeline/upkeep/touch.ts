import type { Settings } from '../make/settings.js';
import { looksOwn } from '../outputs/output-folder.js';
import { stateOf } from '../state/file-state.js';
import { outputName, pathOf, writeReceipt } from '../state/receipts.js';
import { xmlStateOf } from '../state/seal.js';
import { inputsOf } from '../state/staleness.js';
import { survey } from '../state/survey.js';

/**
 * Marks the normalized and tagged files that exist as current, and gives the number of documents that were stale.
 * The index and the results follow the tagged files as ever, so they stay as current as they were.
 * A changed line of the table of corrections is still applied.
 */
export async function touch(settings: Settings): Promise<number> {
  const { out, recipe, standings } = await survey(settings);
  let count = 0;
  for (const { document, receipt, stale } of standings) {
    const existing = stale.filter((stage) => stage !== 'segment' && looksOwn(out.path(outputName(document, stage))));
    if (existing.length === 0) continue;
    receipt.source = stateOf(pathOf(document), receipt.source);
    for (const stage of existing) {
      const state = xmlStateOf(out.path(outputName(document, stage)), receipt[stage]);
      receipt[stage] = state && { ...state, inputs: inputsOf(stage, receipt, recipe) };
    }
    writeReceipt(out, receipt);
    count++;
  }
  return count;
}
