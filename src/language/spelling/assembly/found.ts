/** The best spellings so far, the cheapest first. */
import { LONGEST_SPELLING } from '../measures';

const MOST_SPELLINGS = 3;

/** Its letters follow it. */
@unmanaged
class Found {
  cost: i32;
  edited: i32;
  length: i32;
}
const HEAD_BYTES = 12;
const FOUND_BYTES = HEAD_BYTES + LONGEST_SPELLING;
const LIST = memory.data((MOST_SPELLINGS + 1) * FOUND_BYTES, 4);
let count = 0;

function foundAt(rank: i32): Found {
  return changetype<Found>(LIST + rank * FOUND_BYTES);
}

export function costOf(rank: i32): i32 {
  return foundAt(rank).cost;
}

export function editedOf(rank: i32): i32 {
  return foundAt(rank).edited;
}

export function lengthOf(rank: i32): i32 {
  return foundAt(rank).length;
}

export function lettersOf(rank: i32): usize {
  return LIST + rank * FOUND_BYTES + HEAD_BYTES;
}

export function forget(): void {
  count = 0;
}

export function countBelow(bound: i32): i32 {
  while (count > 0 && costOf(count - 1) >= bound) count--;
  return count;
}

/** Each spelling is listed once, at its lowest cost. */
export function add(letters: usize, length: i32, cost: i32, edited: i32): void {
  let rank = 0;
  while (rank < count && (lengthOf(rank) !== length || memory.compare(lettersOf(rank), letters, length) !== 0)) rank++;
  if (rank === count) count = min(count + 1, MOST_SPELLINGS);
  else if (costOf(rank) <= cost) return;
  for (; rank > 0 && costOf(rank - 1) > cost; rank--) {
    memory.copy(changetype<usize>(foundAt(rank)), changetype<usize>(foundAt(rank - 1)), FOUND_BYTES);
  }
  const found = foundAt(rank);
  found.cost = cost;
  found.edited = edited;
  found.length = length;
  memory.copy(lettersOf(rank), letters, length);
}
