/** Adds a few types to many. Both are sorted already, so the many are only copied. */

import { type PackedStrings, StringPacker } from '../../base/text/packed-strings.js';
import { compareStrings } from './byte-strings.js';
import { addTotals, lookedUp, totalsBy } from './column.js';
import { sizeOf, type TypePart, type TypeTable } from './type-table.js';

/** For each id of the many and of the few, the id that it has after they were joined. */
interface Renumbering {
  readonly ofMany: Uint32Array;
  readonly ofFew: Uint32Array;
}

/** The first id from `from` on whose string does not sort before `id` of `other`. It is seldom far. */
function placeFor(strings: PackedStrings, from: number, other: PackedStrings, id: number): number {
  const size = strings.starts.length - 1;
  let low = from;
  let high = from;
  for (let step = 4; high < size && compareStrings(strings, high, other, id) < 0; step *= 2) {
    low = high + 1;
    high = Math.min(high + step, size);
  }
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compareStrings(strings, middle, other, id) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Joins the strings, and gives each side's types their new ids. A string of the many without tokens is left out. */
function joinPart(many: TypePart, counts: Uint32Array, few: TypePart): Renumbering & { strings: PackedStrings } {
  const tokens = totalsBy(many.ids, sizeOf(many), counts);
  const [ofMany, ofFew] = [new Uint32Array(sizeOf(many)), new Uint32Array(sizeOf(few))];
  const joined = new StringPacker(many.strings.bytes.length + few.strings.bytes.length);
  let size = 0;
  let next = 0;
  let uncopied = 0;
  const copy = (): void => {
    if (uncopied < next) joined.addRange(many.strings, uncopied, next);
    uncopied = next;
  };
  const keepUpTo = (end: number): void => {
    for (; next < end; next++) {
      if (tokens[next] > 0) ofMany[next] = size++;
      else {
        copy();
        uncopied++;
      }
    }
  };
  for (let id = 0; id < ofFew.length; id++) {
    keepUpTo(placeFor(many.strings, next, few.strings, id));
    ofFew[id] = size++;
    if (next < ofMany.length && compareStrings(many.strings, next, few.strings, id) === 0) ofMany[next++] = ofFew[id];
    else {
      copy();
      joined.addRange(few.strings, id, id + 1);
    }
  }
  keepUpTo(ofMany.length);
  copy();
  return { strings: joined.packed(), ofMany: lookedUp(ofMany, many.ids), ofFew: lookedUp(ofFew, few.ids) };
}

/** Numbers the types of both sides in the order of their parts. */
function interleave(parts: readonly Renumbering[], counts: Uint32Array): Renumbering & { size: number } {
  const [form, lemma, norm, analysis] = parts;
  const [ofMany, ofFew] = [new Uint32Array(counts.length), new Uint32Array(form.ofFew.length)];
  let size = 0;
  let id = 0;
  for (let type = 0; type < ofMany.length; type++) {
    if (counts[type] === 0) continue;
    for (; id < ofFew.length; id++) {
      const order =
        form.ofFew[id] - form.ofMany[type] ||
        lemma.ofFew[id] - lemma.ofMany[type] ||
        norm.ofFew[id] - norm.ofMany[type] ||
        analysis.ofFew[id] - analysis.ofMany[type];
      if (order > 0) break;
      ofFew[id] = order === 0 ? size : size++;
    }
    ofMany[type] = size++;
  }
  while (id < ofFew.length) ofFew[id++] = size++;
  return { ofMany, ofFew, size };
}

/** Puts each value at its type's new id, if that type has tokens. */
function scatter(target: Uint32Array, ids: Uint32Array, values: Uint32Array, counts: Uint32Array): void {
  for (let type = 0; type < ids.length; type++) if (counts[type] > 0) target[ids[type]] = values[type];
}

/** The types of `many` that have tokens, and those of `few`. */
export function joinTypes(many: TypeTable, few: TypeTable): Renumbering & { table: TypeTable } {
  const names = ['forms', 'lemmas', 'norms', 'analyses'] as const;
  const parts = names.map((name) => joinPart(many[name], many.counts, few[name]));
  const { ofMany, ofFew, size } = interleave(parts, many.counts);
  const [forms, lemmas, norms, analyses] = parts.map((part) => {
    const ids = new Uint32Array(size);
    scatter(ids, ofMany, part.ofMany, many.counts);
    scatter(ids, ofFew, part.ofFew, few.counts);
    return { strings: part.strings, ids };
  });
  const [counts, mainCounts] = (['counts', 'mainCounts'] as const).map((name) =>
    addTotals(totalsBy(ofMany, size, many[name]), ofFew, few[name]),
  );
  return { table: { forms, lemmas, norms, analyses, counts, mainCounts }, ofMany, ofFew };
}
