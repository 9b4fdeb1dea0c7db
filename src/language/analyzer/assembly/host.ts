/** Stands in for morphology/host.ts. Regular expressions, and all of Unicode beyond Latin-1, are left to JavaScript. */
import * as calls from './calls';

export { normalized } from './calls';

/** The build writes a pattern as the text that ./calls.ts describes, and takes that for one of these. */
@global
@unmanaged
export class Pattern {
  test(text: string): bool {
    return matches(text, this);
  }
}

export function matches(text: string, pattern: Pattern): bool {
  return calls.matches(text, changetype<string>(pattern));
}

export function replaced(text: string, pattern: Pattern, replacement: string): string {
  return calls.replaced(text, changetype<string>(pattern), replacement);
}

function sourceOf(pattern: Pattern): string {
  const written = changetype<string>(pattern);
  return written.slice(written.indexOf('/') + 1);
}

export function anyOf(patterns: Pattern[]): Pattern {
  return changetype<Pattern>(`/${patterns.map<string>((pattern) => sourceOf(pattern)).join('|')}`);
}

/** Room for a text of so many characters, which the caller fills. */
export function newText(length: i32): usize {
  return __new(2 * length, idof<string>());
}

/** Changes the case of the letters of Latin-1 that lie from `a` on, as their other case lies `by` further. */
function shifted(text: string, a: i32, by: i32): string {
  const result = newText(text.length);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const isLetter = u32(code - a) < 26 || (u32(code - a - 0x7f) < 31 && (code & 31) !== 0x17);
    store<u16>(result + 2 * at, isLetter ? code + by : code);
  }
  return changetype<string>(result);
}

/** Whether it has no character from `end` on, and no µ, whose capital is Greek. */
function isBelow(text: string, end: i32): bool {
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) >= end || text.charCodeAt(at) === 0xb5) return false;
  return true;
}

export function lowerCased(text: string): string {
  return isBelow(text, 0x100) ? shifted(text, 0x41, 32) : calls.lowerCased(text);
}

export function upperCased(text: string): string {
  return isBelow(text, 0xff) && !text.includes('ß') ? shifted(text, 0x61, -32) : calls.upperCased(text);
}
