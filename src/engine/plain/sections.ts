/** The index's sections for plain search. They follow from its other sections, in linear time. */

import type { PackedStrings } from '../../base/text/packed-strings.js';
import { stringsOf, unpackStrings } from '../index/byte-strings.js';
import { largeArray, narrowed, startsOf } from '../index/column.js';
import type { Sections } from '../index/container.js';
import { decodeElements } from '../index/encoding.js';
import { codeOf } from './word-keys.js';

/** The tables whose strings have a code. An entry is a string's id times `KINDS`, plus its table's place here. */
export const TABLES = ['forms', 'lemmas', 'norms'] as const;
export const KINDS = 4;
/** So many codes fill one block of the index. */
export const CODES_PER_FENCE = 2048;
/** A cell is 1,024 positions. */
export const CELL_BITS = 10;
/** Elements whose sentences stand between those of the running text, and which a quotation may leave out. */
const ASIDES = new Set(['note', 'stage', 'speaker', 'figure', 'fw']);

export const asidesIn = (elements: readonly string[]): number => elements.filter((name) => ASIDES.has(name)).length;

const BAR = 0x7c;

interface Coded {
  readonly codes: Uint32Array;
  readonly entries: Uint32Array;
}

function codeAll({ bytes, starts }: PackedStrings, kind: number, { codes, entries }: Coded, first: number): void {
  for (let id = 0; id + 1 < starts.length; id++) {
    codes[first + id] = codeOf(bytes, starts[id], starts[id + 1] - 1);
    entries[first + id] = id * KINDS + kind;
  }
}

/** Pairs of a code and an entry, for each candidate of the lemmas that name several. */
function candidatesIn(sections: Sections): [number, number][] {
  const { bytes, starts } = stringsOf(sections, 'lemmas');
  const pairs: [number, number][] = [];
  for (const id of sections.ambiguousLemmas) {
    for (let from = starts[id], at = from; at < starts[id + 1]; at++) {
      if (bytes[at] !== BAR && at < starts[id + 1] - 1) continue;
      pairs.push([codeOf(bytes, from, at), id * KINDS + TABLES.indexOf('lemmas')]);
      from = at + 1;
    }
  }
  return pairs;
}

function countHalves(codes: Uint32Array, shift: number): Uint32Array {
  const counts = new Uint32Array(1 << 16);
  for (let at = 0; at < codes.length; at++) counts[(codes[at] >>> shift) & 0xffff]++;
  return counts;
}

/** One pass of a radix sort. */
function sortByHalf({ codes, entries }: Coded, shift: number, target: Coded): void {
  const next = startsOf(countHalves(codes, shift));
  for (let at = 0; at < codes.length; at++) {
    const place = next[(codes[at] >>> shift) & 0xffff]++;
    target.codes[place] = codes[at];
    target.entries[place] = entries[at];
  }
}

function keySections(sections: Sections): Sections {
  const [tables, candidates] = [TABLES.map((name) => stringsOf(sections, name)), candidatesIn(sections)];
  const size = tables.reduce((sum, { starts }) => sum + starts.length - 1, candidates.length);
  const [coded, spare] = [0, 1].map(() => ({
    codes: largeArray(Uint32Array, size),
    entries: largeArray(Uint32Array, size),
  }));
  let filled = 0;
  for (const [kind, strings] of tables.entries()) {
    codeAll(strings, kind, coded, filled);
    filled += strings.starts.length - 1;
  }
  for (const [at, pair] of candidates.entries()) [coded.codes[filled + at], coded.entries[filled + at]] = pair;
  sortByHalf(coded, 0, spare);
  sortByHalf(spare, 16, coded);
  const sorted = coded.codes;
  const length = Math.ceil(sorted.length / CODES_PER_FENCE);
  return {
    'keys.fences': Uint32Array.from({ length }, (_, at) => sorted[at * CODES_PER_FENCE]),
    'keys.codes': sorted,
    'keys.entries': coded.entries,
  };
}

function measureSentences(starts: Sections[string], first: Uint32Array, longest: Uint32Array): void {
  for (let sentence = starts.length - 2; sentence >= 0; sentence--) {
    const length = starts[sentence + 1] - starts[sentence];
    for (let cell = starts[sentence] >>> CELL_BITS; cell <= (starts[sentence + 1] - 1) >>> CELL_BITS; cell++) {
      first[cell] = sentence;
      if (length > longest[cell]) longest[cell] = length;
    }
  }
}

/** For each cell: the sentence at its start, the length of its longest one, and how many tokens a phrase may skip. */
function cellSections(sections: Sections): Sections {
  const { sentenceStarts: starts, varied, 'elements.from': runStarts, 'elements.values': runValues } = sections;
  const count = starts.length - 1;
  const cells = (starts[count] >>> CELL_BITS) + 2;
  const [first, longest, loose] = [new Uint32Array(cells).fill(count), new Uint32Array(cells), new Uint32Array(cells)];
  measureSentences(starts, first, longest);
  const loosen = (from: number, to: number): void => {
    for (let cell = from >>> CELL_BITS; cell <= (to - 1) >>> CELL_BITS; cell++) {
      loose[cell] += Math.min(to, (cell + 1) << CELL_BITS) - Math.max(from, cell << CELL_BITS);
    }
  };
  for (const sentence of varied) loosen(starts[sentence], starts[sentence + 1]);
  const isAside = unpackStrings(stringsOf(sections, 'elements')).map((text) => asidesIn(decodeElements(text)) > 0);
  for (let run = 0; run < runValues.length; run++) {
    if (isAside[runValues[run]]) loosen(runStarts[run], runStarts[run + 1] ?? starts[count]);
  }
  const capped = Uint16Array.from(loose, (tokens) => Math.min(tokens, 1 << CELL_BITS));
  return { 'cells.sentence': first, 'cells.longest': narrowed(longest), 'cells.loose': capped };
}

export const plainSections = (sections: Sections): Sections => ({
  ...keySections(sections),
  ...cellSections(sections),
});
