/** Matches in sentences without variants: the automaton runs from each candidate start. */

import type { IntegerList } from '../../base/integer-list.js';
import { prefetched } from '../../base/prefetch.js';
import type { Integers } from '../index/column.js';
import { bitAt, nextBit } from './bits.js';
import type { Machine } from './machine.js';
import type { Starts } from './starts.js';
import type { TestBits } from './test-bits.js';
import type { MatchStrategy } from './types.js';

/** Tokens read from disk at a time. */
const READ_AHEAD = 64;
/** Runs are compared with earlier ones while their length is between these. */
const [LONG_RUN, TRAIL] = [6, 1 << 14];

/** For each position lately passed: itself, the state in which a run came there, and the number of that run's matcher. */
let trail: Int32Array | undefined;
let matchers = 0;
/** The next starts. Their tokens lie far apart, and are fetched from memory together. */
const group = new Int32Array(64);

/** Passes over a gap: gives the last position before `limit` up to which all tokens have the class of the one at `from`. */
function lastAlike(tokens: Uint32Array, classes: Integers, mask: number, from: number, limit: number): number {
  const own = classes[tokens[from] & mask];
  let at = from + 1;
  while (at < limit && classes[tokens[at] & mask] === own) at++;
  return at - 1;
}

export class PlainMatcher {
  /** The last token of the hits so far. A longest match that ends no later lies inside one of them. */
  private covered = -1;
  private loaded = 0;
  /** The furthest token that a run has read. Only a run that starts before it can meet another. */
  private reached = -1;
  private readonly number = ++matchers;

  constructor(
    private readonly machine: Machine,
    private readonly strategy: MatchStrategy,
    /** They are read in the place of the tokens. */
    private readonly bits?: TestBits,
  ) {}

  /**
   * Adds the first and last position of each hit that starts before `to`, until `found` has `enough` numbers.
   * Gives the position to go on from. Positions must ascend from call to call.
   */
  run(starts: Starts, from: number, to: number, found: IntegerList, enough: number): number {
    for (let next = from; next < to; ) {
      const count = starts.gather(next, to, group);
      if (count === 0) break;
      const done = this.runGroup(count, found, enough);
      if (done < count) return group[done];
      next = count < group.length ? to : group[count - 1] + 1;
    }
    return to;
  }

  /** Gives how many of the group's starts were tried. */
  private runGroup(count: number, found: IntegerList, enough: number): number {
    const { index, region, contexts, deadline } = this.machine;
    const [dfa, alphabet] = [this.machine.forward(), this.machine.alphabet()];
    const [{ classes, mask, hasPlaces }, { bits }] = [alphabet, this];
    const [longest, shortest] = [this.strategy === 'longest', this.strategy === 'shortest'];
    const tokens = index.tokens.range(0, 0);
    const sentenceBits = index.sentenceBits.range(0, 0);
    // Only in a query for a few words do most tokens have one class.
    const maySkip = !region && !hasPlaces && !bits && mask >= 0;
    let sum = 0;
    for (let turn = 0; turn < count && !bits; turn++) sum += classes[tokens[group[turn]] & mask];
    prefetched(sum);
    let turn = 0;
    for (; turn < count && found.length < enough; turn++) {
      const start = group[turn];
      if (start >= this.loaded) this.load(start);
      let state = bitAt(sentenceBits, start) ? dfa.opening : dfa.start;
      let last = -1;
      let at = start;
      const mayMeet = longest && start <= this.reached;
      for (; ; at++) {
        if (at >= this.loaded) this.load(at);
        if (region && !region.has(at)) break;
        const known = bits ? bits.classAt(at) : classes[tokens[at] & mask];
        const own = known > 0 ? known : alphabet.classOf(tokens[at], contexts.plain, at);
        const before = state;
        state = dfa.step(state, hasPlaces ? alphabet.placed(own, at) : own);
        const ends = bitAt(sentenceBits, at + 1);
        if (ends ? state.acceptsAtEnd : state.accepts) {
          last = at;
          if (!longest) found.pushPair(start, at);
          if (shortest) break;
        }
        if (
          ends ||
          state.stuck ||
          (mayMeet && at - start >= LONG_RUN && at - start < TRAIL && this.retraces(at, state.id))
        )
          break;
        if (state === before && maySkip && known > 0 && last < at && !mayMeet) {
          const end = nextBit(sentenceBits, at + 1, Math.min(this.loaded, at + READ_AHEAD));
          at = lastAlike(tokens, classes, mask, at, end - 1);
        }
      }
      if (longest && last > this.covered) {
        found.pushPair(start, last);
        this.covered = last;
      }
      if (at > this.reached) this.reached = at;
      deadline.spend(at - start + 1);
    }
    return turn;
  }

  private load(position: number): void {
    const { index } = this.machine;
    const { sentenceBits } = index;
    const tokens = this.bits ? undefined : index.tokens;
    this.loaded = tokens?.inMemory !== false && sentenceBits.inMemory ? index.tokenCount : position + READ_AHEAD;
    tokens?.range(position, this.loaded);
    sentenceBits.range(position >>> 5, (this.loaded >>> 5) + 1);
  }

  /** A run that meets an earlier one can only find what lies inside that one's hit. This keeps gaps linear. */
  private retraces(position: number, state: number): boolean {
    trail ??= new Int32Array(3 * TRAIL);
    const slot = 3 * (position % TRAIL);
    if (trail[slot] === position && trail[slot + 1] === state && trail[slot + 2] === this.number) return true;
    trail[slot] = position;
    trail[slot + 1] = state;
    trail[slot + 2] = this.number;
    return false;
  }
}
