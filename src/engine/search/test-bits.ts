/** The tests that each token of a stretch passes, from postings and bit sets, so that no token has to be read. */
import type { Range } from '../index/string-table.js';
import type { Alphabet } from './alphabet.js';
import { Bits } from './bits.js';
import { isInverted, markIn, type Occurrences } from './occurrences.js';

/** The tests that a token passes are the bits of one number. */
export const MOST_TESTS = 16;

function bitsOf(source: Occurrences, range: Range): Bits {
  const rows = 'rows' in source ? source.rows(range) : [];
  return rows.length === 1 ? rows[0] : markIn(new Bits().reset(range), source, range);
}

export class TestBits {
  private readonly rows: Int32Array[];
  private readonly base: number;
  /** The tests whose rows have the tokens that fail. */
  private readonly inverted: number;
  /** By a token's bits in the rows, its class if that is known. */
  private readonly classes: Int32Array;

  /** `sources` has the tokens of each of the automaton's tests, none of which depends on the context. */
  constructor(
    private readonly alphabet: Alphabet,
    sources: readonly Occurrences[],
    range: Range,
  ) {
    this.rows = sources.map((source) => bitsOf(source, range).words);
    this.base = range.from >>> 5;
    this.inverted = sources.reduce((bits, source, label) => bits | (Number(isInverted(source)) << label), 0);
    this.classes = new Int32Array(1 << sources.length);
  }

  classAt(position: number): number {
    const { rows } = this;
    const word = (position >>> 5) - this.base;
    let bits = 0;
    for (let label = 0; label < rows.length; label++) bits |= ((rows[label][word] >>> position) & 1) << label;
    return this.classes[bits] || this.classify(bits);
  }

  private classify(bits: number): number {
    const passed = [...this.rows.keys()].filter((label) => (bits ^ this.inverted) & (1 << label));
    this.classes[bits] = this.alphabet.classWith(passed);
    return this.classes[bits];
  }
}
