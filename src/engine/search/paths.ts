/** The paths through one sentence. Tokens are numbered from its first, and their number stands for its end. */

import type { Branches, Reading } from '../../base/text/document.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { AFTER_GAP, READING_MASK, READINGS } from '../index/encoding.js';
import { type Mask, NOBODY, Testimony } from './testimony.js';

/** Straying from a witness's text costs more than any straying from the main reading. */
const OF_ANOTHER_WITNESS = 1 << 20;

export class SentencePaths {
  /** The position of the first token. */
  readonly from: number;
  readonly length: number;
  /** The main reading alone. Other tokens lead nowhere in it. */
  readonly main: Branches;
  /** Every reading; the same object as `main` if there is no other. */
  readonly all: Branches;
  /** Absent where all witnesses agree. */
  readonly testimony: Testimony | undefined;
  readonly hasGaps: boolean = false;
  readonly hasOriginals: boolean = false;
  private readonly flags: Uint8Array;
  /** For the start and then for each token, the next token of the main reading, or the end. */
  private readonly nextMain: number[];

  constructor(
    readonly index: CorpusIndex,
    sentence: number,
  ) {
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
      this.hasGaps ||= this.isAfterGap(at);
      this.hasOriginals ||= this.readingOf(at) === 'original';
    }
    this.main = { first: this.nextMain[0] < length ? [this.nextMain[0]] : [], next };
    this.all = index.branchesOf(sentence) ?? (plain ? this.main : straight());
    this.testimony = Testimony.of(index, from, this.all);
  }

  readingOf(token: number): Reading {
    return READINGS[this.flags[this.from + token] & READING_MASK];
  }

  isAfterGap(token: number): boolean {
    return (this.flags[this.from + token] & AFTER_GAP) !== 0;
  }

  /** Whether it is in the main reading, or takes its place in some witnesses. */
  isFinal(token: number): boolean {
    const reading = this.readingOf(token);
    return reading === 'main' || (reading === 'variant' && this.index.witnesses.at(this.from + token) !== undefined);
  }

  /** How far a step from `source`, which is -1 for the start, strays from the main reading. */
  costOf(source: number, target: number): number {
    const passesMain = Number(target > this.nextMain[source + 1]);
    return passesMain + (target === this.length ? 0 : READINGS.indexOf(this.readingOf(target)));
  }

  /** The tokens between `source` and `target` on the path that keeps closest to a witness and to the main reading. */
  between(source: number, target: number, branches: Branches, witness?: Mask): number[] {
    if (branches !== this.main) return this.cheapestBetween(source, target, witness);
    const tokens: number[] = [];
    for (let at = this.nextMain[source + 1]; at < target; at = this.nextMain[at + 1]) tokens.push(at);
    return tokens;
  }

  /** The first token of the main reading from `token` on, or the end. */
  mainFrom(token: number): number {
    return this.nextMain[Math.min(token, this.length)];
  }

  private cheapestBetween(source: number, target: number, witness: Mask | undefined): number[] {
    const { first, next } = this.all;
    const best = new Map([[source, { cost: 0, previous: source }]]);
    for (let at = source; at < target; at++) {
      const reached = best.get(at);
      if (!reached) continue;
      for (const step of at < 0 ? first : next[at]) {
        const isOthers =
          witness !== undefined && this.testimony && (this.testimony.ofStep(at, step) & witness) === NOBODY;
        const cost = reached.cost + this.costOf(at, step) + (isOthers ? OF_ANOTHER_WITNESS : 0);
        if (cost < (best.get(step)?.cost ?? Infinity)) best.set(step, { cost, previous: at });
      }
    }
    const tokens: number[] = [];
    const before = (token: number): number => best.get(token)?.previous ?? source;
    for (let at = before(target); at !== source; at = before(at)) tokens.push(at);
    return tokens.reverse();
  }
}
