/** Finds the words that two texts share, in order. */

/** For each word of either text, whether the other has it too. */
export interface Alignment {
  readonly first: readonly boolean[];
  readonly second: readonly boolean[];
  /** The number of shared words. */
  readonly shared: number;
}

type Pair = readonly [first: number, second: number];

/** The table takes two bytes for each pair of words. */
export const MOST_ALIGNED = 2500;

/** A longest common subsequence. Where there is a choice, it keeps a run of shared words going. */
function sharedPairs(first: readonly string[], second: readonly string[]): Pair[] {
  const width = second.length + 1;
  const longest = new Uint16Array((first.length + 1) * width);
  for (let a = first.length - 1; a >= 0; a--) {
    for (let b = second.length - 1, cell = a * width + b; b >= 0; b--, cell--) {
      longest[cell] =
        first[a] === second[b] ? longest[cell + width + 1] + 1 : Math.max(longest[cell + 1], longest[cell + width]);
    }
  }
  const pairs: Pair[] = [];
  for (let [a, b] = [0, 0]; a < first.length && b < second.length; ) {
    if (first[a] === second[b]) pairs.push([a++, b++]);
    else if (longest[(a + 1) * width + b] >= longest[a * width + b + 1]) a++;
    else b++;
  }
  // A word that was paired as early as possible may belong to the run that follows.
  for (let at = pairs.length - 2; at >= 0; at--) {
    const [a, b] = pairs[at + 1].map((place) => place - 1);
    const continues = pairs[at - 1]?.every((place, side) => place + 1 === pairs[at][side]);
    if (!continues && first[a] === second[b]) pairs[at] = [a, b];
  }
  return pairs;
}

/** More words than this on both sides of a single shared one make it an accident. */
const WIDEST_GAP = 2;

/** Each text has at most `MOST_ALIGNED` words. */
export function align(first: readonly string[], second: readonly string[]): Alignment {
  const pairs: Pair[] = [[-1, -1], ...sharedPairs(first, second), [first.length, second.length]];
  const gapAfter = (at: number): number =>
    Math.max(pairs[at + 1][0] - pairs[at][0], pairs[at + 1][1] - pairs[at][1]) - 1;
  const kept = pairs.slice(1, -1).filter((_, at) => Math.min(gapAfter(at), gapAfter(at + 1)) <= WIDEST_GAP);
  const [inFirst, inSecond] = [first.map(() => false), second.map(() => false)];
  for (const [a, b] of kept) [inFirst[a], inSecond[b]] = [true, true];
  return { first: inFirst, second: inSecond, shared: kept.length };
}
