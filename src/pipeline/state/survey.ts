import { join } from 'node:path';
import { attempt } from '../../base/files/file-errors.js';
import { misfits } from '../correcting/misfits.js';
import { type Offer, offersOf, readLines, type ScopedLine } from '../correcting/scopes.js';
import type { Contents } from '../indexing/contents.js';
import { correctionsFile, type Settings } from '../make/settings.js';
import { counted, listed, type Say } from '../make/wording.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { statusOf } from './file-state.js';
import { type Entry, entryFor, Ledger } from './ledger.js';
import { type Document, idIn, outputName, type Receipt, readReceipt, receiptIn, writeReceipt } from './receipts.js';
import { type Recipe, recipeFor } from './recipe.js';
import { findSources, isEmpty, noSources } from './sources.js';
import { type Standing, standingOf } from './staleness.js';

/** How a corpus and its outputs stand. */
export interface Survey {
  readonly settings: Settings;
  readonly out: OutputFolder;
  readonly recipe: Recipe;
  readonly lines: readonly ScopedLine[];
  readonly ledger: Ledger;
  /** One for each document. */
  readonly entries: readonly Entry[];
  /** Of the documents for which the ledger does not vouch. */
  readonly standings: readonly Standing[];
  /** The receipts of sources that were deleted, renamed or emptied. A source that GLOB leaves out keeps its outputs. */
  readonly orphans: readonly Receipt[];
  /** Warnings about files that are no documents, and about lines of the table that were skipped. */
  readonly skipped: readonly string[];
}

export interface SurveyOptions {
  /** Leaves OUT as it is. */
  readonly isDry?: boolean;
  /** Gives the standing of every document. */
  readonly isThorough?: boolean;
}

export async function examine(
  document: Document,
  offer: Offer | undefined,
  recipe: Recipe,
  out: OutputFolder,
): Promise<Standing> {
  const standing = standingOf(document, readReceipt(out, document.stem), recipe, out);
  if (standing.stale.includes('tagged') || standing.receipt.corrections?.offered === offer?.digest) return standing;
  return (await import('../correcting/fitting.js')).refitted(standing, offer, out);
}

/** `found` are all files that match GLOB, and `records` the names of all receipts. */
function orphansOf(
  { settings: { corpus }, out, ledger, entries }: Pick<Survey, 'settings' | 'out' | 'ledger' | 'entries'>,
  found: readonly Document[],
  records: readonly string[],
): Receipt[] {
  const live = new Set(entries.map(({ id }) => id));
  const others = new Map<string, Receipt>();
  for (const { name, stem, id } of ledger.entries) if (!live.has(id)) others.set(stem, { name, stem });
  for (const record of records) {
    const receipt = live.has(idIn(record)) ? undefined : receiptIn(out, record);
    if (receipt) others.set(receipt.stem, receipt);
  }
  const names = new Set(others.size > 0 ? found.map(({ name }) => name) : []);
  return [...others.values()].filter(
    ({ name, isSingle }) => !isSingle && (names.has(name) || !statusOf(join(corpus, name))),
  );
}

export async function survey(settings: Settings, { isDry, isThorough }: SurveyOptions = {}): Promise<Survey> {
  const out = new OutputFolder(settings.out);
  const ledger = new Ledger(out);
  const vouchFor = isThorough ? undefined : await ledger.check();
  const { documents, passedOver } = findSources(settings, (stem) => Boolean(ledger.get(stem)?.key));
  const recipe = recipeFor(settings, out, isDry);
  const skipped: string[] = [];
  const lines = readLines(settings, documents, (message) => skipped.push(message));
  const offerFor = offersOf(lines);
  const receipts = out.recordsIn('receipts');
  const vouched = vouchFor?.(documents, recipe) ?? [];
  const [entries, standings]: [Entry[], Standing[]] = [[], []];
  for (const [at, document] of documents.entries()) {
    const offer = offerFor(document.name);
    const entry = vouched[at];
    if (entry && entry.offered === offer?.digest) entries.push(entry);
    else if (isEmpty(document)) skipped.push(`${document.source}: the file is empty, and is passed over`);
    else {
      const standing = await examine(document, offer, recipe, out);
      standings.push(standing);
      entries.push(entryFor(standing));
    }
  }
  if (entries.length === 0) throw noSources(settings, ', apart from empty files');
  if (passedOver.length > 0) {
    const names = listed(passedOver.map(({ source }) => source));
    skipped.push(
      `Passed over ${counted(passedOver.length, 'file')} that wf-corpus wrote: ${names}. To make one a source, give it a name without -norm or -tagged.`,
    );
  }
  const orphans = orphansOf({ settings, out, ledger, entries }, documents, receipts);
  return { settings, out, recipe, lines, ledger, entries, standings, orphans, skipped };
}

/** The same after a run, for which only the documents that were stale are looked at again. */
export async function resurvey(found: Survey): Promise<Survey> {
  const offerFor = offersOf(found.lines);
  const standings = new Map<string, Standing>();
  for (const { document, stale } of found.standings) {
    if (stale.length > 0)
      standings.set(document.stem, await examine(document, offerFor(document.name), found.recipe, found.out));
  }
  const entries = found.entries.map((entry) => {
    const standing = standings.get(entry.stem);
    return standing ? entryFor(standing) : entry;
  });
  return { ...found, entries, standings: [...standings.values()], orphans: [] };
}

/** The warnings about the corpus as a whole. */
export function remarksOn({ settings, skipped, lines, entries }: Survey): string[] {
  return [...skipped, ...misfits(correctionsFile(settings), lines, entries)];
}

export function contentsIn({ recipe, entries, standings }: Survey): Contents {
  const current = entries.filter(({ key }) => key);
  return {
    recipe,
    stems: current.map(({ stem }) => stem),
    keys: current.map(({ key }) => key),
    leftOut: standings.filter(({ stale }) => stale.length > 0).map(({ document }) => document.source),
  };
}

/** Removes orphaned outputs, and notes files that were only touched. */
export async function settle({ out, standings, orphans }: Survey, say: Say): Promise<void> {
  for (const receipt of orphans) {
    const { removeOutputs } = await import('../outputs/xml-outputs.js');
    if (removeOutputs(out, receipt, say) > 0)
      say(`Removed ${out.path(outputName(receipt, 'tagged'))}: its source is gone.`);
  }
  for (const { receipt, isRestamped, stale } of standings) {
    if (isRestamped && stale.length === 0) attempt(() => writeReceipt(out, receipt));
  }
}
