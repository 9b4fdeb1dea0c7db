/** The start and the end of `make tagged`. Between them Make runs the batches. */

import { DataError } from '../../base/errors.js';
import { sweepDrafts } from '../../base/files/atomic-file.js';
import { attempt } from '../../base/files/file-errors.js';
import { saveContents } from '../indexing/contents.js';
import type { MakeFlags } from '../make/make-flags.js';
import type { Settings } from '../make/settings.js';
import { counted, listed, type Say } from '../make/wording.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { digestOf } from '../state/file-state.js';
import { readReceipt, STAGES } from '../state/receipts.js';
import { contentsIn, remarksOn, resurvey, type Survey, settle, survey } from '../state/survey.js';
import { batchNames, loadBatch, planRun, removeRun, saveRun } from './runs.js';
import { summaryLines } from './summary.js';

/** How the `make` that we are part of was called. */
export interface Call {
  readonly flags: MakeFlags;
  readonly say: Say;
  /** Hears that there is nothing to tag. */
  readonly sayIdle: Say;
  /** Whether warnings that were given before are given again, as they are not for a query. */
  readonly repeatsWarnings: boolean;
  /** Whether a later step is to go on without the files that fail, and to fail in our place. */
  readonly goesOn: boolean;
}

/** Faults in a profile or dictionary are told once, before any job starts. */
async function checkIngredients({ profile, dictionaries }: Settings, say: Say): Promise<void> {
  if (profile) (await import('../../edition/normalize/profile-file.js')).loadProfile(profile);
  if (dictionaries.length > 0)
    (await import('../../language/dela/load.js')).loadDictionaries(dictionaries, { warn: say });
}

/** Gives the warnings, and records what is current and what the index is to hold. Fails if a document is stale. */
function conclude(found: Survey, { say, repeatsWarnings, goesOn }: Call): void {
  const { out, recipe, ledger, entries } = found;
  const remarks = remarksOn(found);
  const told = digestOf(remarks.join('\n'));
  const isNews = told !== ledger.remarks;
  if (isNews || repeatsWarnings) for (const remark of remarks) say(remark);
  if (isNews || ledger.isBehind(entries)) ledger.write(recipe, entries, told);
  const contents = contentsIn(found);
  const { leftOut, stems } = contents;
  if (leftOut.length > 0 && !(goesOn && stems.length > 0)) {
    const advice = stems.length > 0 ? '. `make -k index` indexes the others' : '';
    throw new DataError(
      `${counted(leftOut.length, 'file')} could not be tagged, or changed meanwhile: ${listed(leftOut)}${advice}`,
    );
  }
  saveContents(out, contents);
}

/** Gives the batches that Make is to run. */
export async function startTagging(settings: Settings, call: Call): Promise<{ batches: string[]; found: Survey }> {
  const { flags, say } = call;
  const found = await survey(settings, { isDry: flags.isDry, isThorough: flags.isForced });
  const { out, recipe, ledger, entries, standings, orphans } = found;
  const stale = flags.isForced
    ? standings.map((standing) => ({ ...standing, stale: STAGES, reason: 'asked for' }))
    : standings.filter((standing) => standing.stale.length > 0);
  if (flags.isDry) {
    for (const { name } of orphans) say(`Would remove the outputs of ${name}: the source is gone.`);
    for (const { document, reason } of stale) say(`Would redo ${document.source}: ${reason}.`);
  } else {
    attempt(() => sweepDrafts(out.scratch));
    await settle(found, say);
  }
  if (stale.length === 0) {
    if (!flags.isDry) conclude(found, call);
    call.sayIdle(`Nothing to tag: ${counted(entries.length, 'file')} in ${settings.corpus}, all up to date.`);
    return { batches: [], found };
  }
  const run = planRun(stale, found, flags);
  if (!flags.isDry) {
    await checkIngredients(settings, say);
    saveRun(out, run);
    if (stale.some(({ document }) => !ledger.get(document.stem))) ledger.write(recipe, entries);
  }
  return { batches: batchNames(run), found };
}

/**
 * Judges a run by its receipts and not by its jobs' word, so that a job that never started counts as failed too.
 * `planned` is the survey from its start, where that was made in this process.
 */
export async function endTagging(settings: Settings, batchName: string, call: Call, planned?: Survey): Promise<void> {
  const out = new OutputFolder(settings.out);
  const { run } = loadBatch(out, batchName);
  removeRun(out, run);
  const found = await (planned && !run.isForced ? resurvey(planned) : survey(settings));
  await settle(found, call.say);
  const asked = new Set(
    run.batches.flat().flatMap(({ document, stale }) => (stale.includes('tagged') ? document.stem : [])),
  );
  const known = new Map(found.standings.map(({ receipt }) => [receipt.stem, receipt]));
  const tagged = found.entries.filter(({ stem, key }) => key && asked.has(stem));
  const receipts = tagged.flatMap(({ stem }) => known.get(stem) ?? readReceipt(out, stem) ?? []);
  for (const line of summaryLines(receipts, found.entries.length, found.recipe)) call.say(line);
  conclude(found, call);
}
