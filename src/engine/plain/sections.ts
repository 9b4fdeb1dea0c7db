/** The index's sections for plain search. They follow from its other sections, in linear time. */
import { stringsOf, unpackStrings } from '../index/byte-strings.js';
import { groupedBy, IntegerList, lookedUp, narrowed } from '../index/column.js';
import type { Sections } from '../index/container.js';
import { decodeElements } from '../index/encoding.js';
import { WordCoder } from './word-keys.js';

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

function addCodes(sections: Sections, kind: number, codes: IntegerList, entries: IntegerList): void {
  const { bytes, starts } = stringsOf(sections, TABLES[kind]);
  const coder = new WordCoder();
  for (let id = 0; id + 1 < starts.length; id++) {
    codes.push(coder.codeOf(bytes, starts[id], starts[id + 1] - 1));
    entries.push(id * KINDS + kind);
  }
  if (TABLES[kind] !== 'lemmas') return;
  for (const id of sections.ambiguousLemmas) {
    for (let from = starts[id], at = from; at < starts[id + 1]; at++) {
      if (bytes[at] !== BAR && at < starts[id + 1] - 1) continue;
      codes.push(coder.codeOf(bytes, from, at));
      entries.push(id * KINDS + kind);
      from = at + 1;
    }
  }
}

function halves(codes: Uint32Array, shift: number): Uint16Array {
  const values = new Uint16Array(codes.length);
  for (let at = 0; at < codes.length; at++) values[at] = codes[at] >>> shift;
  return values;
}

function keySections(sections: Sections): Sections {
  const [codes, entries] = [new IntegerList(), new IntegerList()];
  for (const kind of TABLES.keys()) addCodes(sections, kind, codes, entries);
  const byLow = groupedBy(halves(codes.view(), 0), 1 << 16).places;
  const order = lookedUp(byLow, groupedBy(halves(lookedUp(codes.view(), byLow), 16), 1 << 16).places);
  const sorted = lookedUp(codes.view(), order);
  const length = Math.ceil(sorted.length / CODES_PER_FENCE);
  return {
    'keys.fences': Uint32Array.from({ length }, (_, at) => sorted[at * CODES_PER_FENCE]),
    'keys.codes': sorted,
    'keys.entries': lookedUp(entries.view(), order),
  };
}

/** For each cell: the sentence at its start, the length of its longest one, and how many tokens a phrase may skip. */
function cellSections(sections: Sections): Sections {
  const { sentenceStarts: starts, varied, 'elements.from': runStarts, 'elements.values': runValues } = sections;
  const count = starts.length - 1;
  const cells = (starts[count] >>> CELL_BITS) + 2;
  const [first, longest, loose] = [new Uint32Array(cells).fill(count), new Uint32Array(cells), new Uint32Array(cells)];
  for (let sentence = count - 1; sentence >= 0; sentence--) {
    const length = starts[sentence + 1] - starts[sentence];
    for (let cell = starts[sentence] >>> CELL_BITS; cell <= (starts[sentence + 1] - 1) >>> CELL_BITS; cell++) {
      first[cell] = sentence;
      if (length > longest[cell]) longest[cell] = length;
    }
  }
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
