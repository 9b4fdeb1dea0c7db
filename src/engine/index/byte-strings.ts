/** Packed strings as sections of an index. */

import { decoded } from '../../base/bytes.js';
import { host } from '../../base/host.js';
import type { PackedStrings } from '../../base/text/packed-strings.js';
import { printable } from '../../base/text/printable.js';
import type { Sections } from './container.js';

export function packStrings(strings: readonly string[]): PackedStrings {
  const starts = new Uint32Array(strings.length + 1);
  for (let at = 0; at < strings.length; at++) starts[at + 1] = starts[at] + host.byteLength(strings[at]) + 1;
  return { bytes: host.encode(strings.length > 0 ? `${strings.join('\n')}\n` : ''), starts };
}

/** The two sections that hold a table of strings. */
export function stringSections(
  name: string,
  { bytes, starts }: PackedStrings,
): Record<string, Uint8Array | Uint32Array> {
  return { [`${name}.text`]: bytes, [`${name}.starts`]: starts };
}

export function stringsOf(sections: Sections, name: string): PackedStrings {
  return { bytes: sections[`${name}.text`] as Uint8Array, starts: sections[`${name}.starts`] as Uint32Array };
}

export function unpackStrings({ bytes }: PackedStrings): string[] {
  return decoded(bytes).split('\n').slice(0, -1);
}

/** Whether `printable` would change none of the strings. */
export function isPrintable({ bytes }: PackedStrings): boolean {
  // The bytes of visible ASCII and of the letters from À to ߿ need no second look.
  const doubtful = host.latin1(bytes).match(/[^\n -~\x80-\xbf\xc3-\xdf][\x80-\xbf]*/g) ?? [];
  const signs = decoded(Uint8Array.from([...new Set(doubtful)].join(''), (byte) => byte.charCodeAt(0)));
  return printable(signs) === signs;
}

/** Negative if string `a` of `these` sorts before string `b` of `those`. */
export function compareStrings(these: PackedStrings, a: number, those: PackedStrings, b: number): number {
  const from = these.starts[a];
  const other = those.starts[b];
  const longer = these.starts[a + 1] - from - (those.starts[b + 1] - other);
  const shared = these.starts[a + 1] - from - 1 - Math.max(longer, 0);
  for (let at = 0; at < shared; at++) {
    const difference = these.bytes[from + at] - those.bytes[other + at];
    if (difference !== 0) return difference;
  }
  return longer;
}
