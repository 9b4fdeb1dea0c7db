import { basename, relative } from 'node:path';
import { DataError } from '../../base/errors.js';
import type { Stage } from '../../edition/xml/marker.js';
import { offersOf, readLines } from '../correcting/scopes.js';
import type { Settings } from '../make/settings.js';
import type { Say } from '../make/wording.js';
import { OutputFolder } from '../outputs/output-folder.js';
import { statusOf } from '../state/file-state.js';
import { type Document, readReceipt, writeReceipt } from '../state/receipts.js';
import { recipeFor } from '../state/recipe.js';
import { findSources } from '../state/sources.js';
import { examine } from '../state/survey.js';
import { markupLines } from './summary.js';

/** The source of `x-tagged.xml`: the corpus's document if the path lies in OUT, or else `x.xml` beside it. */
function documentFor(target: string, settings: Settings): { document: Document; among: Document[] } {
  const path = target.replace(/-(?:norm|tagged)\.xml$/, '');
  const stem = relative(settings.out, path);
  if (!stem.startsWith('../') && statusOf(settings.corpus)) {
    const among = findSources(settings).documents;
    const mirrored = among.find((document) => document.stem === stem);
    if (mirrored) return { document: mirrored, among };
  }
  const source = [`${path}.xml`, `${path}.XML`].find((file) => statusOf(file));
  if (source) {
    const document = { name: basename(source), source, stem, isSingle: true };
    return { document, among: [document] };
  }
  throw new DataError(`it has no source, neither ${path}.xml nor a file in ${settings.corpus}`, { file: target });
}

/** Brings one normalized or tagged file up to date, for the Makefile's pattern rules. Says whether it was stale. */
export async function updateFile(
  target: string,
  stage: Stage,
  settings: Settings,
  isForced: boolean,
  say: Say,
): Promise<boolean> {
  const out = new OutputFolder(settings.out);
  const { document, among } = documentFor(target, settings);
  const recipe = recipeFor(settings, out);
  const lines = readLines(settings, among, stage === 'tagged' ? say : () => {});
  const { receipt, isRestamped, stale } = await examine(document, offersOf(lines)(document.name), recipe, out);
  if (!isForced && !stale.includes(stage)) {
    if (isRestamped && stale.length === 0) writeReceipt(out, receipt);
    return false;
  }
  const worker = await (await import('./worker.js')).Worker.open({ settings, recipe, lines, isForced }, say);
  try {
    say(await worker.update(document, [stage]));
  } finally {
    await worker.close();
  }
  if (stage === 'tagged') for (const line of markupLines([readReceipt(out, document.stem) ?? receipt])) say(line);
  return true;
}
