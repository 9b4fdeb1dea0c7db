import type { Scan } from '../search/scan.js';

/** What an index has whose values arrive in pieces, so that work on it fetches less. The answers are the same. */
export interface Remote {
  /** Takes the place of `Scan`. */
  readonly Scan: typeof Scan;
  /** Whether all that `work` reads has arrived. Nothing is fetched for it. */
  holds(work: () => unknown): boolean;
  /** A bit for each token that counts as a word; with `punct`, punctuation does. */
  wordBits(punct: boolean): Int32Array;
  /** How many tokens right before this one, which has one of `types`, plain search passes over. It reads no text. */
  marksBefore(position: number, types: Iterable<number>): number;
}
