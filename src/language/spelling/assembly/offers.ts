/** The cheapest edits that can be made at each place of the word. They are kept by the letters around the place. */
import { COST_STEPS, LONGEST_EDIT, LONGEST_SPELLING, PARTS } from '../measures';
import { costAt, editOf, firstReading, fits, letterAt, letterWritten, nextAfter, reachAt, readBy, WORD } from './edits';
import { placeOfBit } from './graph';

const COST_STEP = PARTS / COST_STEPS;
export const GROUP = 16;
const MOST_OFFERS = 4 * GROUP;
const GROUP_BYTES = 4 * GROUP;
/** Marks the letter of an edit that reads nothing. */
const INSERTS = 0x80;
/** The cost of the offers that fill up a place's last group. */
const NO_OFFER = 0x7f;

/**
 * Sixteen offers in a cache line, the cheapest first: the place of the bit of each one's first letter, which is 0 for an
 * edit that writes nothing; then their costs; then the numbers of their edits.
 */
@unmanaged
export class Offers {
  get next(): Offers {
    return changetype<Offers>(changetype<usize>(this) + GROUP_BYTES);
  }

  costOf(rank: i32): i32 {
    return i32(load<u8>(changetype<usize>(this) + rank, GROUP)) * COST_STEP;
  }

  editOf(rank: i32): usize {
    return editOf(load<u16>(changetype<usize>(this) + 2 * rank, 2 * GROUP));
  }

  /** A bit for each that costs no more than `most`, and writes nothing or one of the letters with these bits. */
  open(letters: i32, most: i32, mayInsert: bool): i32 {
    const own = v128.and(v128.load(changetype<usize>(this)), i8x16.splat(mayInsert ? i8(~INSERTS) : -1));
    const bytes = i8x16.swizzle(i32x4.splat(letters | 1), i8x16.shr_u(own, 3));
    const bits = i8x16.swizzle(
      i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0),
      v128.and(own, i8x16.splat(7)),
    );
    const isCheap = i8x16.le_s(v128.load(changetype<usize>(this), GROUP), i8x16.splat(i8(u32(most) / COST_STEP)));
    return i8x16.bitmask(v128.and(i8x16.eq(v128.and(bytes, bits), bits), isCheap));
  }
}

/** A hash table of the letters and the age that offers are for, each with their address. It is emptied when half full. */
const SLOTS = 1 << 15;
const SLOT_BYTES = 12;
const slots = heap.alloc(SLOTS * SLOT_BYTES);
const kept = (heap.alloc((SLOTS / 2 + 1) * (4 * MOST_OFFERS + GROUP_BYTES)) + GROUP_BYTES - 1) & -GROUP_BYTES;
let keptEnd = kept;
let keptCount = 0;

const PLACES = memory.data(4 * (LONGEST_SPELLING + 1), 4);
/** Offers while they are sorted: a cost, a bit for an edit that reads at most one letter, one for reading one, and a number. */
const LIST = memory.data(4 * (MOST_OFFERS + 1), 4);

function listed(rank: i32): i32 {
  return rank < 0 ? 0 : load<i32>(LIST + 4 * rank);
}

/** Adds the edits of one chain that fit to the `known` ones in the list, and gives the new number. */
function addListed(known: i32, first: i32, place: i32, age: i32, dearest: i32): i32 {
  let count = known;
  for (let number = first; number >= 0; number = nextAfter(number)) {
    const edit = editOf(number);
    const cost = costAt(edit, place, age);
    if (cost * COST_STEP > dearest || !fits(edit, place)) continue;
    const offer = (cost << 18) | (i32(readBy(edit) < 2) << 17) | (i32(readBy(edit) === 1) << 16) | number;
    let rank = count;
    for (; listed(rank - 1) > offer; rank--) store<i32>(LIST + 4 * rank, listed(rank - 1));
    store<i32>(LIST + 4 * rank, offer);
    count = min(count + 1, MOST_OFFERS);
  }
  return count;
}

function newOffers(place: i32, age: i32, dearest: i32): Offers {
  const letter = letterAt(place);
  const second = letterAt(place + 1);
  let count = addListed(0, firstReading(0, 0), place, age, dearest);
  if (letter !== 0) count = addListed(count, firstReading(letter, 0), place, age, dearest);
  if (second !== 0) count = addListed(count, firstReading(letter, second), place, age, dearest);
  const start = keptEnd;
  for (let rank = 0; rank <= (count | (GROUP - 1)); rank++) {
    const group = start + (rank / GROUP) * GROUP_BYTES;
    const edit = editOf(rank < count ? listed(rank) & 0xffff : 0);
    store<u8>(group + (rank % GROUP), placeOfBit(letterWritten(edit, 0)) | (readBy(edit) === 0 ? INSERTS : 0));
    store<u8>(group + (rank % GROUP), rank < count ? listed(rank) >> 18 : NO_OFFER, GROUP);
    store<u16>(group + 2 * (rank % GROUP), listed(rank), 2 * GROUP);
    keptEnd = group + GROUP_BYTES;
  }
  keptCount++;
  return changetype<Offers>(start);
}

function keptOffers(place: i32, age: i32, dearest: i32): Offers {
  let key = u64(2 + age);
  for (let at = place - 1, last = place + reachAt(place); at <= last; at++) key = (key << 6) | letterAt(at);
  let slot = i32((key * 0x9e3779b97f4b3) >> 37) & (SLOTS - 1);
  while (load<u64>(slots + slot * SLOT_BYTES) !== key && load<u64>(slots + slot * SLOT_BYTES) !== 0)
    slot = (slot + 1) & (SLOTS - 1);
  const entry = slots + slot * SLOT_BYTES;
  if (load<u64>(entry) === 0) {
    store<u64>(entry, key);
    store<Offers>(entry, newOffers(place, age, dearest), 8);
  }
  return load<Offers>(entry, 8);
}

/** `dearest` must be the same for all words of one age. */
export function startWord(length: i32, age: i32, dearest: i32): void {
  for (let at = 0; at <= LONGEST_EDIT; at++) store<u8>(WORD + length + at, 0);
  if (keptCount + length >= SLOTS / 2) {
    memory.fill(slots, 0, SLOTS * SLOT_BYTES);
    keptEnd = kept;
    keptCount = 0;
  }
  for (let place = 0; place <= length; place++) store<Offers>(PLACES + 4 * place, keptOffers(place, age, dearest));
  // This loop waits for all of them at once.
  let sum = 0;
  for (let place = 0; place <= length; place++) sum += offersAt(place).costOf(0);
  store<i32>(LIST, sum);
}

export function offersAt(place: i32): Offers {
  return load<Offers>(PLACES + 4 * place);
}
