import type { Lattice } from './lattice.js';
import type { Word } from './word.js';

/** Words of context on each side of a reading. No tagger or sentence splitter looks further. */
const CONTEXT = 30;

/**
 * Paths that together hold every word: the main reading, then each other reading in its own context. Their total
 * length grows with the number of readings, not of their combinations.
 */
export function coveringPaths({ words, next }: Lattice): Word[][] {
  const previous = words.map((): number[] => []);
  for (const [from, targets] of next.entries()) for (const to of targets) previous[to]?.push(from);
  const covered = words.map(({ isBeside }) => !isBeside);
  /** Stays in the reading while it lasts, and then returns to the main one. */
  const step = (from: number, direction: 1 | -1): number | undefined => {
    const targets = direction === 1 ? next[from] : previous[from].toReversed();
    const neighbour = from + direction;
    if (words[from].isBeside && words[neighbour]?.isBeside && targets[0] === neighbour) return neighbour;
    const target = targets.find((at) => !words[at]?.isBeside) ?? targets[0];
    return target < words.length ? target : undefined;
  };
  const paths = [words.filter(({ isBeside }) => !isBeside)];
  for (let start = covered.indexOf(false); start >= 0; start = covered.indexOf(false, start)) {
    const path: Word[] = [];
    for (let at = step(start, -1); at !== undefined && path.length < CONTEXT; at = step(at, -1))
      path.unshift(words[at]);
    for (let at: number | undefined = start, context = 0; at !== undefined && context < CONTEXT; at = step(at, 1)) {
      context = covered[at] ? context + 1 : 0;
      covered[at] = true;
      path.push(words[at]);
    }
    paths.push(path);
  }
  return paths.filter((path) => path.length > 0);
}
