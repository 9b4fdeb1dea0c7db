/** Counts items, n-grams and whole hits, and ranks them: most frequent first, and then by code point. */
import { IntegerList } from '../index/column.js';
import { type Items, LEFT_OUT, sumOf } from './items.js';

export interface Ranking {
  /** The number of distinct entries. */
  readonly size: number;
  /** The sum of their counts. */
  readonly total: number;
  count(rank: number): number;
  /** The entry's items. */
  items(rank: number): number[];
}

/** A stable counting sort of `order` by `keys[value + shift]`, which are below `size`. */
function sortedBy(order: Uint32Array, keys: Int32Array, shift: number, size: number): Uint32Array {
  const places = new Uint32Array(size + 1);
  for (let at = 0; at < order.length; at++) places[keys[order[at] + shift] + 1]++;
  for (let key = 1; key < size; key++) places[key] += places[key - 1];
  const sorted = new Uint32Array(order.length);
  for (let at = 0; at < order.length; at++) sorted[places[keys[order[at] + shift]]++] = order[at];
  return sorted;
}

/** Entries must be numbered in the order that breaks ties. */
function ranked(counts: Uint32Array, itemsOfEntry: (entry: number) => number[]): Ranking {
  const entries = new IntegerList();
  let most = 0;
  for (let entry = 0; entry < counts.length; entry++) {
    if (counts[entry] > 0) entries.push(entry);
    if (counts[entry] > most) most = counts[entry];
  }
  const rarity = new Int32Array(counts.length);
  for (let entry = 0; entry < counts.length; entry++) rarity[entry] = most - counts[entry];
  const order = sortedBy(entries.view(), rarity, 0, most);
  return {
    size: order.length,
    total: sumOf(counts),
    count: (rank) => counts[order[rank]],
    items: (rank) => itemsOfEntry(order[rank]),
  };
}

export const rankItems = (counts: Uint32Array): Ranking => ranked(counts, (item) => [item]);

function startsOfNgrams(text: Int32Array, length: number): Uint32Array {
  const starts = new Uint32Array(text.length);
  let found = 0;
  for (let at = 0, run = 0; at < text.length; at++) {
    run = text[at] === LEFT_OUT ? 0 : run + 1;
    if (run >= length) starts[found++] = at + 1 - length;
  }
  return starts.subarray(0, found);
}

function areEqual(text: Int32Array, a: number, b: number, length: number): boolean {
  for (let at = 0; at < length; at++) if (text[a + at] !== text[b + at]) return false;
  return true;
}

/** Sorts the n-grams' starts by radix, last item first, so that equal ones meet. No string or hash table is made. */
export function rankNgrams(types: Uint32Array, { names, ofType }: Items, length: number): Ranking {
  const text = new Int32Array(types.length);
  for (let at = 0; at < types.length; at++) text[at] = ofType[types[at]];
  let starts = startsOfNgrams(text, length);
  for (let shift = length - 1; shift >= 0; shift--) starts = sortedBy(starts, text, shift, names.length);
  const counts = new Uint32Array(starts.length);
  let distinct = 0;
  for (let at = 0; at < starts.length; at++) {
    if (at === 0 || !areEqual(text, starts[distinct - 1], starts[at], length)) starts[distinct++] = starts[at];
    counts[distinct - 1]++;
  }
  return ranked(counts.subarray(0, distinct), (entry) => {
    const items: number[] = [];
    for (let at = 0; at < length; at++) items.push(text[starts[entry] + at]);
    return items;
  });
}

function byItems(a: readonly number[], b: readonly number[]): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a[at] ?? -1) - (b[at] ?? -1);
}

/** Each stretch of `types` up to one that is left out is an entry. */
export function rankStretches(types: Uint32Array, { ofType }: Items): Ranking {
  const seen = new Map<number | string, { items: number[]; count: number }>();
  let items: number[] = [];
  for (const type of types) {
    if (ofType[type] !== LEFT_OUT) {
      items.push(ofType[type]);
      continue;
    }
    const key = items.length === 1 ? items[0] : items.join();
    const entry = seen.get(key);
    if (entry) entry.count++;
    else seen.set(key, { items, count: 1 });
    items = [];
  }
  const entries = [...seen.values()].sort((a, b) => byItems(a.items, b.items));
  return ranked(
    Uint32Array.from(entries, ({ count }) => count),
    (entry) => entries[entry].items,
  );
}
