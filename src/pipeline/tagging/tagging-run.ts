/** The start and the end of `make tagged`. Between them Make runs the batches. */

import { DataError } from '../../base/errors.js';
import { sweepDrafts } from '../../base/files/atomic-file.js';
import type { MakeFlags } from '../make/make-flags.js';
import type { Settings } from '../make/settings.js';
import { counted } from '../make/wording.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { STAGES } from '../state/receipts.js';
import { settle, survey } from '../state/survey.js';
import { batchNames, loadBatch, planRun, removeRun, saveRun } from './runs.js';
import { summaryLines } from './summary.js';

export type Say = (message: string) => void;

/** Faults in a profile or dictionary are told once, before any job starts. */
async function checkIngredients({ profile, dictionaries }: Settings, say: Say): Promise<void> {
  if (profile) (await import('../../edition/normalize/profile-file.js')).loadProfile(profile);
  if (dictionaries.length > 0)
    (await import('../../language/dela/load.js')).loadDictionaries(dictionaries, { warn: say });
}

/** Gives the batches that Make is to run. `sayIdle` hears that there are none. */
export async function startTagging(settings: Settings, flags: MakeFlags, say: Say, sayIdle: Say): Promise<string[]> {
  const found = survey(settings, flags.isDry);
  const { out, recipe, standings, orphans } = found;
  const stale = flags.isForced
    ? standings.map((standing) => ({ ...standing, stale: STAGES, reason: 'asked for' }))
    : standings.filter((standing) => standing.stale.length > 0);
  if (flags.isDry) {
    for (const { name } of orphans) say(`Would remove the outputs of ${name}: the source is gone.`);
    for (const { document, reason } of stale) say(`Would redo ${document.source}: ${reason}.`);
  } else {
    sweepDrafts(out.scratch);
    settle(found, say);
  }
  if (stale.length === 0) {
    sayIdle(`Nothing to tag: ${counted(standings.length, 'file')} in ${settings.corpus}, all up to date.`);
    return [];
  }
  const run = planRun(stale, settings, recipe, flags);
  if (!flags.isDry) {
    await checkIngredients(settings, say);
    saveRun(out, run);
  }
  return batchNames(run);
}

/** Judges a run by its receipts and not by its jobs' word, so that a job that never started counts as failed too. */
export function endTagging(settings: Settings, batchName: string, say: Say): void {
  const out = new OutputFolder(settings.out);
  const { run } = loadBatch(out, batchName);
  removeRun(out, run);
  const found = survey(settings, false);
  settle(found, say);
  const asked = new Set(
    run.batches.flat().flatMap(({ document, stale }) => (stale.includes('tagged') ? document.stem : [])),
  );
  const tagged = found.standings.filter(({ document, stale }) => stale.length === 0 && asked.has(document.stem));
  const receipts = tagged.map(({ receipt }) => receipt);
  for (const line of summaryLines(receipts, found.standings.length, found.recipe)) say(line);
  const failed = found.standings.filter(({ stale }) => stale.length > 0).map(({ document }) => document.source);
  if (failed.length === 0) return;
  const names = failed.length > 5 ? `${failed.slice(0, 5).join(', ')}, …` : failed.join(', ');
  throw new DataError(`${counted(failed.length, 'file')} could not be tagged, or changed meanwhile: ${names}`);
}
