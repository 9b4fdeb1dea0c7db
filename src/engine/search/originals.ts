/** A word that matches both as the source spells it and as the editors do is one hit. */
import type { SentencePaths } from './paths.js';

/** The two spellings of a place lie side by side, within so many tokens. */
const REACH = 100;

/** Whether two tokens are one, or stand in each other's place: no path has both. */
function sharePlace({ all: { next } }: SentencePaths, a: number, b: number): boolean {
  const [first, last] = a < b ? [a, b] : [b, a];
  if (last - first > REACH) return false;
  const reached = new Set(next[first]);
  for (const at of reached) if (at < last) for (const step of next[at]) reached.add(step);
  return !reached.has(last);
}

/**
 * `edited` are the hits that need no original spelling, and `all` those with any. Each is its first token times the
 * sentence's length plus its last, and they ascend. Gives the first, and those of the others that have their own place.
 */
export function withOriginalHits(paths: SentencePaths, edited: readonly number[], all: readonly number[]): number[] {
  const { length } = paths;
  const lasts = new Map<number, number[]>();
  const keep = (hit: number): void => {
    const first = Math.floor(hit / length);
    lasts.set(first, [...(lasts.get(first) ?? []), hit % length]);
  };
  const isSame = (own: number, other: number): boolean =>
    own === other || (paths.readingOf(own) === 'original' && sharePlace(paths, own, other));
  const isKnown = (hit: number): boolean => {
    const [first, last] = [Math.floor(hit / length), hit % length];
    const reach = paths.readingOf(first) === 'original' ? REACH : 0;
    for (let other = first - reach; other <= first + reach; other++) {
      if (lasts.get(other)?.some((end) => isSame(last, end)) && isSame(first, other)) return true;
    }
    return false;
  };
  edited.forEach(keep);
  const hits = [...edited];
  for (const hit of all) {
    if (isKnown(hit)) continue;
    keep(hit);
    hits.push(hit);
  }
  return hits.sort((a, b) => a - b);
}
