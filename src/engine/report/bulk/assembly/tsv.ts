import { LEMMA, NORM, TAG } from '../measures';
import { bytesOf, codeAt, isSpace } from './characters';
import { copy, lines, parts, putByte } from './memory';
import { cellAt, endOf, from, SPACE, startOf, to } from './sentence';
import { putCell, roomFor } from './types';

const TAB = 9;
const QUOTE = 0x22;
const APOSTROPHE = 0x27;
/** The most bytes that a row's cells get besides their text. */
const MARKS = 32;

/** As `inert` in ../../table.ts has it. */
function isFormula(start: usize, end: usize): bool {
  for (let at = start; at < end; at += bytesOf(codeAt(at))) {
    const code = codeAt(at);
    if (code !== QUOTE && !isSpace(code)) return code === 0x3d || code === 0x2b || code === 0x2d || code === 0x40;
  }
  return false;
}

function endCell(start: usize, end: usize): usize {
  if (!isFormula(start, end)) return putByte(end, TAB);
  memory.copy(start + 1, start, end - start);
  putByte(start, APOSTROPHE);
  return putByte(end + 1, TAB);
}

function putPart(target: usize, start: usize, end: usize): usize {
  return copy(target, parts.start + start, end - start);
}

function putText(target: usize, start: usize, end: usize): usize {
  return endCell(target, putPart(target, start, end));
}

/** 0 is written as nothing. */
function putNumber(target: usize, number: u32): usize {
  let end = target;
  for (let rest = number; rest > 0; rest /= 10) end++;
  for (let rest = number, at = end; rest > 0; rest /= 10) store<u8>(--at, 0x30 + (rest % 10));
  return end;
}

function isSpaceAt(offset: usize): bool {
  return load<u8>(parts.start + offset) === SPACE;
}

function putColumn(target: usize, column: i32, first: i32, last: i32): usize {
  let end = putCell(target, cellAt(first, column));
  for (let token = first + 1; token <= last; token++) end = putCell(putByte(end, SPACE), cellAt(token, column));
  return endCell(target, end);
}

/**
 * The arguments of type `usize` are offsets in `parts`: the bounds of the citation's stem, and of the cells before and after
 * `norms`, which lie in a row.
 */
export function addRow(
  first: i32,
  last: i32,
  stem: usize,
  stemEnd: usize,
  number: u32,
  source: usize,
  setting: usize,
  settingEnd: usize,
): void {
  const start = startOf(first);
  const end = endOf(last);
  let columns: usize = 0;
  for (let token = first; token <= last; token++) {
    for (let column = LEMMA; column <= NORM; column++) columns += roomFor(cellAt(token, column));
  }
  let place = lines.room(stemEnd - stem + to - from + columns + settingEnd - source + MARKS);
  place = endCell(place, putNumber(putPart(place, stem, stemEnd), number));
  place = putText(place, from, start > from && isSpaceAt(start - 1) ? start - 1 : start);
  place = putText(place, start, end);
  place = putText(place, end < to && isSpaceAt(end) ? end + 1 : end, to);
  place = putColumn(putColumn(place, LEMMA, first, last), TAG, first, last);
  place = putColumn(putPart(place, source, setting), NORM, first, last);
  lines.endAt(putPart(place, setting, settingEnd));
}
