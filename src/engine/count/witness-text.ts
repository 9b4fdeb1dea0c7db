/** A witness's text takes the place of the main reading when words are counted or exported. */
import { Column } from '../index/column.js';
import type { CorpusIndex } from '../index/corpus-index.js';
import { READING_MASK, READINGS } from '../index/encoding.js';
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
    for (let at = from; at < to; at++) {
      const reading = flags[at] & READING_MASK;
      if (reading !== MAIN && !(own && reading === VARIANT)) continue;
      const isIn = (witness: string): boolean => has(witness) && index.fields.hasWitness(at, witness);
      const counts = (chosen ? chosen.some(isIn) : reading === MAIN) && !excluded.some(isIn);
      flags[at] = (flags[at] & ~READING_MASK) | (counts ? MAIN : VARIANT);
    }
  }
  return new Column(flags);
}
