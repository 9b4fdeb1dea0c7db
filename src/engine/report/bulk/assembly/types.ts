/**
 * Each type has a cell each for its form, lemma, tag and norm. A cell is copied without a loop. The forms lie apart,
 * since every token needs one and only a hit the others.
 */
import { FORM } from '../measures';
import { isNarrow } from './characters';
import { allocate, copy } from './memory';

/** The last byte of a cell has the string's length, and these bits. A long string has its place and length there. */
const CELL = 16;
const LENGTH_MASK = 15;
const IS_LONG = 16;
const IS_WIDE = 32;
const RECORD = 3 * CELL;

let forms: usize = 0;
let records: usize = 0;
let typeCount = 0;

export function setTypeCount(count: i32): void {
  typeCount = count;
  forms = allocate(usize(count) * CELL);
  records = allocate(usize(count) * RECORD);
}

export function cellOf(type: u32, column: i32): usize {
  return column === FORM ? forms + type * CELL : records + type * RECORD + (column - 1) * CELL;
}

export function isWide(cell: usize): i32 {
  return i32(load<u8>(cell, CELL - 1)) & IS_WIDE;
}

function fill(cell: usize, text: usize, length: usize): void {
  let kind = isNarrow(text, text + length) ? 0 : IS_WIDE;
  if (length < usize(CELL)) {
    v128.store(cell, v128.load(text));
    kind |= i32(length);
  } else {
    store<usize>(cell, text);
    store<usize>(cell, length, 4);
    kind |= IS_LONG;
  }
  store<u8>(cell, kind, CELL - 1);
}

/** `ids` has a string's number for each type. An empty string leaves the cell as it is. */
export function setColumn(column: i32, ids: usize, starts: usize, bytes: usize): void {
  for (let type = 0; type < typeCount; type++) {
    const bounds = starts + 4 * load<usize>(ids + 4 * type);
    const length = load<usize>(bounds, 4) - load<usize>(bounds) - 1;
    if (length > 0) fill(cellOf(type, column), bytes + load<usize>(bounds), length);
  }
}

export function copyColumn(target: i32, source: i32): void {
  for (let type = 0; type < typeCount; type++) {
    v128.store(cellOf(type, target), v128.load(cellOf(type, source)));
  }
}

/** At least the string's bytes and one more. */
export function roomFor(cell: usize): usize {
  return load<u8>(cell, CELL - 1) & IS_LONG ? load<usize>(cell, 4) + 1 : CELL;
}

/** Gives the place after the string. */
export function putCell(target: usize, cell: usize): usize {
  const kind = i32(load<u8>(cell, CELL - 1));
  if (kind & IS_LONG) return copy(target, load<usize>(cell), load<usize>(cell, 4));
  v128.store(target, v128.load(cell));
  return target + (kind & LENGTH_MASK);
}
