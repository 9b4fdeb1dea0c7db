/**
 * A way is a part of a sentence's branches within which any path is a text that somebody wrote: the main reading, or
 * what one witness has. No step in it crosses a gap. A token that is not on it has no steps, and one from which it
 * does not go on has a single step past the sentence's end.
 */

import type { Branches } from '../../base/text/document.js';
import type { IndexedValue } from '../index/fields.js';
import type { Range } from '../index/string-table.js';
import type { SentencePaths } from './paths.js';
import { EVERYBODY, firstOf, type Mask, maskAt, NOBODY, type Testimony } from './testimony.js';

export interface ReadingRules {
  /** Only the main reading or, with `witnesses`, their texts without what was deleted or respelled. */
  readonly mainOnly: boolean;
  /** Those whose texts alone are searched. */
  readonly witnesses?: readonly IndexedValue[];
}

const NO_STEPS: readonly number[] = [];

/** `source` is -1 for the start. */
export function narrowedWay(
  { first, next }: Branches,
  has: (token: number) => boolean,
  allows: (source: number, target: number) => boolean = () => true,
): Branches {
  const end = next.length;
  const kept = (source: number, targets: readonly number[]): number[] =>
    targets.filter((target) => target <= end && (target === end || has(target)) && allows(source, target));
  return {
    first: kept(
      -1,
      first.filter((token) => token < end),
    ),
    next: next.map((targets, at) => {
      if (targets.length === 0 || !has(at)) return NO_STEPS;
      const own = kept(at, targets);
      return own.length > 0 ? own : [end + 1];
    }),
  };
}

function withoutGaps(paths: SentencePaths, branches: Branches): Branches {
  if (!paths.hasGaps) return branches;
  return narrowedWay(
    branches,
    () => true,
    (source, target) => source < 0 || target === paths.length || !paths.isAfterGap(target),
  );
}

/** One witness for each group of those that agree within a range of tokens. */
function spokesmen(testimony: Testimony, { first, next }: Branches, { from, to }: Range, among: Mask): Mask[] {
  const masks = new Set<Mask>();
  for (let at = from; at < to; at++) {
    masks.add(testimony.ofToken(at));
    if (first.includes(at)) masks.add(testimony.ofStep(-1, at));
    for (const step of next[at]) if (step < to || step === next.length) masks.add(testimony.ofStep(at, step));
  }
  let groups = among === NOBODY ? [] : [among];
  for (const mask of masks) {
    groups = groups.flatMap((group) => [group & mask, group & ~mask]).filter((group) => group !== NOBODY);
  }
  return groups.map(firstOf);
}

/** A way holds one witness's text in each of the ranges, so there are no more ways than the most that one range needs. */
function witnessWays(paths: SentencePaths, open: Branches, rules: ReadingRules, ranges: readonly Range[]): Branches[] {
  const testimony = paths.testimony as Testimony;
  const among = testimony.all & (rules.witnesses ? maskAt(paths.index, paths.from, rules.witnesses) : EVERYBODY);
  const groups = ranges.map((range) => spokesmen(testimony, paths.all, range, among));
  const length = groups.reduce((most, own) => Math.max(most, own.length), 0);
  return Array.from({ length }, (_, round) => {
    const witness = new Array<Mask>(paths.length).fill(NOBODY);
    for (const [at, { from, to }] of ranges.entries()) witness.fill(groups[at][round] ?? NOBODY, from, to);
    const has = (token: number): boolean =>
      (testimony.ofToken(token) & witness[token]) !== NOBODY && (!rules.mainOnly || paths.isFinal(token));
    const allows = (source: number, target: number): boolean =>
      (testimony.ofStep(source, target) & witness[source < 0 ? target : source]) !== NOBODY;
    return narrowedWay(open, has, allows);
  });
}

export const mainWay = (paths: SentencePaths): Branches => withoutGaps(paths, paths.main);

/**
 * The ways on which a match may lie, the main reading first if it counts. Where witnesses differ, `places` is given
 * all their readings at once, and names the ranges of tokens that can hold a match: the fewer, the fewer ways.
 */
export function waysOf(
  paths: SentencePaths,
  rules: ReadingRules,
  places: (all: Branches) => readonly Range[] = () => [{ from: 0, to: paths.length }],
): Branches[] {
  const byWitness = paths.testimony !== undefined;
  const ways = byWitness && rules.witnesses ? [] : [mainWay(paths)];
  if (ways.length > 0 && (rules.mainOnly || paths.all === paths.main)) return ways;
  const open = withoutGaps(paths, paths.all);
  return [...ways, ...(byWitness ? witnessWays(paths, open, rules, places(open)) : [open])];
}
