/** Counts pairs of numbers with two counting sorts, and no hash table. */
import { LEFT_OUT } from './items.js';

/** The distinct pairs, numbered in the order of their heads and then their tails. */
export interface Pairs {
  /** For each head its first pair, and at the end the number of pairs. */
  readonly starts: Uint32Array;
  readonly tails: Uint32Array;
  readonly counts: Uint32Array;
}

/** Turns the sizes of buckets, each stored one place late, into their starts. */
export function accumulate(sizes: Uint32Array): Uint32Array {
  for (let at = 1; at < sizes.length; at++) sizes[at] += sizes[at - 1];
  return sizes;
}

function startsByTail(heads: Int32Array, tails: Int32Array, tailCount: number): Uint32Array {
  const sizes = new Uint32Array(tailCount + 1);
  for (let at = 0; at < tails.length; at++)
    if (heads[at] !== LEFT_OUT && tails[at] !== LEFT_OUT) sizes[tails[at] + 1]++;
  return accumulate(sizes);
}

function headsByTail(heads: Int32Array, tails: Int32Array, places: Uint32Array): Uint32Array {
  const sorted = new Uint32Array(places[places.length - 1]);
  for (let at = 0; at < tails.length; at++) {
    if (heads[at] !== LEFT_OUT && tails[at] !== LEFT_OUT) sorted[places[tails[at]]++] = heads[at];
  }
  return sorted;
}

/** Keeps each head once in each bucket, moves the buckets together, and gives the counts of what is kept. */
function condense(heads: Uint32Array, buckets: Uint32Array, headCount: number): Uint32Array {
  const counts = new Uint32Array(heads.length);
  const lastKept = new Int32Array(headCount).fill(-1);
  for (let tail = 0, at = 0, kept = 0; tail + 1 < buckets.length; tail++) {
    for (const end = buckets[tail + 1], first = kept; at < end; at++) {
      const head = heads[at];
      if (lastKept[head] < first) {
        lastKept[head] = kept;
        heads[kept++] = head;
      }
      counts[lastKept[head]]++;
    }
    buckets[tail + 1] = kept;
  }
  return counts;
}

function startsByHead(heads: Uint32Array, headCount: number): Uint32Array {
  const sizes = new Uint32Array(headCount + 1);
  for (let at = 0; at < heads.length; at++) sizes[heads[at] + 1]++;
  return accumulate(sizes);
}

function byHead(heads: Uint32Array, counts: Uint32Array, buckets: Uint32Array, starts: Uint32Array): Pairs {
  const places = starts.slice();
  const pairs = { starts, tails: new Uint32Array(heads.length), counts: new Uint32Array(heads.length) };
  for (let at = 0, tail = 0; at < heads.length; at++) {
    while (buckets[tail + 1] <= at) tail++;
    const pair = places[heads[at]]++;
    pairs.tails[pair] = tail;
    pairs.counts[pair] = counts[at];
  }
  return pairs;
}

/** Of `heads[i]` and `tails[i]`, wherever neither is left out. */
export function countPairs(heads: Int32Array, headCount: number, tails: Int32Array, tailCount: number): Pairs {
  const buckets = startsByTail(heads, tails, tailCount);
  const sorted = headsByTail(heads, tails, buckets.slice());
  const counts = condense(sorted, buckets, headCount);
  const kept = sorted.subarray(0, buckets[tailCount]);
  return byHead(kept, counts, buckets, startsByHead(kept, headCount));
}

/** The number of the pair at each place of the arrays that `pairs` was counted from. */
export function numberPairs(pairs: Pairs, heads: Int32Array, tails: Int32Array): Int32Array {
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
