/** The sentence that the next hits are in, as text among the `parts`. */
import { FORM, WINDOW } from '../measures';
import { allocate, parts, putByte } from './memory';
import { cellOf, isWide, putCell, roomFor } from './types';

export const SPACE = 32;

const types = allocate(4 * WINDOW);
const flags = allocate(WINDOW);
/** For each of the sentence's tokens in the window, the offsets of its form's start and end. */
const bounds = allocate(8 * WINDOW);

export function windowTypes(): usize {
  return types;
}

export function windowFlags(): usize {
  return flags;
}

export let from: usize = 0;
export let to: usize = 0;
export let hasWide = false;

export function cellAt(token: i32, column: i32): usize {
  return cellOf(load<u32>(types + 4 * token), column);
}

export function startOf(token: i32): usize {
  return load<usize>(bounds + 8 * token);
}

export function endOf(token: i32): usize {
  return load<usize>(bounds + 8 * token, 4);
}

/** Tokens are numbered in the window. Those with the bit `spaced` in their flags follow a space. */
export function lay(first: i32, end: i32, spaced: i32): void {
  // This also fetches all the cells from memory at once.
  let room: usize = 1;
  for (let token = first; token < end; token++) room += roomFor(cellAt(token, FORM));
  let place = parts.room(room);
  const base = parts.start;
  let wide = 0;
  for (let token = first; token < end; token++) {
    const form = cellAt(token, FORM);
    store<u8>(place, SPACE);
    place += usize((i32(load<u8>(flags + token)) & spaced) !== 0);
    store<usize>(bounds + 8 * token, place - base);
    place = putCell(place, form);
    store<usize>(bounds + 8 * token, place - base, 4);
    wide |= isWide(form);
  }
  from = startOf(first);
  to = place - base;
  hasWide = wide !== 0;
  // Counting characters needs one after the last.
  parts.endAt(putByte(place, SPACE));
}
