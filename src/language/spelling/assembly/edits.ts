/** The letter rules, and the word that is being searched. */
import { LETTERS, LONGEST_EDIT, LONGEST_SPELLING } from '../measures';

/** An edit is the lengths of what it reads and writes, these letters, and then its costs as in ../edits.ts. */
const FROM = 2;
const TO = FROM + LONGEST_EDIT;
const COSTS = TO + LONGEST_EDIT;
const EDIT_BYTES = COSTS + 4 * LETTERS;

/** The word's letters, with zeros around them. */
export const WORD = memory.data(LONGEST_SPELLING + 2 * LONGEST_EDIT + 2) + 1;

let edits: usize = 0;
let editCount = 0;
/** Edits are chained by the first two letters that they read, where 0 is none. These are the chains' starts; -1 ends one. */
const BY_PAIR = memory.data(2 * LETTERS * LETTERS, 2);
let nextOfPair: usize = 0;

export function roomForEdits(count: i32): usize {
  editCount = count;
  edits = heap.alloc(count * EDIT_BYTES);
  nextOfPair = heap.alloc(2 * count);
  return edits;
}

export function editOf(number: i32): usize {
  return edits + number * EDIT_BYTES;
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

export function firstReading(letter: i32, second: i32): i32 {
  return load<i16>(BY_PAIR + 2 * (letter * LETTERS + second));
}

export function nextAfter(number: i32): i32 {
  return load<i16>(nextOfPair + 2 * number);
}

export function sortEdits(): void {
  for (let pair = 0; pair < LETTERS * LETTERS; pair++) store<i16>(BY_PAIR + 2 * pair, -1);
  for (let number = 0; number < editCount; number++) {
    const start = BY_PAIR + 2 * (i32(load<u8>(editOf(number), FROM)) * LETTERS + load<u8>(editOf(number), FROM + 1));
    store<i16>(nextOfPair + 2 * number, load<i16>(start));
    store<i16>(start, number);
  }
}

export function fits(edit: usize, place: i32): bool {
  for (let at = 0; at < readBy(edit); at++) if (i32(load<u8>(edit + at, FROM)) !== letterAt(place + at)) return false;
  return true;
}

/** The most letters that an edit reads at this place, and at least 1. */
export function reachAt(place: i32): i32 {
  let reach = 1;
  for (let number = firstReading(letterAt(place), letterAt(place + 1)); number >= 0; number = nextAfter(number)) {
    if (fits(editOf(number), place)) reach = max(reach, readBy(editOf(number)));
  }
  return reach;
}

/** In the steps in which costs are stored. `age` is 1 in old text. */
export function costAt(edit: usize, place: i32, age: i32): i32 {
  const costs = edit + COSTS + age * 2 * LETTERS;
  const before = i32(load<i8>(costs + letterAt(place - 1)));
  return max(before + i32(load<i8>(costs + LETTERS + letterAt(place + readBy(edit)))), 1);
}
