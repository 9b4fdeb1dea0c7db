/** UTF-8. */

export function charactersIn(from: usize, to: usize): i32 {
  let count = 0;
  for (let at = from; at < to; at += 16) {
    const starts = i8x16.bitmask(i8x16.gt_s(v128.load(at), i8x16.splat(-65)));
    count += popcnt(starts & ((1 << i32(min<usize>(to - at, 16))) - 1));
  }
  return count;
}

/** The place so many characters after `from`, where another must start. */
export function after(from: usize, count: i32): usize {
  let place = from;
  for (let left = count; left > 0; ) {
    const next = place + left;
    left -= charactersIn(place + 1, next + 1);
    place = next;
  }
  return place;
}

/** Every character of four bytes is U+10000 here. */
export function codeAt(place: usize): i32 {
  const first = i32(load<u8>(place));
  if (first < 0x80) return first;
  const second = i32(load<u8>(place, 1)) & 0x3f;
  if (first < 0xe0) return ((first & 0x1f) << 6) | second;
  return first < 0xf0 ? ((first & 0xf) << 12) | (second << 6) | (i32(load<u8>(place, 2)) & 0x3f) : 0x10000;
}

export function bytesOf(code: i32): i32 {
  return 1 + i32(code >= 0x80) + i32(code >= 0x800) + i32(code >= 0x10000);
}

/** As `NARROW` in ../../kwic.ts has it. */
export function isNarrow(from: usize, to: usize): bool {
  for (let at = from; at < to; at += bytesOf(codeAt(at))) {
    const code = codeAt(at);
    if (code > 0x2ff && !(code >= 0x2010 && code <= 0x2027) && !(code >= 0x2030 && code <= 0x205e)) return false;
  }
  return true;
}

/** JavaScript's `\s`, among printable characters. */
export function isSpace(code: i32): bool {
  if (code < 0x1680) return code === 0x20 || code === 0xa0;
  if (code >= 0x2000 && code <= 0x200a) return true;
  return code === 0x1680 || code === 0x202f || code === 0x205f || code === 0x3000 || code === 0xfeff;
}
