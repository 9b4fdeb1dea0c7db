/** Counts pairs of numbers with two counting sorts, and no hash table. */
import { startsOf, totalsBy } from '../index/column.js';
import { LEFT_OUT } from './items.js';

/** The distinct pairs, numbered in the order of their heads and then their tails. */
export interface Pairs {
  /** For each head its first pair, and at the end the number of pairs. */
  readonly starts: Uint32Array;
  readonly tails: Uint32Array;
  readonly counts: Uint32Array;
  /** Memory that the counting is done with. Getting more from the system costs as much as a pass over it. */
  readonly spare: Uint32Array;
}

/** `heads[i]` and `tails[i]` are a pair, wherever neither is left out. */
export type Block = readonly [heads: Int32Array, tails: Int32Array];

/** Puts each head into the bucket of its tail, which is filled up to `ends`. */
function scatter([heads, tails]: Block, sorted: Int32Array, ends: Uint32Array): void {
  for (let at = 0; at < tails.length; at++) {
    if (heads[at] !== LEFT_OUT && tails[at] !== LEFT_OUT) sorted[ends[tails[at]]++] = heads[at];
  }
}

/** Keeps each head once in each bucket, moves the buckets together, and gives the counts of what is kept. */
function condense(heads: Int32Array, buckets: Uint32Array, ends: Uint32Array, headCount: number): Uint32Array {
  const counts = new Uint32Array(heads.length);
  const lastKept = new Int32Array(headCount).fill(-1);
  for (let tail = 0, kept = 0, start = 0; tail < ends.length; tail++) {
    const first = kept;
    for (let at = start, end = ends[tail]; at < end; at++) {
      const head = heads[at];
      if (lastKept[head] >= first) counts[lastKept[head]]++;
      else {
        lastKept[head] = kept;
        counts[kept] = 1;
        heads[kept++] = head;
      }
    }
    start = buckets[tail + 1];
    buckets[tail + 1] = kept;
  }
  return counts;
}

function byHead(heads: Int32Array, counts: Uint32Array, buckets: Uint32Array, starts: Uint32Array): Pairs {
  const places = starts.slice();
  const pairs = {
    starts,
    spare: new Uint32Array(heads.buffer),
    tails: new Uint32Array(heads.length),
    counts: new Uint32Array(heads.length),
  };
  for (let at = 0, tail = 0; at < heads.length; at++) {
    while (buckets[tail + 1] <= at) tail++;
    const pair = places[heads[at]]++;
    pairs.tails[pair] = tail;
    pairs.counts[pair] = counts[at];
  }
  return pairs;
}

/** No tail may occur more often than `tailCounts` says. */
export function countPairs(blocks: Iterable<Block>, headCount: number, tailCounts: Uint32Array): Pairs {
  const buckets = startsOf(tailCounts);
  const ends = buckets.slice(0, -1);
  const sorted = new Int32Array(buckets[ends.length]);
  for (const block of blocks) scatter(block, sorted, ends);
  const counts = condense(sorted, buckets, ends, headCount);
  const kept = sorted.subarray(0, buckets[ends.length]);
  return byHead(kept, counts, buckets, startsOf(totalsBy(kept, headCount)));
}

/** The number of the pair at each place of a block that `pairs` was counted from. */
export function numberPairs(pairs: Pairs, [heads, tails]: Block): Int32Array {
  const numbers = new Int32Array(tails.length).fill(LEFT_OUT);
  for (let at = 0; at < tails.length; at++) {
    if (heads[at] === LEFT_OUT || tails[at] === LEFT_OUT) continue;
    let from = pairs.starts[heads[at]];
    for (let to = pairs.starts[heads[at] + 1] - 1; from < to; ) {
      const middle = (from + to) >>> 1;
      if (pairs.tails[middle] < tails[at]) from = middle + 1;
      else to = middle;
    }
    numbers[at] = from;
  }
  return numbers;
}
