/**
 * The memory is the module's own data, the weights, some room to work in, and from `KEPT` on all that is known of words.
 * Nothing is freed: a tagger that knows too many words takes a new core.
 */
import { TABLE_SIZE, TEXT_END } from '../measures';

export const WEIGHTS: usize = 1 << 16;
const WORKBENCH: usize = WEIGHTS + 3 * TABLE_SIZE;
export const KEPT: usize = 6 << 20;
/** Bytes are compared and copied 16 at a time, so this many past the end of anything may be touched. */
const SLACK = 32;

@unmanaged
class Kept {
  end: usize;
  /** The hash table of words. */
  slots: usize;
  slotCount: i32;
  wordCount: i32;
}
export const kept = changetype<Kept>(KEPT);

export function reach(end: usize): void {
  const lacking = i32((end + SLACK) >>> 16) + 1 - memory.size();
  if (lacking > 0 && memory.grow(max(lacking, memory.size() >> 1)) < 0) unreachable();
}

/** Zeros. */
export function allocate(bytes: usize, alignment: usize = 4): usize {
  const start = (kept.end + alignment - 1) & -alignment;
  kept.end = start + bytes;
  reach(kept.end);
  return start;
}

reach(KEPT + offsetof<Kept>());
kept.end = KEPT + offsetof<Kept>();

let benchEnd = WORKBENCH;

/** Room that is used again and again. */
export class Room {
  start: usize = benchEnd;

  constructor(private size: usize) {
    benchEnd += size + 64;
  }

  /** Keeps what it holds, and gives its start. */
  ensure(size: usize): usize {
    if (size > this.size) this.grow(size + size / 2);
    return this.start;
  }

  private grow(size: usize): void {
    const start = allocate(size + SLACK);
    memory.copy(start, this.start, this.size);
    this.start = start;
    this.size = size;
  }
}

/** Faster than `memory.copy` for the few bytes of a word. Gives the end of the copy. */
export function copyShort(target: usize, source: usize, length: i32): usize {
  v128.store(target, v128.load(source));
  for (let at = 16; at < length; at += 16) v128.store(target + at, v128.load(source + at));
  return target + length;
}

export function lengthOfText(start: usize): i32 {
  let at = start;
  let ends = 0;
  for (; ends === 0; at += 16) ends = i8x16.bitmask(i8x16.eq(v128.load(at), i8x16.splat(i8(TEXT_END))));
  return i32(at - start) - 16 + ctz(ends);
}

/** Gives the place after the text and its end. */
export function putText(target: usize, source: usize, length: i32): usize {
  for (let at = 0; at < length; at++) store<u8>(target + at, load<u8>(source + at));
  store<u8>(target + length, TEXT_END);
  return target + length + 1;
}
