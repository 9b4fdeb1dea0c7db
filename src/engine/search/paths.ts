/** The ways through one sentence. Tokens are numbered from its first, and their number stands for its end. */

import type { Branches, Reading } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK, READINGS } from '../index/encoding.js';

export class SentencePaths {
  /** The position of the first token. */
  readonly from: number;
  readonly length: number;
  /** The main reading alone. Other tokens lead nowhere in it. */
  readonly main: Branches;
  /** Every reading; the same object as `main` if there is no other. */
  readonly all: Branches;
  private readonly flags: Uint8Array;
  /** For the start and then for each token, the next token of the main reading, or the end. */
  private readonly nextMain: number[];

  constructor(index: CorpusIndex, sentence: number) {
    const { from, to } = index.positionsOf(sentence);
    const length = to - from;
    this.from = from;
    this.length = length;
    this.flags = index.flags.range(from, to);
    this.nextMain = new Array<number>(length + 1).fill(length);
    const next = new Array<number[]>(length);
    const straight = (): Branches => ({ first: [0], next: next.map((_, at) => [at + 1]) });
    let plain = true;
    for (let at = length - 1; at >= 0; at--) {
      const isMain = this.readingOf(at) === 'main';
      this.nextMain[at] = isMain ? at : this.nextMain[at + 1];
      next[at] = isMain ? [this.nextMain[at + 1]] : [];
      plain &&= isMain;
    }
    this.main = { first: this.nextMain[0] < length ? [this.nextMain[0]] : [], next };
    this.all = index.branchesOf(sentence) ?? (plain ? this.main : straight());
  }

  readingOf(token: number): Reading {
    return READINGS[this.flags[this.from + token] & READING_MASK];
  }

  /** How far a step from `source`, which is -1 for the start, strays from the main reading. */
  costOf(source: number, target: number): number {
    const passesMain = Number(target > this.nextMain[source + 1]);
    return passesMain + (target === this.length ? 0 : READINGS.indexOf(this.readingOf(target)));
  }

  /** The tokens between `source` and `target` on the way that keeps closest to the main reading. */
  between(source: number, target: number, branches: Branches): number[] {
    if (branches !== this.main) return this.cheapestBetween(source, target, branches);
    const tokens: number[] = [];
    for (let at = this.nextMain[source + 1]; at < target; at = this.nextMain[at + 1]) tokens.push(at);
    return tokens;
  }

  private cheapestBetween(source: number, target: number, { first, next }: Branches): number[] {
    const best = new Map([[source, { cost: 0, previous: source }]]);
    for (let at = source; at < target; at++) {
      const reached = best.get(at);
      if (!reached) continue;
      for (const step of at < 0 ? first : next[at]) {
        const cost = reached.cost + this.costOf(at, step);
        if (cost < (best.get(step)?.cost ?? Infinity)) best.set(step, { cost, previous: at });
      }
    }
    const tokens: number[] = [];
    const before = (token: number): number => best.get(token)?.previous ?? source;
    for (let at = before(target); at !== source; at = before(at)) tokens.push(at);
    return tokens.reverse();
  }
}
