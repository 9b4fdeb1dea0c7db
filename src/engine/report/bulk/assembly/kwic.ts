/** The hits of a block are all measured before the first is written. */
import { after, charactersIn } from './characters';
import { copy, lines, parts, putByte } from './memory';
import { endOf, from, hasWide, SPACE, startOf, to } from './sentence';

const OPENING = 0x5b;
const CLOSING = 0x5d;
const LINE_END = 10;
/** Its three bytes, the first lowest. */
const ELLIPSIS = 0xa680e2;
/** The most bytes that a line has besides its text and padding. */
const MARKS = 16;

/** Kept among the `parts`, of which it has offsets. */
@unmanaged
class Measured {
  label: usize;
  labelEnd: usize;
  labelWidth: i32;
  from: usize;
  start: usize;
  end: usize;
  to: usize;
  before: i32;
  match: i32;
}

function measuredAt(offset: usize): Measured {
  return changetype<Measured>(parts.start + offset);
}

/** Gives what `addLine` takes, or -1 if not each character of the sentence is one column wide. */
export function measure(first: i32, last: i32, label: usize, labelEnd: usize, labelWidth: i32): i32 {
  if (hasWide) return -1;
  const hit = changetype<Measured>(parts.room(offsetof<Measured>()));
  const base = parts.start;
  hit.label = label;
  hit.labelEnd = labelEnd;
  hit.labelWidth = labelWidth;
  hit.from = from;
  hit.start = startOf(first);
  hit.end = endOf(last);
  hit.to = to;
  hit.before = charactersIn(base + from, base + hit.start);
  hit.match = charactersIn(base + hit.start, base + hit.end);
  parts.length += offsetof<Measured>();
  return i32(changetype<usize>(hit) - base);
}

export function matchWidth(offset: usize): i32 {
  return measuredAt(offset).match;
}

/** With a space before the match, whether or not there is one. */
export function leftWidth(offset: usize): i32 {
  const hit = measuredAt(offset);
  return hit.before + i32(hit.before === 0 || load<u8>(parts.start + hit.start - 1) !== SPACE);
}

function putEllipsis(target: usize): usize {
  store<u32>(target, ELLIPSIS);
  return target + 3;
}

function putRange(target: usize, start: usize, end: usize): usize {
  return copy(target, start, end - start);
}

export function addLine(offset: usize, labelRoom: i32, leftRoom: i32, rightRoom: i32): void {
  const hit = measuredAt(offset);
  const base = parts.start;
  const padding = labelRoom - hit.labelWidth + 2 + max(0, leftRoom - hit.before);
  let place = lines.room(hit.labelEnd - hit.label + padding + hit.to - hit.from + MARKS);
  place = putRange(place, base + hit.label, base + hit.labelEnd);
  for (let at = 0; at < padding; at += 16) v128.store(place + at, i8x16.splat(i8(SPACE)));
  place += padding;
  if (hit.before <= leftRoom) place = putRange(place, base + hit.from, base + hit.start);
  else place = putRange(putEllipsis(place), after(base + hit.from, hit.before - leftRoom + 1), base + hit.start);
  const end = base + hit.end;
  place = putByte(putRange(putByte(place, OPENING), base + hit.start, end), CLOSING);
  if (charactersIn(end, base + hit.to) <= rightRoom) place = putRange(place, end, base + hit.to);
  else place = putEllipsis(putRange(place, end, after(end, rightRoom - 1)));
  lines.endAt(putByte(place, LINE_END));
}
