/**
 * Matches in sentences with variants. States are joined where paths join, so the work grows with the number of tokens
 * and not with that of the paths.
 */

import type { IntegerList } from '../../base/integer-list.js';
import type { Branches } from '../../base/text/document.js';
import { READING_MASK, READINGS } from '../index/encoding.js';
import type { Range } from '../index/string-table.js';
import type { TypeSet } from '../query/type-set.js';
import { meet, type State } from './dfa.js';
import type { Machine } from './machine.js';
import { withOriginalHits } from './originals.js';
import { SentencePaths } from './paths.js';
import type { MatchStrategy } from './types.js';
import { narrowedWay, type ReadingRules, waysOf } from './ways.js';

/** The hits along one way through a sentence. */
class Sweep {
  private readonly length: number;
  private readonly classes: number[];
  /** For each token, in the reversed automaton: the nodes from which a match goes on beyond it. */
  private readonly onward: State[];
  /** The tokens at which a match starts, ascending. */
  private readonly starts: number[] = [];

  constructor(
    private readonly machine: Machine,
    paths: SentencePaths,
    private readonly branches: Branches,
  ) {
    const dfa = machine.backward();
    const classOf = machine.classesAlong(paths, branches);
    this.length = branches.next.length;
    this.classes = new Array<number>(this.length);
    this.onward = new Array<State>(this.length);
    const taken = new Array<State>(this.length + 2).fill(dfa.dead);
    for (let at = this.length - 1; at >= 0; at--) {
      if (branches.next[at].length === 0) continue;
      let onward = dfa.dead;
      for (const step of branches.next[at]) onward = dfa.union(onward, taken[step]);
      this.onward[at] = onward;
      this.classes[at] = classOf(at);
      const state = dfa.step(dfa.union(onward, this.canEnd(at) ? dfa.opening : dfa.start), this.classes[at]);
      if (state.accepts || (state.acceptsAtEnd && branches.first.includes(at))) this.starts.push(at);
      taken[at] = state;
    }
    this.starts.reverse();
    machine.deadline.spend(5 * this.length);
  }

  /** Each as its first token times the sentence's length plus its last, ascending. */
  hits(strategy: MatchStrategy): number[] {
    const hits: number[] = [];
    if (this.starts.length === 0) return hits;
    const dfa = this.machine.forward();
    /** For each token, the state in which matches from earlier starts come to it. */
    const earlier = new Array<State>(this.length + 2).fill(dfa.dead);
    let passed = this.starts[0];
    for (const start of this.starts) {
      const own = this.branches.first.includes(start) ? dfa.opening : dfa.start;
      if (strategy === 'longest') {
        for (; passed < start; passed++) this.advance(earlier, passed, 0);
      }
      for (const last of this.endsFrom(start, own, earlier[start], strategy)) hits.push(start * this.length + last);
      earlier[start] = dfa.union(earlier[start], own);
    }
    return hits;
  }

  private endsFrom(start: number, own: State, earlier: State, strategy: MatchStrategy): number[] {
    const ends: number[] = [];
    const [owns, others] = [[own], strategy === 'longest' ? [earlier] : []];
    for (let at = start; at - start < owns.length && at < this.length; at++) {
      const state = this.take(owns, at, start);
      const other = this.advance(others, at, start);
      const accepted = this.accepts(state, at);
      const goesOn = state.nodes.length > 0 && meet(state, this.onward[at]);
      const isInside = (): boolean => goesOn || this.accepts(other, at) || meet(other, this.onward[at]);
      if (accepted && !(strategy === 'longest' && isInside())) ends.push(at);
      if (goesOn && !(accepted && strategy === 'shortest')) this.pass(owns, at, start, state);
    }
    this.machine.deadline.spend(10 * owns.length);
    return ends;
  }

  /** `states` has, for each token from `base` on, the state before it. Gives the one after `token`. */
  private take(states: State[], token: number, base: number): State {
    const dfa = this.machine.forward();
    const state = states[token - base] ?? dfa.dead;
    return state.stuck ? dfa.dead : dfa.step(state, this.classes[token]);
  }

  private pass(states: State[], token: number, base: number, state: State): void {
    const dfa = this.machine.forward();
    for (const step of this.branches.next[token]) {
      if (step >= this.length) break;
      while (states.length <= step - base) states.push(dfa.dead);
      states[step - base] = dfa.union(states[step - base], state);
    }
  }

  private advance(states: State[], token: number, base: number): State {
    const state = this.take(states, token, base);
    if (!state.stuck) this.pass(states, token, base, state);
    return state;
  }

  private accepts(state: State, token: number): boolean {
    return state.accepts || (state.acceptsAtEnd && this.canEnd(token));
  }

  private canEnd(token: number): boolean {
    return this.branches.next[token].at(-1) === this.length;
  }
}

export interface MatchRules extends ReadingRules {
  readonly strategy: MatchStrategy;
}

function distinct(lists: readonly number[][]): number[] {
  const filled = lists.filter((list) => list.length > 0);
  return filled.length <= 1 ? (filled[0] ?? []) : [...new Set(filled.flat())].sort((a, b) => a - b);
}

/** Adds the first and last position of each hit. Those of the main reading stay, whatever a variant adds to them. */
export function matchBranches(machine: Machine, sentence: number, rules: MatchRules, found: IntegerList): void {
  const paths = new SentencePaths(machine.index, sentence);
  const { from, length } = paths;
  const hitsOn = (way: Branches, strategy = rules.strategy): number[] => new Sweep(machine, paths, way).hits(strategy);
  const spanOf = (hit: number): Range => ({ from: Math.floor(hit / length), to: (hit % length) + 1 });
  const ways = waysOf(paths, rules, (all) => placesOf(hitsOn(all, 'longest').map(spanOf)));
  let hits = distinct(ways.map((way) => hitsOn(way)));
  if (paths.hasOriginals && !rules.mainOnly && hits.length > 0) {
    const edited = ways.map((way) => hitsOn(narrowedWay(way, (token) => paths.readingOf(token) !== 'original')));
    hits = withOriginalHits(paths, distinct(edited), hits);
  }
  for (const hit of hits) found.pushPair(from + Math.floor(hit / length), from + (hit % length));
}

/** Joins spans that overlap. Unlike in a `Region`, those that only touch stay apart. */
export function placesOf(spans: readonly Range[]): Range[] {
  const places: { from: number; to: number }[] = [];
  for (const { from, to } of spans) {
    const last = places.at(-1);
    if (last && from < last.to) last.to = Math.max(last.to, to);
    else places.push({ from, to });
  }
  return places;
}

/**
 * The same for a query of one token, where that needs no paths: each token that passes is a hit. False if it does
 * need them, since a token that passes is an original spelling or only some witnesses are searched.
 */
export function matchTokens(
  machine: Machine,
  set: TypeSet,
  range: Range,
  rules: MatchRules,
  found: IntegerList,
): boolean {
  const { index, region } = machine;
  if (rules.witnesses) return false;
  const [types, flags] = [index.tokens.range(range.from, range.to), index.flags.range(range.from, range.to)];
  const before = found.length;
  for (let at = range.from; at < range.to; at++) {
    const reading = READINGS[flags[at] & READING_MASK];
    if ((rules.mainOnly && reading !== 'main') || !set.has(types[at], 0) || region?.has(at) === false) continue;
    if (reading === 'original') {
      found.length = before;
      return false;
    }
    found.pushPair(at, at);
  }
  machine.deadline.spend(range.to - range.from);
  return true;
}
