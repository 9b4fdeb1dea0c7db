/** Whether a UTF-16 unit separates words. No-break spaces do; zero-width ones do not. */
export function isSpace(code: number): boolean {
  if (code < 0x85) return code <= 32 && code > 0;
  if (code < 0x2000) return code === 0xa0 || code === 0x85;
  return code <= 0x200a || code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f || code === 0x3000;
}

export function holdsSpace(text: string): boolean {
  for (let at = 0; at < text.length; at++) if (isSpace(text.charCodeAt(at))) return true;
  return false;
}

/** On one line, with single spaces and none at the ends. */
export function collapseSpaces(text: string): string {
  return holdsSpace(text) ? text.replace(/[\s\u0085]+/g, ' ').trim() : text;
}
