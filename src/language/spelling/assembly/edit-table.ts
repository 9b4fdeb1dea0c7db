/** The edits that can be made at each place of the word that is being searched. */
import { COST_STEPS, LETTERS, LONGEST_EDIT, LONGEST_SPELLING, PARTS } from '../measures';
import { bitOf } from './graph';

/** An edit is the lengths of what it reads and writes, these letters, and then its costs as in ../edits.ts. */
const FROM = 2;
const TO = FROM + LONGEST_EDIT;
const COSTS = TO + LONGEST_EDIT;
const EDIT_BYTES = COSTS + 4 * LETTERS;

/** The word's letters, with zeros around them. */
export const WORD = memory.data(LONGEST_SPELLING + 2 * LONGEST_EDIT + 2) + 1;

/** An offer is an edit's number, and above that its cost at one place. Of equal ones, an edit of several letters comes first. */
const SHORT_BIT = 1 << 16;
const COST_SHIFT = 17;
const MOST_OFFERS = 64;

const COST_STEP = PARTS / COST_STEPS;
const HIGHEST_STEPS = 39;

/** The cheapest edits at one place, in order. Sets of them have a bit for each. */
@unmanaged
export class Offers {
  count: i32;
  /** Those that read nothing. */
  insertions: u64;

  /** The bits of the first letters that are written at no more than this cost. Bit 0 stands for writing nothing. */
  lettersWithin(cost: i32): i32 {
    return load<i32>(changetype<usize>(this) + 4 * min(u32(cost) / COST_STEP, HIGHEST_STEPS), WITHIN);
  }

  /** Those whose first letter has the bit at this place. */
  writing(bit: i32): u64 {
    return load<u64>(changetype<usize>(this) + 8 * bit, WRITING);
  }

  at(rank: i32): i32 {
    return load<i32>(changetype<usize>(this) + 4 * rank, LIST);
  }
}
const WITHIN = 16;
const WRITING = WITHIN + 4 * (HIGHEST_STEPS + 1);
const LIST = WRITING + 8 * 32;
const OFFERS_BYTES = LIST + 4 * (MOST_OFFERS + 2);

let edits: usize = 0;
let editCount = 0;
/** For each letter, where the edits that read it first begin in `sorted`. Those that read nothing come under 0. */
const GROUPS = memory.data(4 * (LETTERS + 1), 4);
let sorted: usize = 0;
/** For each letter, a bit for each that follows it in what some edit reads. */
const PAIRS = memory.data(8 * LETTERS, 8);
/** By age and the letters before, at and after a place, if no edit reads further. */
let byTrigram: usize = 0;
const TRIGRAM_BYTES = 4 * 2 * LETTERS * LETTERS * LETTERS;
/** Room for so many of these. When that is used up, all are made afresh. */
const MOST_KEPT = 1 << 13;
let keptOffers: usize = 0;
let keptCount = 0;
/** For each place of the word its offers or 0, and room for those that are its own. */
const PLACES = memory.data(4 * (LONGEST_SPELLING + 1), 4);
let ownOffers: usize = 0;
let age = 0;
let dearest = 0;

export function roomForEdits(count: i32): usize {
  editCount = count;
  edits = heap.alloc(count * EDIT_BYTES);
  sorted = heap.alloc(4 * count);
  byTrigram = heap.alloc(TRIGRAM_BYTES);
  keptOffers = heap.alloc(MOST_KEPT * OFFERS_BYTES);
  ownOffers = heap.alloc((LONGEST_SPELLING + 1) * OFFERS_BYTES);
  return edits;
}

export function editOf(offer: i32): usize {
  return edits + (offer & (SHORT_BIT - 1)) * EDIT_BYTES;
}

export function costOf(offer: i32): i32 {
  return offer >> COST_SHIFT;
}

export function readBy(edit: usize): i32 {
  return load<u8>(edit);
}

export function writtenBy(edit: usize): i32 {
  return load<u8>(edit, 1);
}

export function letterWritten(edit: usize, at: i32): i32 {
  return load<u8>(edit + at, TO);
}

export function letterAt(place: i32): i32 {
  return load<u8>(WORD + place);
}

function setBit(set: usize, bit: i32): void {
  store<u64>(set, load<u64>(set) | (u64(1) << u64(bit)));
}

