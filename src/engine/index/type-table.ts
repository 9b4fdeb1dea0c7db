/** An index's types while it is being merged, and the sections that follow from them. */

import type { PackedStrings } from '../../base/text/packed-strings.js';
import { stringSections, unpackStrings } from './byte-strings.js';
import { groupedBy, type Integers, lookedUp, narrowed, startsOf, totalsBy } from './column.js';
import type { Sections } from './container.js';
import { decodeAnalysis } from './encoding.js';

/** One of the four parts of a type. */
export interface TypePart {
  /** Distinct, and sorted. */
  readonly strings: PackedStrings;
  /** For each type. */
  readonly ids: Uint32Array;
}

/** Sorted by form, lemma, norm and analysis, so that the same tokens give the same table however it was come by. */
export interface TypeTable {
  readonly forms: TypePart;
  readonly lemmas: TypePart;
  /** Today's spellings. The empty one stands for the form itself. */
  readonly norms: TypePart;
  readonly analyses: TypePart;
  /** For each type, its tokens in all readings and in the main one. */
  readonly counts: Uint32Array;
  readonly mainCounts: Uint32Array;
}

export interface TagCount {
  readonly tag: string;
  /** Tokens in all readings. */
  readonly count: number;
}

export const sizeOf = ({ strings }: TypePart): number => strings.starts.length - 1;

const BAR = 0x7c;

/** The ids of the lemmas that name several candidates, as in `a|b`. */
function ambiguousLemmas({ bytes, starts }: PackedStrings): Uint32Array {
  const ids = new Set<number>();
  for (let at = bytes.indexOf(BAR), id = 0; at >= 0; at = bytes.indexOf(BAR, at + 1)) {
    while (starts[id + 1] <= at) id++;
    ids.add(id);
  }
  return Uint32Array.from(ids);
}

function rankTags({ analyses, counts }: TypeTable): { tags: TagCount[]; typeTags: Integers } {
  const byAnalysis = totalsBy(analyses.ids, sizeOf(analyses), counts);
  const names = unpackStrings(analyses.strings).map((analysis) => decodeAnalysis(analysis).tag);
  const totals = new Map<string, number>();
  for (const [id, tag] of names.entries()) totals.set(tag, (totals.get(tag) ?? 0) + byAnalysis[id]);
  const tags = Array.from(totals, ([tag, count]) => ({ tag, count })).sort((a, b) => b.count - a.count);
  const ranks = new Map(tags.map(({ tag }, rank) => [tag, rank]));
  const analysisTags = Uint32Array.from(names, (tag) => ranks.get(tag) as number);
  return { tags, typeTags: narrowed(lookedUp(analysisTags, analyses.ids), tags.length) };
}

/** Most types have no norm of their own, and are not listed by it. */
function normSections(norms: TypePart): Sections {
  const { places, starts } = groupedBy(norms.ids, sizeOf(norms));
  const unlisted = norms.strings.starts[1] === 1 ? starts[1] : 0;
  return {
    ...stringSections('norms', norms.strings),
    typeNorms: narrowed(norms.ids, sizeOf(norms)),
    normTypeStarts: starts.map((start) => Math.max(0, start - unlisted)),
    normTypes: places.subarray(unlisted),
  };
}

/** The tags are commonest first, and `typeTags` holds indices into them. */
export function typeSections(table: TypeTable): { tags: TagCount[]; sections: Sections } {
  const { forms, lemmas, analyses } = table;
  const { tags, typeTags } = rankTags(table);
  const byLemma = groupedBy(lemmas.ids, sizeOf(lemmas));
  const sections = {
    ...stringSections('forms', forms.strings),
    ...stringSections('lemmas', lemmas.strings),
    ...normSections(table.norms),
    ...stringSections('analyses', analyses.strings),
    formTypeStarts: startsOf(totalsBy(forms.ids, sizeOf(forms))),
    lemmaTypeStarts: byLemma.starts,
    lemmaTypes: byLemma.places,
    ambiguousLemmas: ambiguousLemmas(lemmas.strings),
    typeForms: forms.ids,
    typeLemmas: lemmas.ids,
    typeTags,
    typeAnalyses: narrowed(analyses.ids, sizeOf(analyses)),
    typeMainCounts: table.mainCounts,
    postingStarts: startsOf(table.counts),
  };
  return { tags, sections };
}
