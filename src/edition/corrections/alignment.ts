/** Which word of one version of a document is which word of another. */
import type { Word } from './words.js';

/** The middle of each three words in a row that occur only once. */
function uniqueTriples(words: readonly Word[]): Map<string, number> {
  const places = new Map<string, number>();
  for (let at = 1; at + 1 < words.length; at++) {
    const triple = `${words[at - 1].form}\t${words[at].form}\t${words[at + 1].form}`;
    places.set(triple, places.has(triple) ? -1 : at);
  }
  return places;
}

/**
 * For each of the old words its index among the new ones, or -1. The two ends are paired, and so are triples that
 * both have just once; each pair then grows as far as the forms agree. Text that was moved is found too.
 */
export function counterparts(old: readonly Word[], present: readonly Word[]): Int32Array {
  const found = new Int32Array(old.length).fill(-1);
  const isTaken = new Uint8Array(present.length);
  const grow = (from: number, to: number, step: number): void => {
    for (let [at, other] = [from, to]; found[at] === -1 && isTaken[other] === 0; at += step, other += step) {
      if (old[at].form !== present[other].form) return;
      found[at] = other;
      isTaken[other] = 1;
    }
  };
  if (old.length !== present.length || old.some(({ form }, at) => form !== present[at].form)) {
    const others = uniqueTriples(present);
    for (const [triple, at] of uniqueTriples(old)) {
      const other = others.get(triple) ?? -1;
      if (at < 0 || other < 0 || found[at] >= 0) continue;
      grow(at, other, 1);
      grow(at - 1, other - 1, -1);
    }
  }
  grow(0, 0, 1);
  grow(old.length - 1, present.length - 1, -1);
  return found;
}
