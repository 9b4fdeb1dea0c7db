import { counted } from '../make/wording.js';
import type { Counts, Receipt } from '../state/receipts.js';
import { describeTagger, type Recipe } from '../state/recipe.js';

const HEADINGS: Readonly<Record<'omitted' | 'unknown', string>> = {
  omitted: 'Left out of the search by the profile',
  unknown: 'Unknown to the profile, and read as plain text',
};

/** What the profile dropped or did not know in these documents, commonest first. */
export function markupLines(receipts: readonly Receipt[], most = 12): string[] {
  return (['omitted', 'unknown'] as const).flatMap((kind) => {
    const totals = new Map<string, number>();
    for (const [element, count] of receipts.flatMap(({ report }) => Object.entries(report?.[kind] ?? {}))) {
      totals.set(element, (totals.get(element) ?? 0) + count);
    }
    const sorted = [...totals].sort(([a, first], [b, second]) => second - first || (a < b ? -1 : 1));
    const entries = sorted.slice(0, most).map((entry) => entry.join(' '));
    if (sorted.length > most) entries.push(`and ${sorted.length - most} more that \`make info\` lists`);
    return entries.length === 0 ? [] : `${HEADINGS[kind]}: ${entries.join(', ')}`;
  });
}

/** What is amiss with a document that could be tagged. */
export function warningsOn(source: string, { counts, isSingle, report }: Receipt): string[] {
  const warnings = counts?.tokens === 0 && !isSingle ? ['it has no text to search'] : [];
  return [...(report?.warnings ?? []), ...warnings].map((warning) => `${source}: warning: ${warning}`);
}

export function countsOf(receipts: readonly Receipt[]): string {
  const sum = (field: keyof Counts): number =>
    receipts.reduce((total, { counts }) => total + (counts?.[field] ?? 0), 0);
  const tokens = `${counted(sum('tokens'), 'token')} in ${counted(sum('sentences'), 'sentence')}`;
  return `${tokens}, ${counted(sum('unknown'), 'unknown word')}`;
}

/** The closing lines of a run that tagged `tagged` out of `total` documents. */
export function summaryLines(tagged: readonly Receipt[], total: number, recipe: Recipe): string[] {
  if (tagged.length === 0) return [];
  const files = tagged.length === total ? counted(total, 'file') : `${tagged.length} of ${counted(total, 'file')}`;
  const tagger = tagged.some(({ usedTagger }) => usedTagger) ? describeTagger(recipe.record) : "the sources' own tags";
  return [...markupLines(tagged), `Tagged ${files} with ${tagger}: ${countsOf(tagged)}.`];
}
