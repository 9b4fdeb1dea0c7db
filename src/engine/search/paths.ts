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
  /** All its tokens are in the main reading of all witnesses, in a row and with no gap. */
  readonly isPlain: boolean;
  /** Absent where all witnesses agree. */
  readonly testimony: Testimony | undefined;
  readonly hasGaps: boolean = false;
  readonly hasOriginals: boolean = false;
  private readonly flags: Uint8Array;
  /** For the start and then for each token, the next token of the main reading, or the end. Absent if it is plain. */
  private readonly nextMain: number[] | undefined;
  private mainPath: Branches | undefined;
  private readonly allPaths: Branches | undefined;

  constructor(
    readonly index: CorpusIndex,
    sentence: number,
  ) {
    const { from, to } = index.positionsOf(sentence);
    const length = to - from;
    this.from = from;
    this.length = length;
    this.flags = index.flags.range(from, to);
    this.isPlain = !index.isVaried(sentence);
    if (this.isPlain) return;
    const nextMain = new Array<number>(length + 1).fill(length);
    let isAllMain = true;
    for (let at = length - 1; at >= 0; at--) {
      const reading = this.readingOf(at);
      nextMain[at] = reading === 'main' ? at : nextMain[at + 1];
      isAllMain &&= reading === 'main';
      this.hasGaps ||= this.isAfterGap(at);
      this.hasOriginals ||= reading === 'original';
    }
    this.nextMain = nextMain;
    const inRow = (): Branches => ({ first: [0], next: Array.from({ length }, (_, at) => [at + 1]) });
    this.allPaths = index.branchesOf(sentence) ?? (isAllMain ? undefined : inRow());
    this.testimony = Testimony.of(index, from, this.all);
  }

  /** The main reading alone. Other tokens lead nowhere in it. */
  get main(): Branches {
    if (this.mainPath) return this.mainPath;
    const next = new Array<number[]>(this.length);
    for (let at = 0; at < this.length; at++) next[at] = this.mainFrom(at) === at ? [this.mainFrom(at + 1)] : [];
    this.mainPath = { first: this.mainFrom(0) < this.length ? [this.mainFrom(0)] : [], next };
    return this.mainPath;
  }

  /** Every reading; the same object as `main` if there is no other. */
  get all(): Branches {
    return this.allPaths ?? this.main;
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
    const passesMain = Number(target > this.mainFrom(source + 1));
    return passesMain + (target === this.length ? 0 : READINGS.indexOf(this.readingOf(target)));
  }

  /** The tokens between `source` and `target` on the path that keeps closest to a witness and to the main reading. */
  between(source: number, target: number, branches: Branches, witness?: Mask): number[] {
    return branches === this.main ? this.mainBetween(source, target) : this.cheapestBetween(source, target, witness);
  }

  mainBetween(source: number, target: number): number[] {
    const tokens: number[] = [];
    for (let at = this.mainFrom(source + 1); at < target; at = this.mainFrom(at + 1)) tokens.push(at);
    return tokens;
  }

  /** The first token of the main reading from `token` on, or the end. */
  mainFrom(token: number): number {
    return this.nextMain ? this.nextMain[token] : token;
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
