/** A witness's text takes the place of the main reading when words are counted or exported. */

import { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK, READINGS } from '../index/encoding.js';
import type { IndexedValue } from '../index/fields.js';
import type { WitnessChoice } from '../search/where.js';

const [MAIN, VARIANT] = [READINGS.indexOf('main'), READINGS.indexOf('variant')];

/** The index's flags, with the main reading being what a chosen witness has and no excluded one. */
export function flagsFor(index: CorpusIndex, choice: WitnessChoice | undefined): Column<Uint8Array> {
  if (!choice) return index.flags;
  const { chosen, excluded } = choice;
  const flags = new Uint8Array(index.flags.all());
  for (const { from, to, id } of index.witnesses.within({ from: 0, to: index.tokenCount })) {
    const own = index.witnesses.value(id);
    const has = (witness: string): boolean => !own || own.ids.includes(witness) !== own.inverted;
    if (!own && excluded.length === 0) continue;
    for (const stretch of index.settings.within({ from, to })) {
      const isIn = (witnesses: readonly IndexedValue[]): boolean =>
        index.fields.witnessesAt(stretch.from, witnesses).some(has);
      const passes = (!chosen || isIn(chosen)) && !isIn(excluded);
      for (let at = stretch.from; at < stretch.to; at++) {
        const reading = flags[at] & READING_MASK;
        if (reading !== MAIN && !(chosen && own && reading === VARIANT)) continue;
        flags[at] = (flags[at] & ~READING_MASK) | (passes ? MAIN : VARIANT);
      }
    }
  }
  return new Column(flags);
}
