/** Samples and sorts matches while they are still numbers, so that only the hits that are shown get described. */

import { UsageError } from '../../base/errors.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK } from '../index/encoding.js';
import { checkDeadline } from '../query/query-error.js';
import type { Match } from '../search/types.js';

export const SORT_KEYS = ['left', 'match', 'right', 'date'] as const;
export type SortKey = (typeof SORT_KEYS)[number];

/** Sorting holds all matches in memory, at about 100 bytes each. */
const MOST_SORTED = 5_000_000;
const KEY_TOKENS = 5;

/** Numbers in [0, 1) from a Weyl sequence and an integer hash: the same for a seed on every machine and release. */
function randomNumbers(seed: number): () => number {
  const mix = (value: number): number => {
    const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return (twice ^ (twice >>> 16)) >>> 0;
  };
  let state = mix(seed);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return mix(state) / 2 ** 32;
  };
}

/** `size` of the items, each as likely as any other, in their order. One pass, holding only the sample. */
export function sampleOf<T>(items: Iterable<T>, size: number, seed: number): T[] {
  const random = randomNumbers(seed);
  const kept: { item: T; place: number }[] = [];
  let place = 0;
  for (const item of items) {
    const slot = place < size ? place : Math.floor(random() * (place + 1));
    if (slot < size) kept[slot] = { item, place };
    place++;
  }
  return kept.sort((a, b) => a.place - b.place).map(({ item }) => item);
}

/** The positions that a match is sorted by: in its own reading or the main one, and for `left` going backwards. */
function keyPositions(index: CorpusIndex, { sentence, first, last }: Match, by: SortKey): number[] {
  const { from, to } = index.positionsOf(sentence);
  const [edge, step] = by === 'right' ? [last, 1] : [first, by === 'left' ? -1 : 1];
  const own = index.flags.at(edge) & READING_MASK;
  const positions: number[] = [];
  for (
    let at = by === 'match' ? edge : edge + step;
    at >= from && at < to && positions.length < KEY_TOKENS;
    at += step
  ) {
    const reading = index.flags.at(at) & READING_MASK;
    if (reading === 0 || reading === own) positions.push(at);
  }
  return positions;
}

/** For each of the types, from 1, its place in German alphabetical order. Case makes no difference. */
function ranksOf(index: CorpusIndex, types: Iterable<number>): Map<number, number> {
  const { compare } = new Intl.Collator('de', { sensitivity: 'accent' });
  const forms = [...types].map((type) => ({ type, form: index.vocabulary.type(type).form }));
  forms.sort((a, b) => compare(a.form, b.form));
  let rank = 0;
  return new Map(
    forms.map(({ type, form }, at) => [type, at > 0 && compare(forms[at - 1].form, form) === 0 ? rank : ++rank]),
  );
}

/** `1933` comes before `1933-01`, and what has no date of its own last. */
function dateKey(index: CorpusIndex, { sentence, first }: Match): number {
  const isCommentary = index.fields.at(first).get('layer')?.[0].label === 'commentary';
  const [, year, month = 0, day = 0] = /^(-?\d+)(?:-(\d+))?(?:-(\d+))?/.exec(index.dateOf(sentence) ?? '') ?? [];
  return year === undefined || isCommentary
    ? Number.MAX_SAFE_INTEGER
    : 10_000 * Number(year) + 100 * Number(month) + Number(day);
}

/** Sorts by date, or by the five tokens before the match (the nearest first), from its start, or after it. Ties keep their order. */
export function sortMatches(index: CorpusIndex, matches: Iterable<Match>, by: SortKey, deadline?: number): Match[] {
  const list: Match[] = [];
  for (const match of matches) {
    if (list.push(match) > MOST_SORTED)
      throw new UsageError(`at most ${MOST_SORTED} hits can be sorted; take a sample`);
  }
  if (by === 'date') {
    const dates = list.map((match) => dateKey(index, match));
    return [...list.keys()].sort((a, b) => dates[a] - dates[b]).map((row) => list[row]);
  }
  const keys = new Int32Array(list.length * KEY_TOKENS).fill(-1);
  list.forEach((match, row) => {
    if (row % 4096 === 0) checkDeadline(deadline);
    keys.set(
      keyPositions(index, match, by).map((position) => index.tokens.at(position)),
      row * KEY_TOKENS,
    );
  });
  const types = new Set(keys);
  types.delete(-1);
  const ranks = ranksOf(index, types);
  const ranked = keys.map((type) => ranks.get(type) ?? 0);
  const compareRows = (a: number, b: number): number => {
    let at = 0;
    while (at < KEY_TOKENS - 1 && ranked[a * KEY_TOKENS + at] === ranked[b * KEY_TOKENS + at]) at++;
    return ranked[a * KEY_TOKENS + at] - ranked[b * KEY_TOKENS + at];
  };
  return [...list.keys()].sort(compareRows).map((row) => list[row]);
}
