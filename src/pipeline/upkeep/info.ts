import { loadDictionaries } from '../../language/dela/load.js';
import { fingerprintOf } from '../indexing/contents.js';
import { areDictionariesCurrent, isIndexCurrent } from '../indexing/indexing.js';
import { findSavedQueries, isResultCurrent, sharedInputs } from '../indexing/saved-queries.js';
import { correctionsFile, type Settings } from '../make/settings.js';
import { counted } from '../make/wording.js';
import { DerivedFiles } from '../state/derived.js';
import { outputName } from '../state/receipts.js';
import { describeTagger } from '../state/recipe.js';
import { contentsIn, remarksOn, survey } from '../state/survey.js';
import { countsOf, markupLines, warningsOn } from '../tagging/summary.js';

const silent = (): void => {};

/** The settings, each file, what is stale and all warnings, as lines. Nothing is built. */
export async function infoLines(settings: Settings): Promise<string[]> {
  const found = await survey(settings, { isDry: true, isThorough: true });
  const { out, recipe, lines, standings, orphans } = found;
  const contents = contentsIn(found);
  const isTagged = contents.leftOut.length === 0;
  const fingerprint = fingerprintOf(contents.keys);
  const derived = new DerivedFiles(out, silent, true);
  const isIndexed =
    isTagged && isIndexCurrent(out, fingerprint, silent) && areDictionariesCurrent(derived, fingerprint);
  const status = (reason: string | undefined): string => (reason ? `stale (${reason})` : 'current');
  const shared = sharedInputs(out, contents, fingerprint);
  const results = findSavedQueries(settings).map((query) => {
    const isCurrent = isTagged && isResultCurrent(derived, query, shared);
    return `  ${query.file} -> ${out.path(query.result)}: ${isCurrent ? 'current' : 'stale'}`;
  });
  const warnings = standings.flatMap(({ document, receipt, reason }) =>
    reason ? [] : warningsOn(document.source, receipt),
  );
  loadDictionaries(settings.dictionaries, { warn: (warning) => warnings.push(warning), repeatsWarnings: true });
  const current = standings.flatMap(({ receipt, reason }) => (reason ? [] : receipt));
  return [
    `CORPUS   ${settings.corpus}`,
    `GLOB     ${settings.glob}`,
    `OUT      ${settings.out}`,
    `TAGGER   ${settings.tagger || 'auto'}: ${describeTagger(recipe.record)}`,
    `DICT     ${settings.dictionaries.join(' ') || 'none'}`,
    `PROFILE  ${settings.profile ?? 'detected for each file'}`,
    `QUERIES  ${settings.queries}`,
    `CORRECTIONS ${correctionsFile(settings)}: ${counted(lines.length, 'line')}`,
    '',
    `Sources: ${standings.length}, of which ${standings.length - current.length} stale`,
    ...standings.map(
      ({ document, receipt, reason }) =>
        `  ${document.source} -> ${out.path(outputName(document, 'tagged'))}: ${status(reason)}${receipt.tagged?.isEdited ? ', edited by hand' : ''}`,
    ),
    ...orphans.map((receipt) => `  ${out.path(outputName(receipt, 'tagged'))}: its source is gone`),
    `Index: ${out.path(out.index)}: ${isIndexed ? `current, ${countsOf(current)}` : 'stale'}`,
    `Saved queries: ${results.length}`,
    ...results,
    ...markupLines(current, Number.POSITIVE_INFINITY),
    ...warnings,
    // Whether a line of the table fits is known only for files that are tagged.
    ...(isTagged ? remarksOn(found) : found.skipped),
  ];
}
