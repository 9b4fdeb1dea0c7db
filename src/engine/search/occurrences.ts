/** Where the tokens of a set of types are, from the bit sets of the common tags or else from the postings. */
import { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import type { Range } from '../index/string-table.js';
import { together } from '../remote/missing.js';
import type { TokenSet } from './alphabet.js';
import { Bits } from './bits.js';

interface Source {
  /** Tokens in the whole corpus. */
  readonly count: number;
  /** The work of finding them among so many positions, in steps of the automaton. */
  cost(length: number): number;
}

/** The tokens of some tags that have bit sets or, if `inverted`, all other tokens. */
export interface TagRows extends Source {
  readonly inverted: boolean;
  rows(range: Range): Bits[];
}

export interface Postings extends Source {
  /** Absent where the positions are not from the postings. */
  readonly types?: readonly number[];
  /** Gives `bits` the position `shift` before each token in `range`. */
  addTo(bits: Pick<Bits, 'addPositions'>, range: Range, shift: number): void;
}

export type Occurrences = TagRows | Postings;

export const isInverted = (source: Occurrences): boolean => 'rows' in source && source.inverted;

/** Gives `bits`, which cover `range`, just the source's tokens or, if it is inverted, all others. */
export function markIn(bits: Bits, source: Occurrences, range: Range): Bits {
  const [first, ...others] = 'rows' in source ? source.rows(range) : [];
  if (first) bits.copy(first);
  else bits.reset(range);
  if ('addTo' in source) source.addTo(bits, range, 0);
  for (const row of others) bits.addAll(row, false);
  return bits;
}

/** In steps of the automaton. */
const COSTS = { word: 1 / 10, posting: 1 / 6, type: 4, typeOnDisk: 40 };

function fromTagBits(index: CorpusIndex, tags: readonly boolean[]): TagRows | undefined {
  const { tagsWithBits } = index.facts;
  const others = tags.slice(tagsWithBits);
  // Where all tags have a bit set, the fewer rows are read.
  const inverted = others.length > 0 ? others.includes(true) : 2 * tags.filter(Boolean).length > tags.length;
  if (inverted && others.includes(false)) return undefined;
  const rows = tags.slice(0, tagsWithBits).flatMap((chosen, tag) => (chosen === inverted ? [] : [tag]));
  return {
    count: index.facts.tags.reduce((sum, { count }, tag) => sum + (tags[tag] ? count : 0), 0),
    cost: (length) => (rows.length * length * COSTS.word) / 32,
    inverted,
    rows: (range) => together(rows, (tag) => Bits.of(index.column(`tagBits.${tag}`), range)),
  };
}

function fromPostings(index: CorpusIndex, types: readonly number[]): Postings {
  const postings = index.column('postings');
  const { vocabulary } = index;
  const count = together(types, (type) => vocabulary.count(type)).reduce((sum, own) => sum + own, 0);
  return {
    types,
    count,
    cost: (length) =>
      types.length * (postings.inMemory ? COSTS.type : COSTS.typeOnDisk) +
      (count * length * COSTS.posting) / index.tokenCount,
    addTo(bits, { from, to }, shift) {
      for (const type of types) {
        const starts = vocabulary.postingStarts.range(type, type + 2);
        const start = from === 0 ? starts[type] : postings.rank(from, starts[type], starts[type + 1]);
        const end = to >= index.tokenCount ? starts[type + 1] : postings.rank(to, start, starts[type + 1]);
        bits.addPositions(postings.range(start, end), start, end, shift);
      }
    },
  };
}

function fromPositions(positions: Uint32Array): Postings {
  const column = new Column(positions);
  return {
    count: positions.length,
    cost: () => positions.length * COSTS.posting,
    addTo: (bits, { from, to }, shift) => bits.addPositions(positions, column.rank(from), column.rank(to), shift),
  };
}

/** Nothing if listing the set's types would take more work than `budget`. */
export function occurrencesOf(index: CorpusIndex, set: TokenSet, budget: number): Occurrences | undefined {
  if (set.positions) return fromPositions(set.positions);
  const byTags = set.tags && fromTagBits(index, set.tags);
  return byTags ?? (set.cost <= budget ? fromPostings(index, set.list()) : undefined);
}