export function sortEdits(): void {
  let end = 0;
  for (let letter = 0; letter < LETTERS; letter++) {
    for (let number = 0; number < editCount; number++) {
      const edit = editOf(number);
      if (i32(load<u8>(edit, FROM)) !== letter) continue;
      store<i32>(sorted + 4 * end++, number);
      if (readBy(edit) > 1) setBit(PAIRS + 8 * letter, load<u8>(edit, FROM + 1));
    }
    store<i32>(GROUPS + 4 * letter, end, 4);
  }
}

export function startWord(length: i32, ownAge: i32, dearestEdit: i32): void {
  age = ownAge;
  dearest = dearestEdit;
  memory.fill(WORD + length, 0, LONGEST_EDIT + 1);
  memory.fill(PLACES, 0, 4 * (length + 1));
  if (keptCount + length < MOST_KEPT) return;
  keptCount = 0;
  memory.fill(byTrigram, 0, TRIGRAM_BYTES);
}

function fits(edit: usize, place: i32): bool {
  for (let at = 1; at < readBy(edit); at++) if (i32(load<u8>(edit + at, FROM)) !== letterAt(place + at)) return false;
  return true;
}

/** Adds the edits that read `letter` first, and either several letters or at most one. */
function addOffers(offers: Offers, letter: i32, place: i32, areLong: bool): void {
  for (let at = load<i32>(GROUPS + 4 * letter); at < load<i32>(GROUPS + 4 * letter, 4); at++) {
    const number = load<i32>(sorted + 4 * at);
    const edit = editOf(number);
    if (readBy(edit) > 1 !== areLong || !fits(edit, place)) continue;
    const costs = edit + COSTS + age * 2 * LETTERS;
    const before = i32(load<i8>(costs + letterAt(place - 1)));
    const cost = max(before + i32(load<i8>(costs + LETTERS + letterAt(place + readBy(edit)))), 1) * COST_STEP;
    if (cost > dearest) continue;
    const offer = (cost << COST_SHIFT) | (areLong ? 0 : SHORT_BIT) | number;
    let rank = offers.count;
    for (; rank > 0 && (offers.at(rank - 1) ^ offer) >= SHORT_BIT && offers.at(rank - 1) > offer; rank--) {
      store<i32>(changetype<usize>(offers) + 4 * rank, offers.at(rank - 1), LIST);
    }
    store<i32>(changetype<usize>(offers) + 4 * rank, offer, LIST);
    offers.count = min(offers.count + 1, MOST_OFFERS);
  }
}

function makeSets(offers: Offers): void {
  const start = changetype<usize>(offers);
  memory.fill(start + 8, 0, LIST - 8);
  for (let rank = 0; rank < offers.count; rank++) {
    const edit = editOf(offers.at(rank));
    const bit = bitOf(letterWritten(edit, 0));
    if (readBy(edit) === 0) setBit(start + offsetof<Offers>('insertions'), rank);
    setBit(start + WRITING + 8 * ctz(bit), rank);
    const within = start + WITHIN + 4 * (costOf(offers.at(rank)) / COST_STEP);
    store<i32>(within, load<i32>(within) | bit);
  }
  for (let at = start + WITHIN, letters = 0; at < start + WRITING; at += 4) {
    letters |= load<i32>(at);
    store<i32>(at, letters);
  }
}

function shortOffers(place: i32): Offers {
  const letter = letterAt(place);
  const key =
    byTrigram + 4 * (((age * LETTERS + letterAt(place - 1)) * LETTERS + letter) * LETTERS + letterAt(place + 1));
  if (load<usize>(key) === 0) {
    const offers = changetype<Offers>(keptOffers + keptCount++ * OFFERS_BYTES);
    offers.count = 0;
    addOffers(offers, 0, place, false);
    if (letter !== 0) addOffers(offers, letter, place, false);
    makeSets(offers);
    store<Offers>(key, offers);
  }
  return load<Offers>(key);
}

function collect(place: i32): Offers {
  const short = shortOffers(place);
  if (((load<u64>(PAIRS + 8 * letterAt(place)) >> u64(letterAt(place + 1))) & 1) === 0) return short;
  const own = changetype<Offers>(ownOffers + place * OFFERS_BYTES);
  own.count = short.count;
  memory.copy(changetype<usize>(own) + LIST, changetype<usize>(short) + LIST, 4 * short.count);
  addOffers(own, letterAt(place), place, true);
  if (own.count === short.count && own.count < MOST_OFFERS) return short;
  makeSets(own);
  return own;
}

export function offersAt(place: i32): Offers {
  if (load<usize>(PLACES + 4 * place) === 0) store<Offers>(PLACES + 4 * place, collect(place));
  return load<Offers>(PLACES + 4 * place);
}
