/**
 * Writes a part of `text` as UTF-8, and gives the place after it. `target` needs room for three bytes a character. For
 * a word this is faster than a call into the host.
 */
export function putUtf8(text: string, from: number, to: number, target: Uint8Array, start: number): number {
  let end = start;
  for (let at = from; at < to; at++) {
    let code = text.charCodeAt(at);
    if (code < 0x80) {
      target[end++] = code;
      continue;
    }
    if (code < 0x800) target[end++] = 0xc0 | (code >> 6);
    else {
      if ((code & 0xf800) === 0xd800) {
        const point = at + 1 < to ? (text.codePointAt(at) as number) : code;
        code = point > 0xffff ? point : 0xfffd;
      }
      if (code > 0xffff) {
        target[end++] = 0xf0 | (code >> 18);
        target[end++] = 0x80 | ((code >> 12) & 0x3f);
        at++;
      } else target[end++] = 0xe0 | (code >> 12);
      target[end++] = 0x80 | ((code >> 6) & 0x3f);
    }
    target[end++] = 0x80 | (code & 0x3f);
  }
  return end;
}
