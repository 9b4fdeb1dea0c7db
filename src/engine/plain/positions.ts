/** Ascending lists of positions, from the postings. */

import { IntegerList } from '../../base/integer-list.js';
import { listAt } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import { together } from '../remote/missing.js';

/** The starts and ends of ranges of positions that ascend and do not overlap. */
export type Spans = Uint32Array;

/** Looking at one sentence costs as much as reading so many postings, where both have to be fetched. */
export const POSTINGS_PER_SENTENCE = 2000;

/** Of a longer list of postings only the part that is needed is read. */
const LONG_LIST = 2048;

/** The first place from `from` on whose value is at least `value`. The nearer it is, the sooner it is found. */
export function seek(values: Uint32Array, value: number, from: number): number {
  let low = from;
  let high = from;
  for (let step = 1; high < values.length && values[high] < value; step *= 2) {
    low = high + 1;
    high += step;
  }
  if (high > values.length) high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function inSpans(positions: Uint32Array, spans: Spans): Uint32Array {
  if (positions.length === 0 || (spans[0] <= positions[0] && positions[positions.length - 1] < spans[1]))
    return positions;
  const kept = new IntegerList();
  for (let at = 0, bound = 0; at < positions.length; ) {
    bound = seek(spans, positions[at] + 1, bound);
    if (bound === spans.length) break;
    if (bound % 2 === 0) at = seek(positions, spans[bound], at);
    else while (at < positions.length && positions[at] < spans[bound]) kept.push(positions[at++]);
  }
  return kept.view();
}

function merged(these: Uint32Array, those: Uint32Array): Uint32Array {
  const both = new Uint32Array(these.length + those.length);
  let [here, there, at] = [0, 0, 0];
  while (here < these.length && there < those.length)
    both[at++] = these[here] < those[there] ? these[here++] : those[there++];
  both.set(here < these.length ? these.subarray(here) : those.subarray(there), at);
  return both;
}

/** For each type, where its tokens lie in the spans. A list may be the index's own, and is not to be written to. */
export function listsOf(index: CorpusIndex, types: readonly number[], spans?: Spans): Uint32Array[] {
  const [starts, postings] = [index.vocabulary.postingStarts, index.column('postings')];
  if (!spans) return together(types, (type) => listAt(starts, postings, type));
  const [first, end] = [spans[0] ?? 0, spans.at(-1) ?? 0];
  const lists = together(types, (type) => {
    const [start, stop] = [starts.at(type), starts.at(type + 1)];
    if (stop - start < LONG_LIST) return listAt(starts, postings, type);
    const [from, to] = together([first, end], (position) =>
      position === 0 ? start : position >= index.tokenCount ? stop : postings.rank(position, start, stop),
    );
    return postings.range(from, to).subarray(from, to);
  });
  return lists.map((list) => inSpans(list, spans));
}

/** What is left of the spans within a range. */
export function spansWithin(spans: Spans, { from, to }: Range): Spans {
  const cut = spans.slice(seek(spans, from + 1, 0) & ~1, (seek(spans, to, 0) + 1) & ~1);
  return cut.map((bound) => Math.min(Math.max(bound, from), to));
}

export function mergedAll(lists: readonly Uint32Array[]): Uint32Array {
  // Merging the two last lists whenever they are of like length copies each position only a few times.
  const stack: Uint32Array[] = [];
  for (const list of lists.toSorted((a, b) => b.length - a.length)) {
    let last = list;
    while (stack.length > 0 && stack[stack.length - 1].length <= 2 * last.length) {
      last = merged(stack.pop() as Uint32Array, last);
    }
    if (last.length > 0) stack.push(last);
  }
  return stack.length === 0 ? new Uint32Array() : stack.reduceRight(merged);
}

/** What lies at most `reach(position)` before or after one of the positions. */
export function spansAround(positions: Uint32Array, reach: (position: number) => number): Spans {
  const spans = new IntegerList();
  for (let at = 0; at < positions.length; at++) {
    const distance = reach(positions[at]);
    let from = Math.max(0, positions[at] - distance);
    let to = positions[at] + distance + 1;
    for (; spans.length > 0 && spans.values[spans.length - 1] >= from; spans.length -= 2) {
      from = Math.min(from, spans.values[spans.length - 2]);
      to = Math.max(to, spans.values[spans.length - 1]);
    }
    spans.pushPair(from, to);
  }
  return spans.view();
}

/** Two batches fill a page of hits. */
const BATCH = 13;

/** The results of the items that have one, worked out a few at a time, so that what they read is fetched at once. */
export function* inBatches<Item, Result>(
  items: Iterable<Item>,
  work: (item: Item) => Result | undefined,
): Generator<Result> {
  let batch: Item[] = [];
  let [size, misses] = [BATCH, 0];
  function* flush(): Generator<Result> {
    for (const result of together(batch, work)) {
      if (result === undefined) misses++;
      else yield result;
    }
    batch = [];
    size = BATCH + Math.min(misses >>> 1, 500);
  }
  for (const item of items) if (batch.push(item) >= size) yield* flush();
  yield* flush();
}
