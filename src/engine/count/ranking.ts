/** Counts items, n-grams and whole hits, and ranks them: most frequent first, and then by code point. */
import { largestOf, startsOf } from '../index/column.js';
import { type Items, LEFT_OUT } from './items.js';
import { type Block, countPairs, numberPairs, type Pairs } from './pairs.js';

export interface Ranking {
  /** The entries that occur, best first. */
  readonly order: Uint32Array;
  /** For each entry. */
  readonly counts: Uint32Array;
  /** The items of all entries, in a row. */
  readonly items: Uint32Array;
  /** Where an entry's items start. Those of the next entry follow. */
  startOf(entry: number): number;
}

export const itemsOfEntry = (ranking: Ranking, entry: number): number[] => [
  ...ranking.items.subarray(ranking.startOf(entry), ranking.startOf(entry + 1)),
];

function placesByCount(counts: Uint32Array, most: number): Uint32Array {
  const sizes = new Uint32Array(most + 1);
  for (let entry = 0; entry < counts.length; entry++) sizes[most - counts[entry]]++;
  return startsOf(sizes);
}

/** A counting sort, so entries with one count stay in the order of their numbers. */
function orderOf(counts: Uint32Array): Uint32Array {
  const most = largestOf(counts);
  const places = placesByCount(counts, most);
  const order = new Uint32Array(places[most]);
  for (let entry = 0; entry < counts.length; entry++)
    if (counts[entry] > 0) order[places[most - counts[entry]]++] = entry;
  return order;
}

function ascending(length: number): Uint32Array {
  const numbers = new Uint32Array(length);
  for (let at = 0; at < length; at++) numbers[at] = at;
  return numbers;
}

const ranked = (counts: Uint32Array, items: Uint32Array, length: number): Ranking => ({
  order: orderOf(counts),
  counts,
  items,
  startOf: (entry) => entry * length,
});

export const rankItems = (counts: Uint32Array): Ranking => ranked(counts, ascending(counts.length), 1);

/** The items of each pair, given the `length` items of each head. */
function extended(heads: Uint32Array, length: number, { starts, tails, spare }: Pairs): Uint32Array {
  const size = tails.length * (length + 1);
  const items = size <= spare.length ? spare.subarray(0, size) : new Uint32Array(size);
  for (let pair = 0, head = 0, end = 0; pair < tails.length; pair++) {
    while (starts[head + 1] <= pair) head++;
    for (let at = 0; at < length; at++) items[end++] = heads[head * length + at];
    items[end++] = tails[pair];
  }
  return items;
}

function* neighbours(texts: Iterable<Int32Array>, copy: boolean): Generator<Block> {
  for (const text of texts) {
    const heads = copy ? text.slice() : text;
    yield [heads, heads.subarray(1)];
  }
}

/** An n-gram is a pair of a shorter one and an item. `length` is at least 2; `counts` are those of the texts' items. */
export function rankNgrams(texts: Iterable<Int32Array>, counts: Uint32Array, length: number): Ranking {
  // Bigrams take one pass, so nothing of the texts need be kept.
  let blocks = length === 2 ? neighbours(texts, false) : [...neighbours(texts, true)];
  let items = ascending(counts.length);
  for (let done = 1; ; done++) {
    const pairs = countPairs(blocks, items.length / done, counts);
    items = extended(items, done, pairs);
    if (done + 1 === length) return ranked(pairs.counts, items, length);
    blocks = Array.from(blocks, (block): Block => [numberPairs(pairs, block), block[1].subarray(1)]);
  }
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
  const counts = Uint32Array.from(entries, ({ count }) => count);
  const starts = startsOf(Uint32Array.from(entries, (entry) => entry.items.length));
  const all = Uint32Array.from(entries.flatMap((entry) => entry.items));
  return { order: orderOf(counts), counts, items: all, startOf: (entry) => starts[entry] };
}
