/** The tests that each token of a stretch passes, worked out from postings and bit sets, so that no token has to be read. */
import { Column } from '../index/column.js';
import type { Range } from '../index/string-table.js';
import { Bits } from '../search/bits.js';
import type { Machine } from '../search/machine.js';
import type { Occurrences } from '../search/occurrences.js';
import type { StandIns } from '../search/plain-matcher.js';

/** The tests that a token passes are the bits of one number. */
export const MOST_TESTS = 16;

function bitsOf(source: Occurrences, range: Range): Bits {
  const bits = new Bits().reset(range);
  if ('addTo' in source) source.addTo(bits, range, 0);
  else for (const row of source.rows(range)) bits.addAll(row, false);
  if (!('rows' in source && source.inverted)) return bits;
  const others = new Bits().reset(range);
  others.addAll(bits, true);
  return others;
}

/** `sources` has the tokens of each of the automaton's tests, none of which depends on the context. */
export function standInsFor(machine: Machine, sources: readonly Occurrences[], range: Range): StandIns {
  const { from, to } = range;
  const passed = new Uint32Array(to);
  for (const [label, source] of sources.entries()) {
    const bits = bitsOf(source, range);
    for (let at = bits.next(from, to); at < to; at = bits.next(at + 1, to)) passed[at] |= 1 << label;
  }
  const classes = new Uint32Array(1 << sources.length);
  const classOf = (tests: number): number =>
    machine.alphabet().classWith([...sources.keys()].filter((label) => tests & (1 << label)));
  for (let at = from; at < to; at++) classes[passed[at]] ||= classOf(passed[at]);
  return { tokens: new Column(passed), classes, mask: -1 };
}
