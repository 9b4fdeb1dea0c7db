import { TAGS, tagNumber } from './stts.js';
import { mix, SCALE, type Weights } from './weights.js';
import { CANDIDATE_SIZE } from './word.js';
import type { Description } from './word-features.js';

/** Tags that the guess puts further behind the best than these log odds are dropped, or do not count as likely. */
const CANDIDATE_MARGIN = 5.75 * SCALE;
const LIKELY_MARGIN = 2 * SCALE;
const MOST_LIKELY = 3;
const PTKVZ = tagNumber('PTKVZ');

/** Raises the scores of some tags, and keeps them in the running. */
export interface Preference {
  readonly tags: readonly number[];
  readonly bonus: number;
}

function sum(table: Int8Array, features: readonly number[], tag: number): number {
  let score = 0;
  for (let at = 0; at < features.length; at++) score += table[features[at] + tag];
  return score;
}

/** The tags worth considering for the word that was ranked last, the likeliest first. */
export class Candidates {
  count = 0;
  private readonly tags = new Int32Array(TAGS.length);
  /** By tag. */
  private readonly guesses = new Int32Array(TAGS.length);
  private readonly bonuses = new Int32Array(TAGS.length);

  constructor(private readonly weights: Weights) {}

  rank({ allowed, features, parses }: Description, preference: Preference | undefined): void {
    const { tags, guesses, bonuses } = this;
    const all = preference ? [...new Set([...allowed, ...preference.tags])] : allowed;
    let best = -1e9;
    for (let at = 0; at < all.length; at++) {
      const tag = all[at];
      bonuses[tag] = preference?.tags.includes(tag) ? preference.bonus : 0;
      guesses[tag] = sum(this.weights.guess, features, tag) + bonuses[tag];
      best = Math.max(best, guesses[tag]);
    }
    this.count = 0;
    for (let at = 0; at < all.length; at++) {
      const tag = all[at];
      // Some prepositions are seldom particles, but plainly so where they are.
      const kept = bonuses[tag] > 0 || (tag === PTKVZ && parses.some((parse) => parse.tag === 'PTKVZ'));
      if (guesses[tag] < best - CANDIDATE_MARGIN && !kept) continue;
      let rank = this.count++;
      for (; rank > 0 && guesses[tags[rank - 1]] < guesses[tag]; rank--) tags[rank] = tags[rank - 1];
      tags[rank] = tag;
    }
  }

  includes(tag: number): boolean {
    for (let rank = 0; rank < this.count; rank++) if (this.tags[rank] === tag) return true;
    return false;
  }

  /** The likely tags, hashed. */
  ambiguity(): number {
    const { tags, guesses } = this;
    let hash = 1;
    for (let rank = 0; rank < this.count && rank < MOST_LIKELY; rank++) {
      if (guesses[tags[rank]] >= guesses[tags[0]] - LIKELY_MARGIN) hash = mix(hash, tags[rank]);
    }
    return hash;
  }

  /** Writes the candidates in the layout of word.ts. */
  store({ features }: Description, candidates: Int16Array, start: number): void {
    const { passes } = this.weights;
    for (let rank = 0, at = start; rank < this.count; rank++, at += CANDIDATE_SIZE) {
      const tag = this.tags[rank];
      candidates[at] = tag;
      for (let pass = 0; pass < passes.length && this.count > 1; pass++) {
        candidates[at + 1 + pass] = sum(passes[pass], features, tag) + this.bonuses[tag];
      }
    }
  }
}
