/** Lets training walk through the first sentence of the tokens as the decoder does. Places are numbered from 0. */
import * as clause from './clause';
import { describe } from './context';
import { decode } from './decoder';
import { end, first, read } from './sentence';
import { lookUp, tokenAt } from './tokens';
import { INITIAL, OLD, Word } from './word';

export { startPass } from './context';

/** Gives the number of places. */
export function readLesson(count: i32, passes: i32): i32 {
  lookUp(count);
  read(tokenAt(0));
  decode(passes);
  let places = 0;
  while (first.at(places) !== end) places++;
  return places;
}

export function wordAt(place: i32): Word {
  return first.at(place).word;
}

export function tokenNumberAt(place: i32): i32 {
  const from = changetype<usize>(tokenAt(0));
  return i32((changetype<usize>(first.at(place).token) - from) / (changetype<usize>(tokenAt(1)) - from));
}

export function isInitialAt(place: i32): bool {
  return (wordAt(place).variant & INITIAL) !== 0;
}

export function isOldAt(place: i32): bool {
  return (wordAt(place).variant & OLD) !== 0;
}

/** The tag of the word's candidate of this rank, or -1. */
export function candidateAt(place: i32, rank: i32): i32 {
  let candidate = wordAt(place).first;
  for (let at = 0; at < rank; at++) candidate = candidate.next;
  return rank < i32(wordAt(place).count) ? i32(candidate.tag) : -1;
}

export function describeAt(place: i32, pass: i32): i32 {
  return describe(first.at(place), pass);
}

/** A `tag` that is not negative replaces the decoder's. */
export function advanceOver(place: i32, tag: i32): void {
  if (tag >= 0) first.at(place).tag = tag;
  clause.advance(first.at(place));
}
