/** Joins the segments' vocabularies into one table of types. */

import { chosenStrings, Interner, type PackedStrings, StringPacker } from '../../base/text/packed-strings.js';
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

/** Numbers the distinct keys in `ids`, and gives a type that has each. */
function numberDistinct(order: Uint32Array, isNew: Uint8Array, ids: Uint32Array): Uint32Array {
  const firsts = new Uint32Array(order.length);
  let count = 0;
  for (let at = 0; at < order.length; at++) {
    firsts[count] = order[at];
    count += isNew[at];
    ids[order[at]] = count - 1;
  }
  return firsts.subarray(0, count);
}

/** Sorts `order` by the parts of the keys that lie from `starts` up to `nextStarts`, and numbers the distinct ones. */
function sortDistinct(order: Uint32Array, bytes: Uint8Array, starts: Uint32Array, nextStarts: Uint32Array): TypePart {
  const ids = new Uint32Array(order.length);
  const firsts = numberDistinct(order, sortByBytes(order, { bytes, starts }), ids);
  return { strings: chosenStrings(bytes, lookedUp(starts, firsts), lookedUp(nextStarts, firsts)), ids };
}

/** These are few, and hold zero bytes, at which `sortByBytes` would stop. */
function sortAnalyses(strings: PackedStrings, ids: Uint32Array): TypePart {
  const order = Uint32Array.from(strings.starts.subarray(1).keys());
  order.sort((a, b) => compareStrings(strings, a, strings, b));
  const sorted = new StringPacker();
  for (const id of order) sorted.addRange(strings, id, id + 1);
  return { strings: sorted.packed(), ids: lookedUp(inverse(order), ids) };
}

/** Where the next part starts, for the part of each key that starts at `starts`. */
function laterParts(bytes: Uint8Array, starts: Uint32Array): Uint32Array {
  const later = starts.slice();
  for (let type = 0; type < later.length; type++) {
    let at = later[type];
    while (bytes[at++] !== 0);
    later[type] = at;
  }
  return later;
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
    const { bytes, starts } = this.types.strings.packed();
    const analyses = sortAnalyses(this.analyses.strings.packed(), this.types.labels.view());
    const order = groupedBy(analyses.ids, sizeOf(analyses)).places;
    const formStarts = starts.subarray(0, order.length);
    const lemmaStarts = laterParts(bytes, formStarts);
    const normStarts = laterParts(bytes, lemmaStarts);
    const norms = sortDistinct(order, bytes, normStarts, laterParts(bytes, normStarts));
    const lemmas = sortDistinct(order, bytes, lemmaStarts, normStarts);
    const forms = sortDistinct(order, bytes, formStarts, lemmaStarts);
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
