/** Joins the segments' vocabularies into one, with types in the order of their form and lemma. */

import { withRoom } from '../io/with-room.js';
import { Interner, type PackedStrings, StringPacker, sortByBytes, stringSections } from './byte-strings.js';
import { type Integers, narrowed } from './column.js';
import type { Sections } from './container.js';
import { decodeAnalysis } from './encoding.js';

export interface TagCount {
  readonly tag: string;
  /** Tokens in all readings. */
  readonly count: number;
}

export interface MergedTypes {
  readonly sections: Sections;
  /** Commonest first; `typeTags` holds indices into this list. */
  readonly tags: readonly TagCount[];
  /** The final id for each id that `TypeMerger.add` gave. */
  readonly finalIds: Uint32Array;
}

export function stringsOf(sections: Sections, name: string): PackedStrings {
  return { bytes: sections[`${name}.text`] as Uint8Array, starts: sections[`${name}.starts`] as Uint32Array };
}

/** `table[id]` for each of `ids`. */
export function lookedUp(table: Integers, ids: Integers): Uint32Array {
  const values = new Uint32Array(ids.length);
  for (let at = 0; at < ids.length; at++) values[at] = table[ids[at]];
  return values;
}

function inverse(order: Uint32Array): Uint32Array {
  const places = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return places;
}

function runningSums(counts: Uint32Array): Uint32Array {
  const sums = new Uint32Array(counts.length + 1);
  for (let at = 0; at < counts.length; at++) sums[at + 1] = sums[at] + counts[at];
  return sums;
}

function addCounts(totals: Uint32Array, ids: Integers, counts: Integers): void {
  for (let at = 0; at < ids.length; at++) totals[ids[at]] += counts[at];
}

/** Sorts `order` by the keys and lists the distinct ones, with the place in `order` where each begins. */
function sortDistinct(order: Uint32Array, keys: PackedStrings) {
  sortByBytes(order, keys);
  const { bytes, starts } = keys;
  const words = new StringPacker();
  const firsts = new Uint32Array(order.length + 1);
  const wordOf = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) {
    const from = starts[order[at]];
    let to = from;
    while (bytes[to] !== 0) to++;
    if (at === 0 || !words.holds(words.size - 1, bytes, from, to)) {
      firsts[words.size] = at;
      words.add(bytes, from, to);
    }
    wordOf[order[at]] = words.size - 1;
  }
  firsts[words.size] = order.length;
  return { words: words.packed(), firsts: firsts.subarray(0, words.size + 1), wordOf };
}

function lemmaKeys({ bytes, starts }: PackedStrings): PackedStrings {
  const lemmaStarts = starts.slice(0, -1);
  for (let type = 0; type < lemmaStarts.length; type++) while (bytes[lemmaStarts[type]++] !== 0);
  return { bytes, starts: lemmaStarts };
}

/** The ids of the lemmas that name several candidates, as in `a|b`. */
function ambiguousLemmas({ bytes, starts }: PackedStrings): Uint32Array {
  const ids = new Set<number>();
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = text.indexOf('|'), id = 0; at >= 0; at = text.indexOf('|', at + 1)) {
    while (starts[id + 1] <= at) id++;
    ids.add(id);
  }
  return Uint32Array.from(ids);
}

function rankTags({ bytes, starts }: PackedStrings, typeAnalyses: Uint32Array, typeCounts: Uint32Array) {
  const counts = new Uint32Array(starts.length - 1);
  addCounts(counts, typeAnalyses, typeCounts);
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const names = Array.from(
    counts,
    (_, id) => decodeAnalysis(text.toString('utf8', starts[id], starts[id + 1] - 1)).tag,
  );
  const totals = new Map<string, number>();
  for (const [id, tag] of names.entries()) totals.set(tag, (totals.get(tag) ?? 0) + counts[id]);
  const tags = Array.from(totals, ([tag, count]) => ({ tag, count })).sort((a, b) => b.count - a.count);
  const ranks = new Map(tags.map(({ tag }, rank) => [tag, rank]));
  const analysisTags = Uint32Array.from(names, (tag) => ranks.get(tag) as number);
  return { tags, typeTags: narrowed(lookedUp(analysisTags, typeAnalyses), tags.length) };
}

export class TypeMerger {
  private readonly analyses = new Interner();
  /** The string is the form and the lemma, the label the analysis. */
  private readonly types = new Interner();
  private counts = new Uint32Array(16);
  private mainCounts = new Uint32Array(16);

  /** A provisional id for each of the segment's types. */
  add(segment: Sections): Uint32Array {
    const analyses = lookedUp(this.analyses.internAll(stringsOf(segment, 'analyses')), segment.typeAnalyses);
    const ids = this.types.internAll(stringsOf(segment, 'keys'), analyses);
    this.counts = withRoom(this.counts, this.types.strings.size);
    this.mainCounts = withRoom(this.mainCounts, this.types.strings.size);
    addCounts(this.counts, ids, segment.typeCounts);
    addCounts(this.mainCounts, ids, segment.typeMainCounts);
    return ids;
  }

  finish(): MergedTypes {
    const keys = this.types.strings.packed();
    const order = new Uint32Array(this.types.strings.size);
    for (let id = 0; id < order.length; id++) order[id] = id;
    const lemmas = sortDistinct(order, lemmaKeys(keys));
    const byLemma = order.slice();
    const forms = sortDistinct(order, keys);
    const finalIds = inverse(order);
    const counts = lookedUp(this.counts, order);
    const analyses = this.analyses.strings.packed();
    const typeAnalyses = lookedUp(this.types.labels.values, order);
    const { tags, typeTags } = rankTags(analyses, typeAnalyses, counts);
    const sections = {
      ...stringSections('forms', forms.words),
      ...stringSections('lemmas', lemmas.words),
      ...stringSections('analyses', analyses),
      formTypeStarts: forms.firsts,
      lemmaTypeStarts: lemmas.firsts,
      lemmaTypes: lookedUp(finalIds, byLemma),
      ambiguousLemmas: ambiguousLemmas(lemmas.words),
      typeForms: lookedUp(forms.wordOf, order),
      typeLemmas: lookedUp(lemmas.wordOf, order),
      typeTags,
      typeAnalyses: narrowed(typeAnalyses, analyses.starts.length),
      typeMainCounts: lookedUp(this.mainCounts, order),
      postingStarts: runningSums(counts),
    };
    return { sections, tags, finalIds };
  }
}
