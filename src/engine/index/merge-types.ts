/** Joins the segments' vocabularies into one table of types. */

import { Interner, type PackedStrings, StringPacker } from '../../base/text/packed-strings.js';
import { withRoom } from '../../base/with-room.js';
import { compareStrings, stringsOf } from './byte-strings.js';
import { addTotals, groupedBy, lookedUp } from './column.js';
import type { Sections } from './container.js';
import { sortByBytes } from './sort-bytes.js';
import { sizeOf, type TypePart, type TypeTable } from './type-table.js';

function inverse(order: Uint32Array): Uint32Array {
  const places = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) places[order[at]] = at;
  return places;
}

/** Sorts `order` by the keys, and numbers the distinct ones. */
function sortDistinct(order: Uint32Array, keys: PackedStrings): TypePart {
  sortByBytes(order, keys);
  const { bytes, starts } = keys;
  const words = new StringPacker();
  const ids = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) {
    const from = starts[order[at]];
    let to = from;
    while (bytes[to] !== 0) to++;
    if (at === 0 || !words.holds(words.size - 1, bytes, from, to)) words.add(bytes, from, to);
    ids[order[at]] = words.size - 1;
  }
  return { strings: words.packed(), ids };
}

/** These are few, and hold zero bytes, at which `sortByBytes` would stop. */
function sortAnalyses(strings: PackedStrings, ids: Uint32Array): TypePart {
  const order = Uint32Array.from(strings.starts.subarray(1).keys());
  order.sort((a, b) => compareStrings(strings, a, strings, b));
  const sorted = new StringPacker();
  for (const id of order) sorted.addRange(strings, id, id + 1);
  return { strings: sorted.packed(), ids: lookedUp(inverse(order), ids) };
}

/** The first `count` keys without their first part. */
function laterParts({ bytes, starts }: PackedStrings, count: number): PackedStrings {
  const later = starts.slice(0, count);
  for (let type = 0; type < count; type++) while (bytes[later[type]++] !== 0);
  return { bytes, starts: later };
}

export class TypeMerger {
  private readonly analyses = new Interner();
  /** The string is the form, the lemma and the norm, the label the analysis. */
  private readonly types = new Interner();
  private counts = new Uint32Array(16);
  private mainCounts = new Uint32Array(16);

  /** A provisional id for each of the segment's types. */
  add(segment: Sections): Uint32Array {
    const analyses = lookedUp(this.analyses.internAll(stringsOf(segment, 'analyses')), segment.typeAnalyses);
    const ids = this.types.internAll(stringsOf(segment, 'keys'), analyses);
    this.counts = withRoom(this.counts, this.types.strings.size);
    this.mainCounts = withRoom(this.mainCounts, this.types.strings.size);
    addTotals(this.counts, ids, segment.typeCounts);
    addTotals(this.mainCounts, ids, segment.typeMainCounts);
    return ids;
  }

  /** `ids` has the place in the table for each provisional id. */
  finish(): { table: TypeTable; ids: Uint32Array } {
    const keys = this.types.strings.packed();
    const analyses = sortAnalyses(this.analyses.strings.packed(), this.types.labels.view());
    const order = groupedBy(analyses.ids, sizeOf(analyses)).places;
    const lemmaKeys = laterParts(keys, order.length);
    const norms = sortDistinct(order, laterParts(lemmaKeys, order.length));
    const lemmas = sortDistinct(order, lemmaKeys);
    const forms = sortDistinct(order, keys);
    const inOrder = ({ strings, ids }: TypePart): TypePart => ({ strings, ids: lookedUp(ids, order) });
    const table = {
      forms: inOrder(forms),
      lemmas: inOrder(lemmas),
      norms: inOrder(norms),
      analyses: inOrder(analyses),
      counts: lookedUp(this.counts, order),
      mainCounts: lookedUp(this.mainCounts, order),
    };
    return { table, ids: inverse(order) };
  }
}
