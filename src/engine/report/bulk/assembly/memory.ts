/** Bytes are read and written 16 at a time, so this many past the end of anything may be touched. */
const SLACK = 32;

let top: usize = (__heap_base + 63) & ~63;

/** Starts at a cache line. Nothing is freed. */
export function allocate(bytes: usize): usize {
  const start = top;
  top = (start + bytes + SLACK + 63) & ~63;
  const lacking = i32(top >>> 16) + 1 - memory.size();
  if (lacking > 0 && memory.grow(lacking) < 0) unreachable();
  return start;
}

/** Gives the end of the copy. */
export function copy(target: usize, source: usize, length: usize): usize {
  for (let at: usize = 0; at < length; at += 16) v128.store(target + at, v128.load(source + at));
  return target + length;
}

export function putByte(target: usize, byte: i32): usize {
  store<u8>(target, byte);
  return target + 1;
}

/** Bytes that are added at the end. It moves as it grows, so places in it are kept as offsets. */
@unmanaged
export class Area {
  start: usize;
  length: usize;
  size: usize;

  /** The end, after which there is room for so many bytes. */
  room(bytes: usize): usize {
    if (this.length + bytes > this.size) this.grow(2 * (this.length + bytes));
    return this.start + this.length;
  }

  endAt(end: usize): void {
    this.length = end - this.start;
  }

  private grow(size: usize): void {
    const start = allocate(size);
    memory.copy(start, this.start, this.length);
    this.start = start;
    this.size = size;
  }
}

/** What a block's lines are made of, and these lines. */
export const parts = changetype<Area>(allocate(offsetof<Area>()));
export const lines = changetype<Area>(allocate(offsetof<Area>()));
