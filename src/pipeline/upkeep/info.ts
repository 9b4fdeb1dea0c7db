import { fingerprintOf } from '../indexing/contents.js';
import { isIndexCurrent } from '../indexing/indexing.js';
import { findSavedQueries, resultInputs } from '../indexing/saved-queries.js';
import type { Settings } from '../make/settings.js';
import { INDEX } from '../outputs/output-folder.js';
import { DerivedFiles } from '../state/derived.js';
import { statusOf } from '../state/file-state.js';
import { outputName } from '../state/receipts.js';
import { describeTagger } from '../state/recipe.js';
import { contentsIn, survey } from '../state/survey.js';
import { countsOf, markupLines } from '../tagging/summary.js';

/** The settings, each file and what is stale, as lines. Nothing is built. */
export function infoLines(settings: Settings): string[] {
  const found = survey(settings, true);
  const { out, recipe, standings, orphans } = found;
  const contents = contentsIn(found);
  const isIndexed = contents !== undefined && isIndexCurrent(out, fingerprintOf(contents), () => {});
  const derived = new DerivedFiles(out);
  const status = (reason: string | undefined): string => (reason ? `stale (${reason})` : 'current');
  const results = findSavedQueries(settings).map(({ file, result }) => {
    const known = derived.get(result);
    const isCurrent =
      contents && known?.inputs === resultInputs(contents, file, known?.graphs) && statusOf(out.path(result));
    return `  ${file} -> ${out.path(result)}: ${isCurrent ? 'current' : 'stale'}`;
  });
  const current = standings.flatMap(({ receipt, reason }) => (reason ? [] : receipt));
  return [
    `CORPUS   ${settings.corpus}`,
    `GLOB     ${settings.glob}`,
    `OUT      ${settings.out}`,
    `TAGGER   ${settings.tagger || 'auto'}: ${describeTagger(recipe.record)}`,
    `DICT     ${settings.dictionaries.join(' ') || 'none'}`,
    `PROFILE  ${settings.profile ?? 'detected for each file'}`,
    `QUERIES  ${settings.queries}`,
    '',
    `Sources: ${standings.length}, of which ${standings.length - current.length} stale`,
    ...standings.map(
      ({ document, reason }) =>
        `  ${document.source} -> ${out.path(outputName(document, 'tagged'))}: ${status(reason)}`,
    ),
    ...orphans.map((receipt) => `  ${out.path(outputName(receipt, 'tagged'))}: its source is gone`),
    `Index: ${out.path(INDEX)}: ${isIndexed ? `current, ${countsOf(current)}` : 'stale'}`,
    `Saved queries: ${results.length}`,
    ...results,
    ...markupLines(current, Number.POSITIVE_INFINITY),
  ];
}
